import type { FullMove } from '../../character/inherit.ts';
import { type LoadedCharacter, loadCharacter } from '../../character/load.ts';
import type { Game } from '../../game.ts';
import type { LookData } from '../../look/schema.ts';
import { loadStock } from '../../look/stock.ts';
import type { CharacterData } from '../../schema/character.ts';
import { placeOfKey } from '../../source/origins.ts';
import type { Loading } from '../../source/read.ts';
import { dataAt, type Path } from '../text/data.ts';

/** A loaded character with its source data, which the Workshop edits. */
export interface Blueprint {
  readonly game: Game;
  readonly loaded: LoadedCharacter;
  /** All of its files merged. */
  readonly data: CharacterData;
  readonly moves: readonly FullMove[];
  readonly stock: LookData;
  readonly main: string;
  /** Whether a file is the author's to change. An extended character's are not. */
  owns(file: string): boolean;
}

export async function loadBlueprint(
  loading: Loading,
  game: Game,
  main: string,
  owns: Blueprint['owns'],
): Promise<Blueprint | undefined> {
  let merged: Pick<Blueprint, 'data' | 'moves'> | undefined;
  const onMerged = (data: CharacterData, moves: readonly FullMove[]): void => {
    merged = { data, moves };
  };
  const loaded = await loadCharacter(loading, game, main, { onMerged });
  const stock = loaded && (await loadStock(loading, game.dataFolder));
  return loaded && stock && merged && { game, loaded, stock, main, owns, ...merged };
}

/** The file and YAML path at which a value is written, or would be added. */
export interface Home {
  readonly file: string;
  readonly path: Path;
}

/** Where to edit `path`: the file that defines its deepest existing key, or the main file if that one is read-only. */
export function homeOf({ data, main, owns }: Blueprint, path: Path): Home {
  const depth = path.findLastIndex((_, index) => dataAt(data, path.slice(0, index + 1)) !== undefined);
  const file = depth < 0 ? main : placeOfKey(dataAt(data, path.slice(0, depth)) as object, String(path[depth])).file;
  return { file: owns(file) ? file : main, path };
}

export function homeOfMove(editable: Blueprint, id: string): Home {
  const { data } = editable;
  const inForms = Object.keys(data.forms ?? {}).map((form) => ['forms', form, 'moves', id]);
  return homeOf(editable, [...inForms, ['states', id]].find((path) => dataAt(data, path)) ?? ['moves', id]);
}

/** A move's or state's keys, with all that it inherits. */
export function keysOfMove({ moves, data }: Blueprint, id: string): FullMove['data'] {
  return moves.find((move) => move.id === id)?.data ?? data.states?.[id] ?? {};
}

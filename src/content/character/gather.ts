import type { Game } from '../game.ts';
import { type CharacterData, characterSchema } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import type { MoveData } from '../schema/move.ts';
import { type Place, suggest } from '../source/diagnostics.ts';
import { folderOf, resolvePath, staysInside } from '../source/files.ts';
import { entriesOf, placeOf, without } from '../source/origins.ts';
import { type Loading, readFile } from '../source/read.ts';
import { layerCharacter } from './layers.ts';

export const CHARACTER_FILE = 'character.yaml';

/** Far above real use. A file may be included many times over, so depth alone would not bound the work. */
const MOST_FILES = 256;

/** The place of item `index` of a key that holds one value or a list. */
export function placeOfItem(holder: object, key: string, index: number): Place {
  const value = (holder as Record<string, unknown>)[key];
  return Array.isArray(value) ? placeOf(value, index) : placeOf(holder, key);
}

/** The path of a file that another names, which must lie in that file's folder. */
export function pathBeside(name: string, place: Place, loading: Loading): string | undefined {
  if (staysInside(name)) return resolvePath(folderOf(place.file), name);
  loading.report.error(place, `${name} is outside the character's folder`, 'move the file beside this one');
  return undefined;
}

/** The first of the files that `name` can stand for: a file, a character's folder, or a shipped fighter's id. */
export async function findCharacter(
  loading: Loading,
  game: Game,
  name: string,
  folders: readonly string[],
): Promise<string | undefined> {
  const places = folders.map((folder) => resolvePath(folder, name));
  if (/^[^./\\]+$/.test(name)) places.push(`${game.dataFolder}/characters/${name.toLowerCase()}`);
  if (name === 'dummy') places.push(`${game.dataFolder}/stock/dummy`);
  for (const place of places) {
    const paths = /\.(ya?ml|json)$/i.test(place) ? [place] : [`${place}/${CHARACTER_FILE}`, `${place}.yaml`, place];
    for (const path of paths) if (await loading.files.read(path)) return path;
  }
  return undefined;
}

/** Reads a character's files and merges them into one. */
export class Gatherer {
  /** Whether every file could be read; if not, names may be missing for that reason alone. */
  isWhole = true;
  /** Every file that was asked for. */
  readonly paths: Set<string>;
  /** Moves left out with `remove`. The base's cancels may still name them, and its other moves be `like` them. */
  readonly removed = new Map<string, MoveData>();
  /** The files that came in through `extend`. */
  readonly inherited = new Set<string>();
  private readonly gathered: string[] = [];
  private reads = 0;
  private readonly loading: Loading;
  private readonly game: Game;

  constructor(loading: Loading, game: Game, paths: Set<string>) {
    this.paths = paths;
    this.loading = loading;
    this.game = game;
  }

  async gather(path: string, trail: readonly string[] = [], namedAt?: Place): Promise<CharacterData | undefined> {
    const own = await this.read(path, trail, namedAt);
    if (!own) return undefined;
    const inner = [...trail, path];
    const count = this.gathered.push(path);
    const parts = [await this.base(own, path, inner)];
    for (const file of this.gathered.slice(count)) this.inherited.add(file);
    for (const [index, name] of listOf(own.include).entries()) {
      const place = placeOfItem(own, 'include', index);
      const included = pathBeside(name, place, this.loading);
      parts.push(included ? await this.gather(included, inner, place) : this.lost());
    }
    return [...parts.filter((part) => part !== undefined), own].reduce(layerCharacter);
  }

  private lost(): undefined {
    this.isWhole = false;
    return undefined;
  }

  private async read(
    path: string,
    trail: readonly string[],
    namedAt: Place | undefined,
  ): Promise<CharacterData | undefined> {
    const { report } = this.loading;
    if (namedAt && trail.includes(path)) {
      const cycle = [...trail.slice(trail.indexOf(path)), path].join(' -> ');
      report.error(namedAt, `the files include or extend each other in a cycle: ${cycle}`, 'remove one of the links');
      return this.lost();
    }
    if (namedAt && ++this.reads > MOST_FILES) {
      report.error(namedAt, `the character includes more than ${MOST_FILES} files`, 'include each file once');
      return this.lost();
    }
    this.paths.add(path);
    return (await readFile(this.loading, path, characterSchema, namedAt)) ?? this.lost();
  }

  private async base(own: CharacterData, path: string, trail: readonly string[]): Promise<CharacterData | undefined> {
    if (own.extend === undefined) return undefined;
    const { report } = this.loading;
    const place = placeOf(own, 'extend');
    const folder = folderOf(path);
    if (!staysInside(own.extend.replace(/^\.\.[\\/]/, ''))) {
      report.error(
        place,
        `${own.extend} is too far from this character's folder`,
        'put the two characters side by side',
      );
      return this.lost();
    }
    const found = await findCharacter(
      this.loading,
      this.game,
      own.extend,
      staysInside(own.extend) ? [folder, `${folder}/..`] : [folder],
    );
    if (!found)
      report.error(place, `cannot find the character ${own.extend}`, "give a shipped fighter's id, or a path");
    const base = found ? await this.gather(found, trail, place) : this.lost();
    // A new character has its own place and story, whatever else it starts from.
    if (base) base.order = base.title = base.bio = base.quotes = base.ending = undefined;
    if (base) this.removeMoves(base, own);
    return base;
  }

  private removeMoves(base: CharacterData, own: CharacterData): void {
    const holders = [base, ...Object.values(base.forms ?? {})];
    const moves = new Map(holders.flatMap((holder) => entriesOf(holder.moves)));
    const ids = listOf(own.remove);
    for (const [index, id] of ids.entries()) {
      const move = moves.get(id);
      const place = placeOfItem(own, 'remove', index);
      if (move) this.removed.set(id, move);
      else this.loading.report.error(place, `${own.extend} has no move "${id}"`, suggest(id, moves.keys()));
    }
    for (const holder of holders) holder.moves &&= without(holder.moves, ids);
  }
}

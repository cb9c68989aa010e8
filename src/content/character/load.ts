import type { Character } from '../../core/definitions/character.ts';
import { characterId } from '../file-names.ts';
import type { EntityLook } from '../look/entity-look.ts';
import { type Look, loadLook } from '../look/load.ts';
import { warnOfUnusedArt } from '../look/unused-keys/art.ts';
import { fitAdvantages } from '../measure/advantage.ts';
import type { Ruleset } from '../ruleset.ts';
import type { CharacterData } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import { type Place, type Report, startOf } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, isIncomplete, placeOf } from '../source/source-map.ts';
import { warnOfUnusedKeys } from '../unused-keys/warn.ts';
import { compileCharacter } from './compile.ts';
import { inheritEntities } from './entities.ts';
import { CharacterFileMerger, pathBeside } from './files.ts';
import { formsOf, hoistForms } from './forms.ts';
import { type FullMove, inheritMoves, loadPcamMoves } from './inherit.ts';
import { Scope } from './scope.ts';
import { warnOfUnreachable } from './unreachable.ts';

/** A character that is ready to play, draw and hear. */
export interface LoadedCharacter {
  /** Its folder's or file's name. */
  readonly id: string;
  readonly title: string;
  readonly bio: string;
  readonly quotes: readonly string[];
  /** Paragraphs. */
  readonly ending: readonly string[];
  readonly order: number | undefined;
  readonly character: Character;
  readonly look: Look;
  /** In the order of `character.entities`. */
  readonly entityLooks: readonly EntityLook[];
  /** Paths of its own sound files, by name. */
  readonly sounds: Readonly<Record<string, string>>;
}

function checkHeading(data: CharacterData, path: string, report: Report): void {
  const top = startOf(path);
  const wasRejected = (key: string): boolean =>
    isIncomplete(data) && report.diagnostics.some(({ message }) => message.includes(`"${key}"`));
  if (data.format === undefined && !wasRejected('format'))
    report.error(top, '"format" is missing', 'add the line format: 1');
  if (data.name === undefined && !wasRejected('name'))
    report.error(top, '"name" is missing', 'add a line such as name: Probe');
}

async function findSounds(loading: Loading, sounds: CharacterData['sounds'] = {}): Promise<Record<string, string>> {
  const found = new Map<string, string>();
  for (const [name, file] of entriesOf(sounds)) {
    const place = placeOf(sounds, name);
    const path = pathBeside(file, place, loading);
    if (path && (await loading.files.read(path))) found.set(name, path);
    else if (path)
      loading.report.warning(
        place,
        `cannot find the sound file ${path}, so it will be silent`,
        'check its name and folder',
      );
  }
  return Object.fromEntries(found);
}

export interface CharacterOptions {
  /** Where another file asked for it. */
  readonly namedAt?: Place;
  /** Receives the path of each file that the character is made of, even if loading fails. */
  readonly parts?: Set<string>;
  /** Called with the merged data and the moves after inheritance. The Workshop uses it. */
  readonly onMerged?: (data: CharacterData, moves: readonly FullMove[]) => void;
}

/** Undefined when the character has any error; every one found is in the report. */
export async function loadCharacter(
  loading: Loading,
  ruleset: Ruleset,
  path: string,
  options: CharacterOptions = {},
): Promise<LoadedCharacter | undefined> {
  const { report } = loading;
  const errors = report.errors;
  const merger = new CharacterFileMerger(loading, ruleset, options.parts ?? new Set());
  const merged = await merger.readMerged(path, [], options.namedAt);
  // With a file missing, every name that it holds would be reported as unknown.
  if (!merged || !merger.isComplete) return undefined;
  const data = hoistForms(merged, report);
  checkHeading(data, path, report);

  const scope = new Scope(data, ruleset.rulesData, report);
  const ids = entriesOf(data.moves).map(([id]) => id);
  const models = { ...data, moves: { ...Object.fromEntries(merger.removed), ...data.moves } };
  const moves = inheritMoves(ids, models, await loadPcamMoves(loading, models, merger.paths), scope);
  options.onMerged?.(data, moves);
  const entities = inheritEntities(scope);
  const parts = { moves, entities, removed: merger.removed };
  const character = compileCharacter(parts, scope);
  const look = await loadLook(loading, {
    dataFolder: ruleset.dataFolder,
    forms: formsOf(data),
    character,
    namedAnimations: scope.namedAnimations,
  });
  const sounds = await findSounds(loading, data.sounds);
  if (!look || report.errors > errors) return undefined;
  fitAdvantages(character, moves, ruleset, scope);
  warnOfUnreachable(character, scope);
  warnOfUnusedKeys(character, parts, scope, merger.ownFiles);
  const entityLooks = entities.map((entity) => entity.data.look ?? {});
  const inherited = new Set([...merger.paths].filter((file) => !merger.ownFiles.has(file)));
  warnOfUnusedArt({ character, look, entityLooks, scope, inherited });
  return {
    id: characterId(path),
    title: data.title ?? '',
    bio: data.bio ?? '',
    quotes: listOf(data.quotes),
    ending: listOf(data.ending),
    order: data.order,
    character,
    look,
    entityLooks,
    sounds,
  };
}

import type { Character } from '../../core/definitions/character.ts';
import { characterId } from '../file-names.ts';
import { type EntityLook, FIGHTER_KEYS } from '../look/entity-look.ts';
import { type Look, loadLook } from '../look/load.ts';
import { warnOfUnusedArt } from '../look/unused-keys/art.ts';
import { fitAdvantages } from '../measure/advantage.ts';
import type { Ruleset } from '../ruleset.ts';
import type { CharacterData } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import { type Place, type Report, startOf } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, isIncomplete, placeOf, without } from '../source/source-map.ts';
import { giveSystem } from '../system/give.ts';
import { filesNamedBy, loadSystem } from '../system/load.ts';
import { warnOfUnusedKeys } from '../unused-keys/warn.ts';
import { compileCharacter } from './compile.ts';
import { inheritEntities } from './entities.ts';
import { CharacterFileMerger, pathBeside } from './files.ts';
import { formsOf, hoistForms } from './forms.ts';
import { type FullMove, inheritMoves, loadPcamMoves } from './inherit.ts';
import { hoistPartnerMoves } from './partners.ts';
import { Scope } from './scope.ts';
import { warnOfUnreachable } from './unreachable.ts';

/** A character that is ready to play, draw and hear. */
export interface LoadedCharacter {
  /** Its folder's or file's name. */
  readonly id: string;
  readonly title: string;
  /** Empty if its files name nobody. */
  readonly author: string;
  readonly bio: string;
  readonly quotes: readonly string[];
  /** Paragraphs. */
  readonly ending: readonly string[];
  readonly order: number | undefined;
  readonly boss: boolean;
  /** The id of its home stage, which the site may not have. */
  readonly stage: string | undefined;
  readonly character: Character;
  readonly look: Look;
  /** In the order of `character.entities`. */
  readonly entityLooks: readonly EntityLook[];
  /** Paths of its own sound files, by name. */
  readonly sounds: Readonly<Record<string, string>>;
  /** The files that belong to the game's system, and not to this character. */
  readonly systemFiles: readonly string[];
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
  readonly parts?: Set<string> | undefined;
  /** Whether the system's files get warnings too. */
  readonly warnsOfSystem?: boolean;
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
  const parts = options.parts ?? new Set();
  // The character's own file downloads while the system is read.
  loading.files.read(path).catch(() => undefined);
  const system = await loadSystem(loading, ruleset, parts);
  const merger = new CharacterFileMerger(loading, ruleset, parts, system?.data.moves);
  const merged = await merger.readMerged(path, [], options.namedAt);
  // With a file missing, every name that it holds would be reported as unknown.
  if (!system || !merged || !merger.isComplete) return undefined;
  const given = giveSystem(hoistForms(merged, report), system.data, [...merger.removedFromSystem.keys()]);
  const { data, performers } = hoistPartnerMoves(given.data, report);
  const removed = new Map([...system.removed, ...merger.removedFromSystem, ...merger.removed]);
  const warnedFiles = options.warnsOfSystem ? system.paths : merger.ownFiles;
  checkHeading(data, path, report);

  const scope = new Scope(data, ruleset.rulesData, report, {
    systemMoves: given.systemMoves,
    systemFiles: system.paths,
    removedFromSystem: new Set([...system.removed.keys(), ...merger.removedFromSystem.keys()]),
    performers,
  });
  const ids = entriesOf(data.moves).map(([id]) => id);
  const models = { ...data, moves: { ...Object.fromEntries(removed), ...data.moves } };
  const moves = inheritMoves(ids, models, await loadPcamMoves(loading, models, merger.paths), scope);
  options.onMerged?.(data, moves);
  const entities = inheritEntities(scope);
  const written = { moves, entities, removed };
  const character = compileCharacter(written, scope);
  const systemFiles = filesNamedBy(system);
  const look = await loadLook(loading, {
    dataFolder: ruleset.dataFolder,
    forms: formsOf(data),
    system: system.data,
    character,
    entities,
    moveScripts: [...moves.map((move) => move.data), ...Object.values(data.states ?? {})].map(({ script }) => script),
    rules: ruleset.rulesData,
    namedAnimations: scope.namedAnimations,
    namedParticles: scope.namedParticles,
    // Only a sheet's JSON names its images.
    onSheet: ({ images }, namedIn) => systemFiles.push(...(system.paths.has(namedIn) ? images : [])),
  });
  const sounds = await findSounds(loading, data.sounds);
  if (!look || report.errors > errors) return undefined;
  fitAdvantages(character, moves, ruleset, scope);
  warnOfUnreachable(character, scope, options.warnsOfSystem ?? false);
  warnOfUnusedKeys(character, written, scope, warnedFiles);
  const entityLooks = entities.map((entity) => without(entity.data.look ?? {}, FIGHTER_KEYS));
  const inherited = new Set([...merger.paths].filter((file) => !merger.ownFiles.has(file)));
  for (const file of options.warnsOfSystem ? [] : system.paths) inherited.add(file);
  warnOfUnusedArt({ character, look, entities, scope, inherited });
  return {
    id: characterId(path),
    title: data.title ?? '',
    author: data.author ?? '',
    bio: data.bio ?? '',
    quotes: listOf(data.quotes),
    ending: listOf(data.ending),
    order: data.order,
    boss: data.boss ?? false,
    stage: data.stage,
    character,
    look,
    entityLooks,
    sounds,
    systemFiles,
  };
}

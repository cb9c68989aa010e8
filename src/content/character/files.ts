import { CHARACTER_FILE } from '../file-names.ts';
import type { Ruleset } from '../ruleset.ts';
import { type CharacterData, characterSchema } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import type { WrittenMove } from '../schema/move.ts';
import { isSameBytes } from '../source/bytes.ts';
import { type Place, suggest } from '../source/diagnostics.ts';
import { folderOf, resolvePath, staysInside } from '../source/files.ts';
import { type Loading, readFile } from '../source/read.ts';
import { entriesOf, placeOf, placeOfItem, without } from '../source/source-map.ts';
import { layerCharacter } from './merge-data.ts';

/**
 * Limit on file reads for one character. A file can be included repeatedly, so a depth limit would not bound the work.
 */
const MAX_FILES = 256;

/** The path of a file that another names, which must lie in that file's folder. */
export function pathBeside(
  name: string,
  place: Place,
  loading: Loading,
  folder = "the character's folder",
): string | undefined {
  if (staysInside(name)) return resolvePath(folderOf(place.file), name);
  loading.report.error(place, `${name} is outside ${folder}`, 'move the file beside this one');
  return undefined;
}

const ID = /^[^./\\]+$/;

export function isShipped(path: string, { dataFolder }: Ruleset): boolean {
  return ['characters', 'stock'].some((folder) => path.startsWith(`${dataFolder}/${folder}/`));
}

/** The files that `name` can stand for, in order: a file, a character's folder, or a shipped fighter's id. */
function candidatesOf(ruleset: Ruleset, name: string, folders: readonly string[]): string[] {
  const names = new Set(ID.test(name) ? [name, name.toLowerCase()] : [name]);
  const places = [...names].flatMap((one) => folders.map((folder) => resolvePath(folder, one) || '.'));
  if (ID.test(name)) places.push(`${ruleset.dataFolder}/characters/${name.toLowerCase()}`);
  if (name === 'dummy') places.push(`${ruleset.dataFolder}/stock/dummy`);
  return places.flatMap((place) =>
    /\.(ya?ml|json)$/i.test(place)
      ? [place]
      : [resolvePath(place, CHARACTER_FILE), `${place}.yaml`, `${place}.yml`, place],
  );
}

/** The first of the files that `name` can stand for. */
export async function findCharacter(
  loading: Loading,
  ruleset: Ruleset,
  name: string,
  folders: readonly string[],
): Promise<string | undefined> {
  for (const path of candidatesOf(ruleset, name, folders)) if (await loading.files.read(path)) return path;
  return undefined;
}

/**
 * Finds the character that a command or scenario in `folder` names. One in the parent folder overrides a shipped one.
 */
export async function findFighter(
  loading: Loading,
  ruleset: Ruleset,
  name: string,
  folder: string,
): Promise<string | undefined> {
  const found = await findCharacter(loading, ruleset, name, [folder]);
  if (!found?.startsWith(`${ruleset.dataFolder}/characters/`) || !ID.test(name)) return found;
  const above = await findCharacter(loading, ruleset, name, [`${folder}/..`]);
  return above && /\.ya?ml$/.test(above) ? above : found;
}

/** Reads a character's files and merges them into one. */
export class CharacterFileMerger {
  /** Whether every file could be read; if not, names may be missing for that reason alone. */
  isComplete = true;
  /** Every file that was asked for. */
  readonly paths: Set<string>;
  /** Moves deleted by `remove`. They are kept because the base's cancels and `like` keys may still name them. */
  readonly removed = new Map<string, WrittenMove>();
  /** The character's main file and those that it includes, without any of the character that it extends. */
  readonly ownFiles = new Set<string>();
  /** The system's moves that `remove` names. */
  readonly removedFromSystem = new Map<string, WrittenMove>();
  private reads = 0;
  private readonly systemMoves: ReadonlyMap<string, WrittenMove>;
  private readonly loading: Loading;
  private readonly ruleset: Ruleset;

  constructor(loading: Loading, ruleset: Ruleset, paths: Set<string>, systemMoves: CharacterData['moves']) {
    this.systemMoves = new Map(entriesOf(systemMoves));
    this.paths = paths;
    this.loading = loading;
    this.ruleset = ruleset;
  }

  async readMerged(
    path: string,
    ancestors: readonly string[] = [],
    namedAt?: Place,
  ): Promise<CharacterData | undefined> {
    const own = await this.read(path, ancestors, namedAt);
    if (!own) return undefined;
    const inner = [...ancestors, path];
    if (ancestors.length === 0) this.ownFiles.add(path);
    this.removeSystemMoves(own);
    this.requestAhead(own, path);
    const parts = [await this.base(own, path, inner)];
    for (const [index, name] of listOf(own.include).entries()) {
      const place = placeOfItem(own, 'include', index);
      const included = pathBeside(name, place, this.loading);
      if (included && this.ownFiles.has(path)) this.ownFiles.add(included);
      parts.push(included ? await this.readMerged(included, inner, place) : this.markMissing());
    }
    return [...parts.filter((part) => part !== undefined), own].reduce(layerCharacter);
  }

  /** Asks for a file's includes together, since each download would otherwise wait for the one before. */
  private requestAhead(own: CharacterData, path: string): void {
    for (const name of listOf(own.include).filter(staysInside).slice(0, MAX_FILES))
      this.loading.files.read(resolvePath(folderOf(path), name)).catch(() => undefined);
  }

  private markMissing(): undefined {
    this.isComplete = false;
    return undefined;
  }

  private async read(
    path: string,
    ancestors: readonly string[],
    namedAt: Place | undefined,
  ): Promise<CharacterData | undefined> {
    const { report } = this.loading;
    if (namedAt && ancestors.includes(path)) {
      const cycle = [...ancestors.slice(ancestors.indexOf(path)), path].join(' -> ');
      report.error(namedAt, `the files include or extend each other in a cycle: ${cycle}`, 'remove one of the links');
      return this.markMissing();
    }
    if (namedAt && ++this.reads > MAX_FILES) {
      report.error(namedAt, `the character includes more than ${MAX_FILES} files`, 'include each file once');
      return this.markMissing();
    }
    this.paths.add(path);
    return (await readFile(this.loading, path, characterSchema, namedAt)) ?? this.markMissing();
  }

  private async base(
    own: CharacterData,
    path: string,
    ancestors: readonly string[],
  ): Promise<CharacterData | undefined> {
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
      return this.markMissing();
    }
    const { found, isPatch } = await this.findBase(own.extend, folder, ancestors);
    if (!found)
      report.error(place, `cannot find the character ${own.extend}`, "give a shipped fighter's id, or a path");
    const base = found ? await this.readMerged(found, ancestors, place) : this.markMissing();
    // Only a patch inherits the base's place in the roster and its story.
    if (base && !isPatch)
      base.order = base.boss = base.stage = base.title = base.author = base.bio = base.quotes = base.ending = undefined;
    if (base) this.removeMoves(base, own);
    return base;
  }

  /** A character that has a shipped fighter's id and extends that id is a patch: it extends the shipped one. */
  private async findBase(
    name: string,
    folder: string,
    ancestors: readonly string[],
  ): Promise<{ found: string | undefined; isPatch: boolean }> {
    let itself: string | undefined;
    for (const path of candidatesOf(this.ruleset, name, staysInside(name) ? [folder, `${folder}/..`] : [folder])) {
      const bytes = await this.loading.files.read(path);
      if (!bytes) continue;
      if (ID.test(name) && (await this.isAncestor(path, bytes, ancestors))) itself ??= path;
      else return { found: path, isPatch: itself !== undefined };
    }
    // The only match is a file that is being read: return it, so that the cycle is reported.
    return { found: itself, isPatch: false };
  }

  /** Compares contents, since one file can have two paths: through the parent folder, or in another letter case. */
  private async isAncestor(path: string, bytes: Uint8Array, ancestors: readonly string[]): Promise<boolean> {
    for (const other of ancestors) {
      const mayBeSame = path.startsWith('../') || path.toLowerCase() === other.toLowerCase();
      if (mayBeSame && isSameBytes(bytes, await this.loading.files.read(other))) return true;
    }
    return false;
  }

  private removeSystemMoves(own: CharacterData): void {
    for (const [index, id] of listOf(own.remove).entries()) {
      const move = this.systemMoves.get(id);
      if (move) this.removedFromSystem.set(id, move);
      if (move || own.extend !== undefined) continue;
      const near = suggest(id, this.systemMoves.keys());
      this.loading.report.warning(
        placeOfItem(own, 'remove', index),
        `"remove" has no effect: this file extends no character, and the system has no move "${id}"`,
        near?.startsWith('did') ? near : 'put it beside "extend", or delete the move itself',
      );
    }
  }

  private removeMoves(base: CharacterData, own: CharacterData): void {
    const holders = [base, ...Object.values(base.forms ?? {})];
    const moves = new Map(holders.flatMap((holder) => entriesOf(holder.moves)));
    const ids = listOf(own.remove);
    for (const [index, id] of ids.entries()) {
      const move = moves.get(id);
      const place = placeOfItem(own, 'remove', index);
      if (move) this.removed.set(id, move);
      else if (!this.systemMoves.has(id))
        this.loading.report.error(
          place,
          `${own.extend} has no move "${id}"`,
          suggest(id, [...moves.keys(), ...this.systemMoves.keys()]),
        );
    }
    for (const holder of holders) holder.moves &&= without(holder.moves, ids);
  }
}

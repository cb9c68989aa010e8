import { CHARACTER_FILE } from '../content/file-names.ts';
import type { ConvertedMoves, MoveOptions, MugenCharacter } from './conversion.ts';
import { ImportRefusal } from './files/limits.ts';
import { type Line, SkippedList } from './files/skipped.ts';
import { type Complaint, idsIn } from './verify.ts';
import { comment, textOfLines } from './yaml-text.ts';

export type MoveConverter = (character: MugenCharacter, options: MoveOptions, skipped: SkippedList) => ConvertedMoves;

/** Each try loads the whole character, so their number is limited. */
const MOST_TRIES = 12;

const NO_MOVES: ConvertedMoves = { stats: '', files: {}, moves: [], animations: new Map(), sounds: new Map() };

/** Converts moves, and gives up as few as it can of those that do not load: single moves, then files, then all. */
export class MoveFallback {
  private readonly converter: MoveConverter;
  /** Where a loss that has no line of its own is listed. */
  private readonly place: Line;
  private readonly rejected = new Map<string, string>();
  private readonly droppedFiles = new Map<string, string>();
  private movesOfFiles: ConvertedMoves['files'] = {};
  private reasonForNone: string | undefined;
  private tries = 0;

  constructor(converter: MoveConverter, place: Line) {
    this.converter = converter;
    this.place = place;
  }

  convert(character: MugenCharacter, options: Omit<MoveOptions, 'rejected'>, skipped: SkippedList): ConvertedMoves {
    try {
      const own = new SkippedList();
      if (this.reasonForNone === undefined) {
        const converted = this.converter(character, { ...options, rejected: this.rejected }, own);
        skipped.addAll(own);
        return this.withoutDroppedFiles(converted, skipped);
      }
    } catch (error) {
      // A fault in the converter must not cost the author the art too.
      if (error instanceof ImportRefusal) throw error;
      this.reasonForNone = String(error);
    }
    const what = `every move, and its size and speeds: ${this.reasonForNone}`;
    skipped.add(this.place, what);
    return { ...NO_MOVES, stats: textOfLines([comment(`Skipped ${what}`)]) };
  }

  /** Takes out what the loader complained of. False if there is nothing left to take out. */
  giveUp(complaints: readonly Complaint[]): boolean {
    if (this.reasonForNone !== undefined) return false;
    const fresh = complaints.filter(({ id }) => id !== undefined && !this.rejected.has(id));
    const files = complaints.filter(
      ({ file }) => (file === CHARACTER_FILE || Object.hasOwn(this.movesOfFiles, file)) && !this.droppedFiles.has(file),
    );
    if (++this.tries === MOST_TRIES || fresh.length + files.length === 0)
      this.reasonForNone = complaints[0]?.message ?? '';
    else if (fresh.length > 0) for (const { id = '', message } of fresh.toReversed()) this.rejected.set(id, message);
    else for (const { file, message } of files.toReversed()) this.droppedFiles.set(file, message);
    return true;
  }

  private withoutDroppedFiles(converted: ConvertedMoves, skipped: SkippedList): ConvertedMoves {
    this.movesOfFiles = converted.files;
    const files = { ...converted.files };
    const lost = new Set<string>();
    let { stats } = converted;
    for (const [file, reason] of this.droppedFiles) {
      const ids = idsIn(files[file] ?? '', ['moves']).map(({ id }) => id);
      const what = `${file === CHARACTER_FILE ? 'its size and speeds' : `the moves of ${file}`}: ${reason}`;
      skipped.add(this.place, what);
      stats = (file === CHARACTER_FILE ? '' : stats) + textOfLines([comment(`Skipped ${what}`)]);
      for (const id of ids) lost.add(id);
      delete files[file];
    }
    return {
      ...converted,
      stats,
      files,
      moves: converted.moves.filter(({ id }) => !lost.has(id)),
      animations: new Map([...converted.animations].filter(([name]) => !lost.has(name))),
    };
  }
}

import { ImportRefusal, LIMITS } from './limits.ts';

/** A line of one of the character's files. Lines count from 1, and a binary file has only line 1. */
export interface Line {
  /** Its path from the folder of the .def. */
  readonly file: string;
  readonly line: number;
}

/** Something that was not carried over. */
export interface Skipped extends Line {
  readonly what: string;
}

/** A description may quote a line, which may be of any length. */
const LONGEST = 300;

/** Collects what an import leaves out. */
export class SkippedList {
  private readonly found = new Map<string, Skipped>();

  /** Drops duplicates, since a line that several moves share is met once for each. */
  add({ file, line }: Line, what: string): void {
    const brief = what.length > LONGEST ? `${what.slice(0, LONGEST)}…` : what;
    this.found.set(`${file}:${line} ${brief}`, { file, line, what: brief });
    if (this.found.size > LIMITS.skipped)
      throw new ImportRefusal(`With ${file}, more than ${LIMITS.skipped} things cannot be carried over, the limit.`);
  }

  addAll(other: SkippedList): void {
    for (const [key, item] of other.found) this.found.set(key, item);
  }

  /** By file, and then by line. */
  get items(): Skipped[] {
    const order = (one: string, two: string): number => Number(one > two) - Number(one < two);
    return [...this.found.values()].sort((one, two) => order(one.file, two.file) || one.line - two.line);
  }
}

const LISTED = 12;

/** The start of a list that may be long, and how many more it has. */
export function listOfSome(items: readonly (string | number)[], separator = ' '): string {
  const more = items.length - LISTED;
  return `${items.slice(0, LISTED).join(separator)}${more > 0 ? ` and ${more} more` : ''}`;
}

export const SKIPPED_FILE = 'skipped.txt';

export function skippedText(items: readonly Skipped[]): string {
  return items.map(({ file, line, what }) => `${`${file}:${line}: ${what}`.replace(/\p{Cc}/gu, ' ')}\n`).join('');
}

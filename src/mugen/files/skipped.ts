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

/** Collects what an import leaves out. */
export class SkippedList {
  private readonly found = new Map<string, Skipped>();

  /** Drops duplicates, since a line that several moves share is met once for each. */
  add({ file, line }: Line, what: string): void {
    this.found.set(`${file}:${line} ${what}`, { file, line, what });
  }

  /** By file, and then by line. */
  get items(): Skipped[] {
    const order = (one: string, two: string): number => Number(one > two) - Number(one < two);
    return [...this.found.values()].sort((one, two) => order(one.file, two.file) || one.line - two.line);
  }
}

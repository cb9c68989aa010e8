import { type Place, type Report, suggest } from '../source/diagnostics.ts';

/**
 * A name as an integer. Flags, parameters and block kinds are compared between characters that were
 * compiled apart, so they cannot be indexes into either's own table.
 */
export function nameCode(name: string): number {
  let code = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) code = Math.imul(code ^ name.charCodeAt(index), 0x01000193);
  return code | 0;
}

/** The same gauge has the same code in every character, so that one's scripts can drain another's. */
export function gaugeCode(id: string): number {
  return nameCode(`gauge ${id}`);
}

/** The names of one kind of thing in a character, resolved to indexes when it loads. */
export class Names {
  /** The names that `find` was asked for. */
  readonly used = new Set<string>();
  private readonly indexes = new Map<string, number>();
  private readonly kind: string;
  private readonly report: Report;

  constructor(kind: string, report: Report, names: Iterable<string> = []) {
    this.kind = kind;
    this.report = report;
    for (const name of names) this.add(name);
  }

  get all(): string[] {
    return [...this.indexes.keys()];
  }

  add(name: string): number {
    const index = this.indexes.get(name) ?? this.indexes.size;
    this.indexes.set(name, index);
    return index;
  }

  /** Lets `alias` stand for a name too. Call it once every name has been added. */
  addAlias(alias: string, name: string): void {
    this.indexes.set(alias, this.add(name));
  }

  get(name: string): number | undefined {
    return this.indexes.get(name);
  }

  /** An unknown name is reported; a character with errors is never played, so 0 stands in for it. */
  find(name: string, place: Place): number {
    this.used.add(name);
    const index = this.indexes.get(name);
    if (index === undefined) {
      this.report.error(
        place,
        `unknown ${this.kind} "${name}"`,
        suggest(name, this.all) ?? `this character has no ${this.kind} yet`,
      );
    }
    return index ?? 0;
  }
}

/** An id as players see it: `sky_palm` is Sky Palm. */
export function titleOf(id: string): string {
  return id.replaceAll('_', ' ').replace(/(^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

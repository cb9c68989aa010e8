import { describePlace, type Place, type Report } from '../source/diagnostics.ts';
import { isContainer, placeOfKey } from '../source/source-map.ts';

// An unused key is one that has no effect where it is written.

export type Advice = readonly [why: string, fix: string];

/** Keys, as dotted paths, and why they are unused. A falsy `advice` means that they are used. */
export type Finding = readonly [keys: string | readonly string[], advice: Advice | false | undefined];

interface UnusedKey {
  readonly place: Place;
  readonly message: string;
  readonly fix: string;
}

/** Tracks which keys are used. Many moves can inherit one line, which is unused only if none of them uses it. */
export class KeyUsage {
  private readonly unused = new Map<string, UnusedKey>();
  private readonly used = new Set<string>();

  /**
   * Records the findings for the keys that `holder` has. The first finding that calls a key unused gives the reason.
   */
  check(holder: object, findings: readonly Finding[]): void {
    const reasonsByKey = new Map<string, Advice | false | undefined>();
    for (const [keys, advice] of findings)
      for (const key of [keys].flat()) reasonsByKey.set(key, reasonsByKey.get(key) || advice);
    for (const [path, advice] of reasonsByKey) {
      const [key = '', inner] = path.split('.');
      const map: unknown = inner === undefined ? holder : (holder as Record<string, unknown>)[key];
      if (!isContainer(map) || !isGiven(map[inner ?? key])) continue;
      // If a whole map is unused, do not report its keys as well.
      if (inner !== undefined && reasonsByKey.get(key)) continue;
      this.record(placeOfKey(map, inner ?? key), `"${path}"`, advice);
    }
  }

  record(place: Place, subject: string, advice: Advice | false | undefined): void {
    const id = `${describePlace(place)} ${subject}`;
    if (!advice) this.used.add(id);
    else if (!this.unused.has(id))
      this.unused.set(id, { place, message: `${subject} has no effect: ${advice[0]}`, fix: advice[1] });
  }

  /** Warns only within `ownFiles`, because an extended character's files and PCAM-24 files are shared with others. */
  warn(report: Report, ownFiles: ReadonlySet<string>): void {
    for (const [id, { place, message, fix }] of this.unused)
      if (!this.used.has(id) && ownFiles.has(place.file)) report.warning(place, message, fix);
  }
}

/** `false` and an empty list take something away, which is never a mistake. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
}

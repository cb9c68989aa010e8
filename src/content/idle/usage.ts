import { describePlace, type Place, type Report } from '../source/diagnostics.ts';
import { isContainer, placeOfKey } from '../source/origins.ts';

// An unused key is one that has no effect where it is written.

export type Advice = readonly [why: string, mend: string];

/** Keys, as dotted paths, and why they are unused. A falsy `advice` means that they are used. */
export type Finding = readonly [keys: string | readonly string[], advice: Advice | false | undefined];

interface Idle {
  readonly place: Place;
  readonly message: string;
  readonly mend: string;
}

/** Tracks which keys are used. Many moves can inherit one line, which is unused only if none of them uses it. */
export class KeyUsage {
  private readonly idle = new Map<string, Idle>();
  private readonly used = new Set<string>();

  /**
   * Records the findings for the keys that `holder` has. The first finding that calls a key unused gives the reason.
   */
  judge(holder: object, findings: readonly Finding[]): void {
    const verdicts = new Map<string, Advice | false | undefined>();
    for (const [keys, advice] of findings)
      for (const key of [keys].flat()) verdicts.set(key, verdicts.get(key) || advice);
    for (const [path, advice] of verdicts) {
      const [key = '', inner] = path.split('.');
      const map: unknown = inner === undefined ? holder : (holder as Record<string, unknown>)[key];
      if (!isContainer(map) || !isGiven(map[inner ?? key])) continue;
      // If a whole map is unused, do not report its keys as well.
      if (inner !== undefined && verdicts.get(key)) continue;
      this.note(placeOfKey(map, inner ?? key), `"${path}"`, advice);
    }
  }

  note(place: Place, subject: string, advice: Advice | false | undefined): void {
    const id = `${describePlace(place)} ${subject}`;
    if (!advice) this.used.add(id);
    else if (!this.idle.has(id))
      this.idle.set(id, { place, message: `${subject} has no effect: ${advice[0]}`, mend: advice[1] });
  }

  /** Warns only within `ownFiles`, because an extended character's files and PCAM-24 files are shared with others. */
  warn(report: Report, ownFiles: ReadonlySet<string>): void {
    for (const [id, { place, message, mend }] of this.idle)
      if (!this.used.has(id) && ownFiles.has(place.file)) report.warning(place, message, mend);
  }
}

/** `false` and an empty list take something away, which is never a mistake. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
}

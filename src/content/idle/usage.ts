import { describePlace, type Place, type Report } from '../source/diagnostics.ts';
import { isContainer, placeOfKey } from '../source/origins.ts';

// An idle key is one that has no effect where it is written.

export type Advice = readonly [why: string, mend: string];

/** Some keys, as dotted paths, and why they are idle; or a falsy value where they have their effect. */
export type Finding = readonly [keys: string | readonly string[], advice: Advice | false | undefined];

interface Idle {
  readonly place: Place;
  readonly message: string;
  readonly mend: string;
}

/** One line can reach many moves, through a group or `like`. It is idle only if it does nothing for any of them. */
export class KeyUsage {
  private readonly idle = new Map<string, Idle>();
  private readonly used = new Set<string>();

  /** Judges the keys that `holder` has. A key is idle here if any finding says so, and the first gives the reason. */
  judge(holder: object, findings: readonly Finding[]): void {
    const verdicts = new Map<string, Advice | false | undefined>();
    for (const [keys, advice] of findings)
      for (const key of [keys].flat()) verdicts.set(key, verdicts.get(key) || advice);
    for (const [path, advice] of verdicts) {
      const [key = '', inner] = path.split('.');
      const map: unknown = inner === undefined ? holder : (holder as Record<string, unknown>)[key];
      if (!isContainer(map) || !isGiven(map[inner ?? key])) continue;
      // A map that is idle as a whole is told of once.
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

  /** `ownFiles` leaves out the files of an extended character and PCAM-24 files, which serve others too. */
  warn(report: Report, ownFiles: ReadonlySet<string>): void {
    for (const [id, { place, message, mend }] of this.idle)
      if (!this.used.has(id) && ownFiles.has(place.file)) report.warning(place, message, mend);
  }
}

/** `false` and an empty list take something away, which is never a mistake. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
}

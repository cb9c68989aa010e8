import { type Place, suggest } from '../../source/diagnostics.ts';
import { placeOfKey } from '../../source/source-map.ts';

export type Warn = (place: Place, message: string, fix?: string) => void;

/** Gives one warning for those of `keys` that `data` has. `why` follows the words "has no effect". */
export function warnOfKeys<T extends object>(
  warn: Warn,
  data: T,
  keys: readonly (keyof T & string)[],
  why: string,
  fix: string,
): void {
  const given = keys.filter((key) => data[key] !== undefined);
  const [first] = given;
  if (first === undefined) return;
  const list = given.map((key) => `"${key}"`).join(', ');
  const subject = given.length > 1 ? `${list.replace(/, (?!.*,)/, ' and ')} have` : `${list} has`;
  warn(placeOfKey(data, first), `${subject} no effect ${why}`, fix);
}

/** A "did you mean" suggestion if a known name is close, or else `advice`. */
export function nearestOr(name: string, known: Iterable<string>, advice: string): string {
  const fix = suggest(name, known);
  return fix?.startsWith('did you mean') ? fix : advice;
}

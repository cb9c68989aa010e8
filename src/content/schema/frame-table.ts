import { z } from 'zod';
import { withPlainSigns } from './fields.ts';

// Parsers for values as published frame tables write them. Each returns undefined for ambiguous text.

function tidy(text: string): string {
  return withPlainSigns(text)
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(/(?<=\d)(frames?|f)(?![a-z])/g, '');
}

/** Reads a frame count such as `4f`. */
export function readCount(text: string): number | undefined {
  return /^[1-9]\d{0,3}$/.test(tidy(text)) ? Number(tidy(text)) : undefined;
}

/** `3(5)3` is two hits with a gap of five frames, and `2,3` is two with none. Each is [first, last], counted from 0. */
export function readActive(text: string): [number, number][] | undefined {
  const runs = tidy(text);
  if (!/^[1-9]\d{0,2}((,|,?\(\d{1,3}\),?)[1-9]\d{0,2})*$/.test(runs)) return undefined;
  let next = 0;
  return [...runs.matchAll(/(?:\((\d+)\),?)?(\d+)/g)].map(([, gap = 0, length]) => {
    const from = next + Number(gap);
    next = from + Number(length);
    return [from, next - 1];
  });
}

export interface Recovery {
  readonly frames: number;
  readonly landing: number | undefined;
}

/** `12+8 after landing`, `8 after landing` and `until landing+8`. */
export function readRecovery(text: string): Recovery | undefined {
  const count = readCount(text);
  if (count !== undefined) return { frames: count, landing: undefined };
  const [, frames = 0, landing] =
    /^(?:(\d{1,4})\+)?(\d{1,4})(?:frames?|f)?\(?(?:after|on|upon)?land(?:ing)?\)?$/.exec(tidy(text)) ??
    /^()(?:until)?l(?:and(?:ing)?)?\+(\d{1,4})$/.exec(tidy(text)) ??
    [];
  return landing === undefined ? undefined : { frames: Number(frames), landing: Number(landing) };
}

export interface Knockdown {
  /** A hard knockdown allows no early rise. */
  readonly isHard: boolean;
  readonly advantage: number | undefined;
}

/** `KD`, `KD +38`, `HKD (+20)` and `+38 KD`. */
export function readKnockdown(text: string): Knockdown | undefined {
  const found = /^([+-]?\d{1,3})?\(?(h|hard|s|soft)?(?:kd|knockdown)\)?\(?([+-]?\d{1,3})?\)?$/.exec(tidy(text));
  const [, before, kind, after] = found ?? [];
  if (!found || (before && after)) return undefined;
  const advantage = before ?? after;
  return { isHard: kind?.startsWith('h') ?? false, advantage: advantage ? Number(advantage) : undefined };
}

const UNIT = '(frames?|f)?';

/** What each parser reads, as a pattern for editors. */
const PATTERNS = new Map<(text: string) => unknown, string>([
  [readCount, String.raw`[1-9]\d{0,3}${UNIT}`],
  [readActive, String.raw`[1-9]\d{0,2}${UNIT}((,|,?\(\d{1,3}${UNIT}\),?)[1-9]\d{0,2}${UNIT})*`],
  [
    readRecovery,
    [
      String.raw`[1-9]\d{0,3}${UNIT}`,
      String.raw`(\d{1,4}${UNIT}\+)?\d{1,4}${UNIT}\(?(after|on|upon)?land(ing)?\)?`,
      String.raw`(until)?l(and(ing)?)?\+\d{1,4}${UNIT}`,
    ].join('|'),
  ],
  [
    readKnockdown,
    [
      String.raw`([+-]?\d{1,3}|±0)(${UNIT}\()?(h|hard|s|soft)?(kd|knockdown)\)?\(?\)?`,
      String.raw`\(?(h|hard|s|soft)?(kd|knockdown)\)?\(?(([+-]?\d{1,3}|±0)${UNIT})?\)?`,
    ].join('|'),
  ],
]);

/** A number, or text that `read` understands. `forms` lists what to write in place of other text. */
export function orTableText(
  number: z.ZodType<number>,
  read: (text: string) => unknown,
  forms: string,
): z.ZodType<number | string> {
  const text = z.string().refine((value) => read(value) !== undefined, `cannot be read with certainty: write ${forms}`);
  return z.union([number, text.meta({ anySpacing: PATTERNS.get(read) })]);
}

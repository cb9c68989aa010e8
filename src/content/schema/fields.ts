import { z } from 'zod';

// A strict content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;

/** Text copied from a table has a minus sign or a dash for its hyphen, and may write zero as ±0. */
export function withPlainSigns(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/±\s*0/, '0')
    .trim();
}

/** A quoted number is still a number. */
function unquote(value: unknown): unknown {
  const text = typeof value === 'string' ? withPlainSigns(value) : '';
  return NUMERAL.test(text) ? Number(text) : value;
}

function fold(value: unknown): unknown {
  return typeof value === 'string' ? value.trim().toLowerCase() : value;
}

/** Tells the editor schema how a field's value may be spelled: see `editor-spellings.ts`. */
const AS_NUMBER = { spelling: 'number' };

export function whole(least: number, most: number): z.ZodType<number> {
  return z.preprocess(unquote, z.int().min(least).max(most).meta(AS_NUMBER));
}

/** Any number in a range, for what is only drawn or heard. */
export function real(least: number, most: number): z.ZodType<number> {
  return z.preprocess(unquote, z.number().min(least).max(most).meta(AS_NUMBER));
}

/** Centimetres, or centimetres a tick: the core keeps two decimals. */
export function centimetres(least = -10_000, most = 10_000): z.ZodType<number> {
  const hasTwoDecimals = (value: number): boolean => Math.abs(value * 100 - Math.round(value * 100)) < 1e-6;
  return z.preprocess(
    unquote,
    z.number().min(least).max(most).refine(hasTwoDecimals, 'may have two decimals at most').meta(AS_NUMBER),
  );
}

export const ticks = whole(0, 36_000);
export const frame = whole(1, 36_000);
export const permille = whole(0, 10_000);
export const points = whole(0, 100_000);

const TRUTH = new Map<unknown, boolean>([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

export const yesNo: z.ZodType<boolean> = z.preprocess(
  (value) => TRUTH.get(fold(value)) ?? value,
  z.boolean().meta({ spelling: 'truth' }),
);

/** YAML reads `name: 66` as a number; it is text all the same. */
export const text: z.ZodType<string> = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string().min(1).max(20_000).meta({ spelling: 'text' }),
);

/** One of a few words, in any letter case, with spaces or underscores. */
export function word<const T extends readonly [string, ...string[]]>(words: T): z.ZodType<T[number]> {
  const spelled = (value: unknown): unknown =>
    typeof value === 'string' ? value.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, '_') : value;
  return z.preprocess(spelled, z.enum(words).meta({ spelling: 'word' }));
}

export const color: z.ZodType<string> = z.preprocess(
  fold,
  z
    .string()
    .regex(/^#([0-9a-f]{3}|[0-9a-f]{6})$/, 'must be a colour such as "#ff8800"')
    .meta({ anyCase: '#([0-9a-f]{3}|[0-9a-f]{6})' }),
);

export function oneOrMore<T>(item: z.ZodType<T>): z.ZodType<T | T[]> {
  return z.union([item, z.array(item)]);
}

export function listOf<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** A map from the author's own names. */
export function named<T>(item: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z.record(z.string(), item);
}

/** The newest version of the file formats that this release reads. */
export const FORMAT = 1;

export const format: z.ZodType<number> = z
  .preprocess(
    unquote,
    z.int().min(1).max(FORMAT, `is newer than this release reads (${FORMAT}): update Phasebreak`).meta(AS_NUMBER),
  )
  .describe('The version of the file format.');

import svgpath from 'svgpath';
import { z } from 'zod';

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;
const NUMBERS_TAKEN: Readonly<Record<string, number>> = { m: 2, l: 2, t: 2, h: 1, v: 1, q: 4, s: 4, c: 6, z: 0 };

function pathErrorOf(path: string): string | undefined {
  const stray = /[^mlhvqtcsaze\d\s.,+-]/i.exec(path);
  if (stray) return `is not SVG path data: it holds "${stray[0]}"`;
  if (!/^\s*m/i.test(path)) return 'must start with M, as in "M0 0 L50 0 L25 -40 Z"';
  for (const [whole, command = '', rest = ''] of path.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    // An arc's flags may be written with no space between them, so its numbers cannot be counted this way.
    const taken = NUMBERS_TAKEN[command.toLowerCase()];
    const given = rest.match(NUMBER)?.length ?? 0;
    if (taken === undefined || (taken === 0 ? given === 0 : given > 0 && given % taken === 0)) continue;
    return `has ${given} numbers in "${whole.trim().slice(0, 40)}", where ${command} takes ${taken} at a time`;
  }
  return undefined;
}

/** The error that a full SVG parser finds in a path. Unlike `pathData`, it checks arcs. */
export function pathParseError(path: string): string | undefined {
  return (svgpath(path) as { err?: string }).err?.replace('SvgPath: ', '');
}

/** Validates path data, because a browser silently draws an invalid path only up to the error. */
export const pathData: z.ZodType<string> = z
  .string()
  .max(100_000)
  .superRefine((path, context) => {
    const message = pathErrorOf(path);
    if (message) context.addIssue({ code: 'custom', message });
  })
  .meta({ pattern: String.raw`^\s*[Mm][MLHVQTCSAZEmlhvqtcsaze\d\s.,+-]*$` });

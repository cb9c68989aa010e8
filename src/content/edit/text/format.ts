import { isContainer, isMap } from '../../source/source-map.ts';

// New values are written the way the shipped files are: sections as blocks, and small things on one line.

// Notation such as 5L or 236S is plain too; 2E1 would be a number.
const PLAIN = /^([a-z_][\w.+-]*( [\w.+-]+)*|\d+[LMHSE])$/i;
const RESERVED = /^(true|false|null)$/i;

export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isMap(value)) {
    const entries = Object.entries(value).map(([key, inner]) => `${inline(key)}: ${inline(inner)}`);
    return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
  }
  if (typeof value !== 'string') return String(value);
  return PLAIN.test(value) && !RESERVED.test(value) ? value : JSON.stringify(value);
}

function holdsMap(value: unknown): boolean {
  return isContainer(value) && Object.values(value).some((inner) => isMap(inner) || holdsMap(inner));
}

/** The lines of a value in block style, or none if it belongs inline after its key. */
export function blockLines(value: unknown, indent: string): string[] {
  if (!isContainer(value) || !holdsMap(value)) return [];
  const lines = Array.isArray(value)
    ? value.map((item) => `- ${inline(item)}`)
    : Object.entries(value).flatMap(([key, inner]) => entryLines(key, inner, indent));
  return lines.map((line) => indent + line);
}

export function entryLines(key: string, value: unknown, indent: string): string[] {
  const lines = blockLines(value, indent);
  return lines.length > 0 ? [`${inline(key)}:`, ...lines] : [`${inline(key)}: ${inline(value)}`];
}

import { isMap } from '../../content/source/source-map.ts';
import { inline, oneLine } from '../yaml-text.ts';
import type { Data } from './units.ts';

// Writes YAML as the shipped fighters are written: one line for whatever fits on one.

const WIDTH = 120;
const INDENT = '  ';

/** Drops the keys whose values are undefined, at every depth. */
export function defined(data: Data): Data {
  return JSON.parse(JSON.stringify(data));
}

/** Lines of words, the first after `prefix` and the others after `laterPrefix`. */
function wrapped(text: string, prefix: string, laterPrefix = prefix): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push((last === undefined ? prefix : laterPrefix) + word);
  }
  return lines;
}

/** Text from a character's files, as comment lines that nothing in it can break out of. */
export function commentLines(text: string, indent = ''): string[] {
  return wrapped(oneLine(text), `${indent}# `, `${indent}# ${INDENT}`);
}

function isWord(value: unknown): boolean {
  return typeof value === 'string' && /^\w+$/.test(value) && inline(value) === value;
}

function itemLines(item: unknown, indent: string): string[] {
  // An action is a map with one key, which needs no braces.
  const isAction = isMap(item) && Object.keys(item).length === 1;
  const line = `${indent}- ${inline(item)}`;
  if (!isMap(item) || (line.length <= WIDTH && !isAction)) return [line];
  const [first = '', ...rest] = mapLines(item, indent + INDENT);
  return [`${indent}- ${first.trimStart()}`, ...rest];
}

function entryLines(key: string, value: unknown, indent: string): string[] {
  const heading = `${indent}${inline(key)}:`;
  const line = `${heading} ${inline(value)}`;
  const isLongList = Array.isArray(value) && value.length > 1 && value.some(isMap);
  if (line.length <= WIDTH && !isLongList) return [line];
  if (Array.isArray(value) && value.every(isWord))
    return [`${heading} [`, ...wrapped(`${value.join(', ')},`, indent + INDENT), `${indent}]`];
  if (Array.isArray(value)) return [heading, ...value.flatMap((item) => itemLines(item, indent + INDENT))];
  return isMap(value) ? [heading, ...mapLines(value, indent + INDENT)] : [line];
}

export function mapLines(data: object, indent = ''): string[] {
  return Object.entries(defined({ ...data })).flatMap(([key, value]) => entryLines(key, value, indent));
}

/** An entry of `moves` or `entities`, with comments under its id. */
export function definitionLines(id: string, data: Data, comments: readonly string[]): string[] {
  return [`${INDENT}${inline(id)}:`, ...comments, ...mapLines(data, INDENT + INDENT)];
}

import type { z } from 'zod';
import { type Place, suggest } from './diagnostics.ts';
import { isContainer, isMap, placeOf, placeOfKey } from './source-map.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

/** A zod issue reworded for authors, with the path of the invalid value. */
export interface SchemaError {
  readonly path: Path;
  readonly place: Place;
  readonly message: string;
  readonly fix: string | undefined;
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (isContainer(value) ? value[String(key)] : undefined), data);
}

const KINDS: Readonly<Record<string, string>> = {
  int: 'a whole number',
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a map',
  record: 'a map',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isMap(value)) return 'a map';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

/** Keys that a message names together with their parent, since they are ambiguous alone. */
const VAGUE_KEYS: ReadonlySet<PropertyKey> = new Set(['value', 'start_phase', 'end_phase', 'x', 'y', 'hit', 'block']);

function label(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return 'the file';
  const name = typeof last === 'number' ? `item ${last + 1}` : `"${String(last)}"`;
  return path.length > 1 && (typeof last === 'number' || VAGUE_KEYS.has(last))
    ? `${name} of ${label(path.slice(0, -1))}`
    : name;
}

/** The keys that the schemas allow in the map at `path`. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const def = (schema as z.core.$ZodTypes)._zod.def;
  const [key, ...rest] = path;
  switch (def.type) {
    case 'object': {
      if (key === undefined) return Object.keys(def.shape);
      const inner = def.shape[String(key)] ?? def.catchall;
      return inner ? keysAt(inner, rest) : [];
    }
    case 'record':
      return key === undefined ? [] : keysAt(def.valueType, rest);
    case 'array':
      return typeof key === 'number' ? keysAt(def.element, rest) : [];
    case 'union':
      return def.options.flatMap((option) => keysAt(option, path));
    case 'pipe':
      return keysAt(def.out, path);
    case 'lazy':
      return keysAt(def.getter(), path);
    default:
      return 'innerType' in def ? keysAt(def.innerType, path) : [];
  }
}

/** The types that were expected, or undefined if the value has the right type and fails for another reason. */
function expectations(issue: Issue, value: unknown): string[] | undefined {
  if (issue.path.length > 0) return undefined;
  if (issue.code === 'invalid_type') {
    return issue.expected === 'int' && typeof value === 'number'
      ? undefined
      : [KINDS[issue.expected] ?? issue.expected];
  }
  if (issue.code === 'invalid_value') return typeof value === 'string' ? undefined : issue.values.map(String);
  if (issue.code !== 'invalid_union') return undefined;
  const inner = issue.errors.map(([first]) => first && expectations(first, value));
  return inner.every((kinds) => kinds !== undefined) ? inner.flat() : undefined;
}

function wrongKind(name: string, kinds: readonly string[], value: unknown, place: Place): [string, string] {
  const expected = [...new Set(kinds)].join(' or ');
  const hash = /:\s*(#[0-9a-f]{3,8})\b/i.exec(place.text)?.[1];
  if (value === undefined) return [`${name} is missing`, `add it: it must be ${expected}`];
  if (value === null && hash) return [`${name} is empty, because # starts a comment`, `put it in quotes: "${hash}"`];
  if (value === null) return [`${name} has no value`, `give it ${expected}, or remove the key`];
  // No number has three decimals, so these commas group thousands.
  if (typeof value === 'string' && /^-?[1-9]\d{0,2}(,\d{3})+$/.test(value)) {
    return [`${name} has a comma in its number`, `write ${value.replaceAll(',', '')}`];
  }
  if (typeof value === 'string' && /^-?\d+,\d+$/.test(value)) {
    return [`${name} has a decimal comma`, `write ${value.replace(',', '.')}`];
  }
  return [`${name} must be ${expected}, not ${show(value)}`, `write ${expected} here`];
}

function outOfRange(
  issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall,
  name: string,
  value: unknown,
): [string, string] {
  const bound = issue.code === 'too_big' ? `at most ${issue.maximum}` : `at least ${issue.minimum}`;
  if (Array.isArray(value)) {
    const comma = issue.code === 'too_big' ? ', with a point for decimals (1.5, not 1,5)' : '';
    return [`${name} must have ${bound} items, not ${value.length}`, `list ${bound}${comma}`];
  }
  if (issue.origin === 'string') return [`${name} must be ${bound} characters long`, 'change the text'];
  return [`${name} must be ${bound}, not ${show(value)}`, `use a number that is ${bound}`];
}

/** Replaces zod's default messages, so that a schema's custom message can be told apart. */
export const DEFAULT_MESSAGE = 'is not valid';

function wording(issue: Issue, name: string, value: unknown, place: Place): [string, string | undefined] {
  if (issue.message !== DEFAULT_MESSAGE) {
    const [what, fix] = issue.message.split(/: (.*)/s);
    return [`${name} ${what}`, fix];
  }
  const kinds = expectations({ ...issue, path: [] }, value);
  if (kinds) return wrongKind(name, kinds, value, place);
  switch (issue.code) {
    case 'invalid_type':
      return [`${name} must be a whole number, not ${show(value)}`, `round it to ${Math.round(Number(value))}`];
    case 'invalid_value':
      return [`${name} cannot be ${show(value)}`, suggest(String(value), issue.values.map(String))];
    case 'too_big':
    case 'too_small':
      return outOfRange(issue, name, value);
    default:
      return [`${name} ${DEFAULT_MESSAGE}`, undefined];
  }
}

/** Suggest spellings for only this many unknown keys in one map, since each search is slow. */
const SUGGESTED = 100;

export function schemaErrorsOf(issue: Issue, schema: z.core.$ZodType, data: object, base: Path = []): SchemaError[] {
  const path = [...base, ...issue.path];
  const value = valueAt(data, path);

  if (issue.code === 'unrecognized_keys' && isMap(value)) {
    const known = new Set(keysAt(schema, path));
    return issue.keys.map((key, index) => {
      // In { x: 1,5 } the 5 is read as a key of its own.
      const isComma = /^\d+$/.test(key) && value[key] === null;
      const [message, fix] = isComma
        ? ['a decimal comma splits this number in two', 'write decimals with a point, as in 1.5']
        : /^\w+:/.test(key) && value[key] === null
          ? [`there is no space after the colon in "${key}"`, `write ${key.replace(':', ': ')}`]
          : [`unknown key "${key}" in ${label(path)}`, index < SUGGESTED ? suggest(key, known) : undefined];
      return { path: [...path, key], place: placeOfKey(value, key), message, fix };
    });
  }

  if (issue.code === 'invalid_union') {
    // Report against the union member that the author probably meant: the right type, with the fewest issues.
    const size = (issues: Issue[]): number =>
      issues.reduce((sum, one) => sum + ('keys' in one ? one.keys.length : 1), 0);
    const [meant] = issue.errors
      .filter(([first]) => first && !expectations(first, value))
      .sort((a, b) => size(a) - size(b));
    if (meant) return meant.flatMap((inner) => schemaErrorsOf(inner, schema, data, path));
  }

  const parent = path.length > 0 ? valueAt(data, path.slice(0, -1)) : data;
  const place = placeOf(isContainer(parent) ? parent : data, path.at(-1)?.toString());
  const [message, fix] = wording(issue, label(path), value, place);
  const owner =
    value === undefined && path.length > 1 && !VAGUE_KEYS.has(path.at(-1) ?? '')
      ? ` from ${label(path.slice(0, -1))}`
      : '';
  return [{ path, place, message: message + owner, fix }];
}

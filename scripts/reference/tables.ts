import type { z } from 'zod';
import { canonicalNameOf } from '../../src/content/edit/help/aliases.ts';

type Schema = z.core.$ZodType;

interface Annotated {
  meta?(): { description?: string; kind?: string } | undefined;
}

function defOf(schema: Schema): z.core.$ZodTypes['_zod']['def'] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

/** The schema and what it wraps, outermost first. */
function layersOf(schema: Schema): Schema[] {
  const def = defOf(schema);
  const inner = def.type === 'pipe' ? def.out : 'innerType' in def ? def.innerType : undefined;
  return inner ? [schema, ...layersOf(inner)] : [schema];
}

function metaOf(schema: Schema, key: 'description' | 'kind'): string | undefined {
  return layersOf(schema)
    .map((layer) => (layer as Annotated).meta?.()?.[key])
    .find(Boolean);
}

function coreOf(schema: Schema): ReturnType<typeof defOf> {
  return defOf(layersOf(schema).at(-1) ?? schema);
}

const LONGEST_CHOICE = 9;

function kindOf(schema: Schema): string {
  const def = coreOf(schema);
  const named = metaOf(schema, 'kind');
  if (named) return named;
  switch (def.type) {
    case 'enum': {
      const words = Object.values(def.entries);
      return words.length > LONGEST_CHOICE ? 'name' : words.map((word) => `\`${word}\``).join(', ');
    }
    case 'union': {
      const kinds = [...new Set(def.options.map(kindOf))].filter(Boolean);
      return kinds
        .map((kind) => (kinds.includes(kind.replace(/^list of /, '')) && kind.startsWith('list') ? 'a list' : kind))
        .join(' or ');
    }
    case 'array':
      return `list of ${kindOf(def.element)}`;
    case 'tuple':
      return '`[from, to]`';
    case 'record':
      return 'map of your names';
    default:
      return { object: 'map', string: 'text', boolean: 'yes/no', number: 'number' }[def.type as string] ?? '';
  }
}

/** The keys of the map that a schema takes, alone or in a list. */
export function keysOf(schema: Schema): Record<string, Schema> {
  const def = coreOf(schema);
  if (metaOf(schema, 'kind')) return {};
  if (def.type === 'object') return def.shape;
  if (def.type === 'array') return keysOf(def.element);
  return def.type === 'union' ? Object.assign({}, ...def.options.map(keysOf)) : {};
}

export function table(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(heading), line(heading.map(() => '---')), ...rows.map(line)].join('\n');
}

export interface KeyOptions {
  readonly omit?: readonly string[];
  /** Keys whose own keys are listed elsewhere. */
  readonly closed?: readonly string[];
}

function keyRows(keys: Record<string, Schema>, prefix: string, options: KeyOptions): string[][] {
  return Object.entries(keys).flatMap(([key, schema]) => {
    const path = prefix + key;
    if (options.omit?.includes(path)) return [];
    const isOtherName = canonicalNameOf(key, metaOf(schema, 'description')) !== undefined;
    const inner = isOtherName || options.closed?.includes(path) ? {} : keysOf(schema);
    const names = Object.keys(inner);
    // Points, boxes and parts of a move are explained once, so their keys are only named.
    const isPlain =
      names.length > 0 &&
      names.every(
        (name) => ['x', 'y', 'frames', 'during'].includes(name) || !metaOf(inner[name] ?? schema, 'description'),
      );
    const kind = isPlain ? kindOf(schema).replace('map', `\`{ ${names.join(', ')} }\``) : kindOf(schema);
    const row = [`\`${path}\``, kind, metaOf(schema, 'description') ?? ''];
    return [row, ...(isPlain ? [] : keyRows(inner, `${path}.`, options))];
  });
}

export function keyTable(schema: Schema | Record<string, Schema>, options: KeyOptions = {}): string {
  const keys = '_zod' in schema ? keysOf(schema as Schema) : schema;
  return table(['Key', 'Value', 'Meaning'], keyRows(keys, '', options));
}

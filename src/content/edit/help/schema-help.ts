import { z } from 'zod';
import { pcamFileSchema } from '../../pcam/schema.ts';
import { rulesSchema } from '../../rules/schema.ts';
import { characterSchema } from '../../schema/character.ts';
import type { Path } from '../text/data.ts';
import { canonicalNameOf } from './aliases.ts';

// Completion and hover help for the editor, read from the zod schemas.

type Schema = z.core.$ZodType;
type Definition = z.core.$ZodTypes['_zod']['def'];

export interface KeyHelp {
  readonly name: string;
  readonly meaning: string;
  /** The type of its value, in words. */
  readonly takes: string;
}

function definitionOf(schema: Schema): Definition {
  return (schema as z.core.$ZodTypes)._zod.def;
}

/** The schema, all that it wraps and all its alternatives, outermost first. */
function unfold(schema: Schema): Schema[] {
  const def = definitionOf(schema);
  if (def.type === 'union') return [schema, ...def.options.flatMap(unfold)];
  if (def.type === 'pipe') return [schema, ...unfold(def.out)];
  if (def.type === 'lazy') return [schema, ...unfold(def.getter())];
  return 'innerType' in def ? [schema, ...unfold(def.innerType)] : [schema];
}

function inside(schema: Schema, step: string | number): Schema[] {
  const def = definitionOf(schema);
  if (typeof step === 'number')
    return def.type === 'array' ? [def.element] : def.type === 'tuple' ? def.items.slice(step, step + 1) : [];
  if (def.type === 'record') return [def.valueType];
  return def.type === 'object' && Object.hasOwn(def.shape, step) ? [def.shape[step] as Schema] : [];
}

function notesOf(schemas: readonly Schema[], key: 'description' | 'kind'): string | undefined {
  return schemas.map((schema) => z.globalRegistry.get(schema)?.[key]).find((note) => typeof note === 'string');
}

function wordsOf(schema: Schema): string[] {
  const def = definitionOf(schema);
  if (def.type === 'enum') return Object.values(def.entries).map(String);
  return def.type === 'boolean' ? ['true', 'false'] : [];
}

const NOUNS: Readonly<Record<string, string>> = {
  object: 'a map',
  record: 'a map of your names',
  array: 'a list',
  tuple: 'a pair',
  string: 'text',
};
const LONGEST_CHOICE = 10;

function nounsOf(schema: Schema): string[] {
  if (schema instanceof z.ZodNumber) {
    const isBounded = Number.isFinite(schema.minValue) && Number.isFinite(schema.maxValue);
    return [isBounded ? `a number from ${schema.minValue} to ${schema.maxValue}` : 'a number'];
  }
  const def = definitionOf(schema);
  const keys = def.type === 'object' ? Object.keys(def.shape) : [];
  if (keys.length > 0 && keys.length <= LONGEST_CHOICE) return [`{ ${keys.join(', ')} }`];
  const words = wordsOf(schema);
  return words.length > LONGEST_CHOICE ? ['a name'] : [...words, NOUNS[def.type] ?? []].flat();
}

export class SchemaHelp {
  private readonly root: Schema;

  /** A file named as the rules are may be a part of a character, so the caller says which it is. */
  constructor(file: string, isRules = false) {
    this.root = isRules ? rulesSchema : /\.pcam\.ya?ml$/i.test(file) ? pcamFileSchema : characterSchema;
  }

  private schemasAt(path: Path): Schema[] {
    return path.reduce(
      (schemas, step) => schemas.flatMap((schema) => inside(schema, step)).flatMap(unfold),
      unfold(this.root),
    );
  }

  /** `expression`, `script` and the like, for values that the schemas name. */
  kindAt(path: Path): string | undefined {
    return notesOf(this.schemasAt(path), 'kind');
  }

  help(path: Path): KeyHelp | undefined {
    const schemas = this.schemasAt(path);
    if (schemas.length === 0) return undefined;
    // An attack's number may be an expression too, and is still first of all a number.
    const named = schemas.findIndex((schema) => notesOf([schema], 'kind'));
    const numbers = schemas.slice(0, named).filter((schema) => schema instanceof z.ZodNumber);
    const nouns = named < 0 ? schemas.flatMap(nounsOf) : [...numbers.flatMap(nounsOf), notesOf(schemas, 'kind')];
    const takes = [...new Set(nouns)].join(' | ');
    const name = String(path.at(-1));
    const description = notesOf(schemas, 'description') ?? '';
    const usual = canonicalNameOf(name);
    return { name, meaning: usual ? `Another name for \`${usual}\`. ${description}` : description, takes };
  }

  /** The keys to offer as completions, without aliases. */
  keys(path: Path): KeyHelp[] {
    const names = this.schemasAt(path)
      .map(definitionOf)
      .flatMap((def) => (def.type === 'object' ? Object.keys(def.shape) : []));
    return [...new Set(names)]
      .flatMap((name) => this.help([...path, name]) ?? [])
      .filter(({ name, meaning }) => canonicalNameOf(name, meaning) === undefined);
  }

  words(path: Path): string[] {
    return [...new Set(this.schemasAt(path).flatMap(wordsOf))];
  }
}

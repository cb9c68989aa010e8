import { loosePattern } from './loose-pattern.ts';
import { isMap } from './source/source-map.ts';

// The loader tidies a value before it checks it, so that "4" is a number and `Light` is `light`, and zod's JSON Schema
// describes only the tidy value. Each such field has a note in its `meta`, which is turned into JSON Schema here.

type Node = Record<string, unknown>;

interface Notes {
  /** How the loader tidies the value. */
  readonly spelling?: 'number' | 'truth' | 'text' | 'word';
  /** For one line of text: the text that is of the right length once its spaces are tidied. */
  readonly linePattern?: string;
  /** A lower-case pattern that the text must match, in any letter case. */
  readonly anyCase?: string;
  /** The same, for text whose spaces are all ignored. */
  readonly anySpacing?: string;
  /** What YAML makes of a word that is written without quotes. */
  readonly unquoted?: boolean;
}

const WHOLE = String.raw`[+-]?(\d+(\.0*)?|\.0+)|±\s*0`;
const DECIMAL = String.raw`[+-]?(\d+(\.\d*)?|\.\d+)|±\s*0`;

function wordPattern(words: unknown): string {
  const escaped = [words].flat().map((word) => String(word).replace(/[^\w]/g, '\\$&'));
  return escaped.join('|').replaceAll('_', '(_|\\s+)');
}

class Speller {
  /** Each pattern is long, and is used many times. */
  readonly definitions: Node = {};
  private readonly names = new Map<string, string>();

  spell(node: Node): Node {
    const { spelling, linePattern, anyCase, anySpacing, unquoted, description, ...rest } = node as Node & Notes;
    const { default: usual, ...tidy } = rest;
    const help = { description, default: usual };
    const bare = unquoted === undefined ? [] : [{ const: unquoted }];
    // A reference repeats the notes of what it refers to.
    if (tidy.type === undefined) return bare.length > 0 ? { ...help, anyOf: [tidy, ...bare] } : { ...help, ...tidy };
    if (anyCase) return { ...help, type: 'string', pattern: loosePattern(anyCase) };
    if (anySpacing) return { ...help, type: 'string', pattern: loosePattern(anySpacing, true) };
    if (linePattern) return { ...help, anyOf: [{ type: 'string', pattern: linePattern }, { type: 'number' }] };
    if (!spelling) return withBareHits(node);
    return { ...help, anyOf: [tidy, this.otherSpelling(spelling, tidy), ...bare] };
  }

  private otherSpelling(spelling: Notes['spelling'], tidy: Node): Node {
    if (spelling === 'number') return this.text(tidy.type === 'integer' ? WHOLE : DECIMAL);
    if (spelling === 'truth') return this.text('true|false|yes|no');
    return spelling === 'word' ? this.text(wordPattern(tidy.enum)) : { type: 'number' };
  }

  private text(source: string): Node {
    const name = this.names.get(source) ?? `spelling${this.names.size}`;
    this.names.set(source, name);
    this.definitions[name] ??= { type: 'string', pattern: loosePattern(source) };
    return { $ref: `#/definitions/${name}` };
  }
}

/** In `{ active: 2,3 }` an editor takes the 3 for a key, where the loader reads the frames of a second hit. */
function withBareHits(node: Node): Node {
  const hasFrames = isMap(node.properties) && 'active' in node.properties && 'startup' in node.properties;
  return hasFrames ? { ...node, patternProperties: { '^\\(?\\d': { type: 'null' } } } : node;
}

/** A JSON Schema that accepts each value in every spelling that the loader does. */
export function withSpellings(schema: object): object {
  const speller = new Speller();
  // The keys of these maps are names, and not keywords.
  const visit = (key: string, value: unknown): unknown =>
    isMap(value) && !['properties', 'definitions', 'default'].includes(key) ? speller.spell(value) : value;
  const spelled = JSON.parse(JSON.stringify(schema), visit);
  return { ...spelled, definitions: { ...spelled.definitions, ...speller.definitions } };
}

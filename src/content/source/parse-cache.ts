import { type Document, LineCounter, parseDocument } from 'yaml';

/** A parsed YAML document. It is cached and shared, so it must not be changed. */
export interface ParsedYaml {
  readonly document: Document.Parsed;
  readonly lineCounter: LineCounter;
}

/** The cache's size in characters of source text: about twice the game's own files. */
const CACHE_SIZE = 1_000_000;

const recent = new Map<string, ParsedYaml>();
let length = 0;

function parse(source: string): ParsedYaml {
  const lineCounter = new LineCounter();
  // The reader finds duplicate keys; the parser's own search takes minutes on a large map.
  const options = { lineCounter, stringKeys: true, prettyErrors: false, merge: false, uniqueKeys: false };
  return { document: parseDocument(source, options), lineCounter };
}

/** Parses through an LRU cache, because parsing is most of a load and an edit leaves most files unchanged. */
export function parseCached(source: string): ParsedYaml {
  const syntax = recent.get(source) ?? parse(source);
  if (!recent.delete(source)) length += source.length;
  recent.set(source, syntax);
  for (const oldest of recent.keys()) {
    if (length <= CACHE_SIZE) break;
    recent.delete(oldest);
    length -= oldest.length;
  }
  return syntax;
}

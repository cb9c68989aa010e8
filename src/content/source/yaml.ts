import { isAlias, isMap, isNode, isScalar, isSeq, type Node } from 'yaml';
import { decode, garbledAt } from './decode.ts';
import { type Place, type Report, startOf, suggest } from './diagnostics.ts';
import { parseCached } from './parse-cache.ts';
import { isMap as isPlainMap, placeOf, placeOfKey, type SourceMap, setSourceMap, sourceMapOf } from './source-map.ts';
import { bracketDeeperThan, reportYamlErrors } from './yaml-errors.ts';

/** Far above real use; they keep a hostile or runaway file from hanging the game. */
const FILE_LIMITS = { bytes: 2_000_000, depth: 48, values: 500_000 } as const;

const TOO_DEEP = `nested more than ${FILE_LIMITS.depth} levels deep`;

class TooLarge extends Error {
  readonly place: Place;
  constructor(place: Place, message: string) {
    super(message);
    this.place = place;
  }
}

/** Converts YAML nodes to plain data with source maps. */
class Reader {
  private readonly anchors = new Map<string, Node>();
  private readonly targets = new Map<Node, Node | undefined>();
  private values = 0;
  private readonly report: Report;
  private readonly placeAt: (offset: number) => Place;

  constructor(report: Report, placeAt: (offset: number) => Place) {
    this.report = report;
    this.placeAt = placeAt;
  }

  private place(node: unknown): Place {
    return this.placeAt((isNode(node) && node.range?.[0]) || 0);
  }

  read(node: unknown, depth: number, heading?: Place): unknown {
    if (!isNode(node)) return null;
    if (depth > FILE_LIMITS.depth) {
      throw new TooLarge(this.place(node), `${TOO_DEEP}, or inside itself`);
    }
    if (++this.values > FILE_LIMITS.values) {
      throw new TooLarge(this.place(node), `more than ${FILE_LIMITS.values} values once aliases are expanded`);
    }
    if (isAlias(node)) {
      // An anchor's name can be reused, so an alias keeps the target it had when first met.
      if (!this.targets.has(node)) this.targets.set(node, this.anchors.get(node.source));
      const target = this.targets.get(node);
      if (target) return this.read(target, depth + 1, heading);
      const fix = suggest(node.source, this.anchors.keys()) ?? `mark a value above with &${node.source}, or quote this`;
      this.report.error(this.place(node), `the alias *${node.source} has no anchor before it`, fix);
      return undefined;
    }
    if (node.anchor && !this.targets.has(node)) {
      this.anchors.set(node.anchor, node);
      this.targets.set(node, node);
    }
    if (isScalar(node)) {
      if (typeof node.value === 'object' && node.value !== null) {
        this.report.error(
          this.place(node),
          'a value cannot be binary data or a date',
          'take away its !! tag, or quote it',
        );
        return undefined;
      }
      // YAML reads `2E1` as the number 20, but here it is input notation.
      const looksLikeNotation = typeof node.value === 'number' && /^\d+e\d+$/i.test(node.source ?? '');
      return looksLikeNotation ? node.source : node.value;
    }
    const sourceMap: SourceMap = { place: heading ?? this.place(node), entries: new Map() };
    const value = isSeq(node) ? this.readList(node.items, depth, sourceMap) : this.readMap(node, depth, sourceMap);
    setSourceMap(value, sourceMap);
    return value;
  }

  private readList(items: readonly unknown[], depth: number, sourceMap: SourceMap): unknown[] {
    return items.map((item, index) => {
      sourceMap.entries.set(String(index), { key: this.place(item), value: this.place(item) });
      return this.read(item, depth + 1);
    });
  }

  private readMap(node: Node, depth: number, sourceMap: SourceMap): object {
    const entries = new Map<string, unknown>();
    const given = new Map<string, Place>();
    let previous = '';
    for (const pair of isMap(node) ? node.items : []) {
      const key = isScalar(pair.key) ? String(pair.key.value) : '';
      // In { active: 2,3 } YAML takes the 3 for a key. Active frames have no decimals, so it is the next hit's.
      if (previous === 'active' && pair.value === null && /^\(?\d/.test(key)) {
        entries.set(previous, `${entries.get(previous)},${key}`);
        continue;
      }
      previous = key;
      const keyPlace = this.place(pair.key);
      const value = this.read(pair.value, depth + 1, keyPlace);
      const earlier = given.get(key);
      // In { x: 1,5, y: 2,5 } the halves are read as keys, and the schema names the cause.
      if (earlier && key !== '<<' && pair.value !== null) {
        const message = `duplicate key "${key}": line ${earlier.line} gives it too`;
        this.report.error(keyPlace, message, 'rename one of them, or remove one');
      }
      given.set(key, keyPlace);
      if (key === '__proto__') {
        this.report.error(keyPlace, '__proto__ cannot be a key', 'choose another name');
      } else if (key === '<<') {
        this.mergeInto(entries, sourceMap, value, keyPlace);
      } else if (value !== undefined) {
        entries.set(key, value);
        sourceMap.entries.set(key, { key: keyPlace, value: value === null ? keyPlace : this.place(pair.value) });
      }
    }
    return Object.fromEntries(entries);
  }

  private mergeInto(entries: Map<string, unknown>, sourceMap: SourceMap, value: unknown, place: Place): void {
    for (const source of [value ?? []].flat()) {
      if (!isPlainMap(source)) {
        this.report.error(place, 'a merge key needs a map', 'write <<: *name, where &name marks a map');
        continue;
      }
      for (const key of sourceMapOf(source)?.entries.keys() ?? []) {
        if (entries.has(key)) continue;
        entries.set(key, source[key]);
        sourceMap.entries.set(key, { key: placeOfKey(source, key), value: placeOf(source, key) });
      }
    }
  }
}

/** A file's data, or undefined when it cannot be read as a YAML map or list. */
export function parseYaml(file: string, bytes: Uint8Array, report: Report): object | undefined {
  if (bytes.length > FILE_LIMITS.bytes) {
    report.error(startOf(file), `the file is larger than ${FILE_LIMITS.bytes} bytes`, 'split it with "include"');
    return undefined;
  }
  const source = decode(bytes);
  const lines = source.split('\n');

  try {
    // The parser would take a minute to find this out. The margin is for brackets in plain text.
    const tooDeep = bracketDeeperThan(source, 10 * FILE_LIMITS.depth);
    if (tooDeep !== undefined) {
      const line = source.slice(0, tooDeep).split('\n').length;
      throw new TooLarge({ file, line, column: 1, text: lines[line - 1] ?? '' }, TOO_DEEP);
    }
    const { document, lineCounter } = parseCached(source);
    const placeAt = (offset: number): Place => {
      const { line, col } = lineCounter.linePos(offset);
      return { file, line: Math.max(1, line), column: Math.max(1, col), text: lines[line - 1] ?? '' };
    };
    const overflow = document.errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION');
    if (overflow) throw new TooLarge(placeAt(overflow.pos[0]), TOO_DEEP);
    reportYamlErrors(source, document.errors, placeAt, report);
    if (document.errors.length > 0) return undefined;
    const garbled = garbledAt(bytes, source);
    if (garbled !== undefined) {
      const message = 'the file is not UTF-8, and this text looks wrong when read as Windows-1252';
      report.warning(placeAt(garbled), message, 'save the file as UTF-8');
    }
    const data = new Reader(report, placeAt).read(document.contents, 0);
    if (typeof data === 'object' && data !== null) return data;
    report.error(
      placeAt(0),
      data === null ? 'the file is empty' : 'the file holds no keys',
      'write "key: value" lines',
    );
  } catch (error) {
    if (error instanceof TooLarge) report.error(error.place, error.message, 'simplify the file');
    else if (error instanceof RangeError) report.error(startOf(file), TOO_DEEP, 'simplify the file');
    else throw error;
  }
  return undefined;
}

import {
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  type Pair,
  parseDocument,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Path } from './data.ts';

export type Collection = YAMLMap | YAMLSeq;

export interface TextEdit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Edits at the same offset are applied in the order given. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const ordered = edits.toSorted((a, b) => a.from - b.from);
  return ordered.reduceRight((rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to), text);
}

/** The one edit that turns a text into another. */
export function difference(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  let kept = 0;
  while (from < shorter && before[from] === after[from]) from++;
  while (from + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

export function keyOf({ key }: Pair): string {
  return isScalar(key) ? String(key.value) : '';
}

/** Finds the offsets and indentation of the nodes in a YAML text. */
export class YamlLayout {
  readonly text: string;
  readonly root: unknown;
  readonly lineBreak: string;
  /** One level of indentation, as this text has it. */
  readonly indent: string;

  constructor(text: string) {
    this.text = text;
    this.root = parseDocument(text, { stringKeys: true, merge: false }).contents;
    this.lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
    this.indent = /^\w+:\s*\n( +)\w/m.exec(text)?.[1] ?? '  ';
  }

  /** The map entry or list item at `path`, if it is written there and not only through an alias. */
  find(path: Path): unknown {
    return path.reduce<unknown>((item, step) => {
      const node = isPair(item) ? item.value : item;
      if (isMap(node)) return node.items.find((pair) => keyOf(pair) === String(step));
      return isCollection(node) ? node.items[Number(step)] : undefined;
    }, this.root);
  }

  start(item: unknown): number {
    if (isPair(item)) return this.start(item.key);
    return (isNode(item) && item.range?.[0]) || 0;
  }

  /** Just past its last character, before any comment. */
  end(item: unknown): number {
    if (isPair(item)) return this.end(item.value ?? item.key);
    if (isCollection(item) && !item.flow) return this.end(item.items.at(-1));
    return this.text.slice(0, (isNode(item) && item.range?.[1]) || 0).trimEnd().length;
  }

  lineEnd(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  /** A line break, and the spaces that line up with a block's entries. */
  nextLine(block: Collection): string {
    const start = this.start(isMap(block) ? block.items[0] : block);
    const before = this.text.slice(this.text.lastIndexOf('\n', start) + 1, start).replace('\ufeff', '');
    return this.lineBreak + ' '.repeat(before.length);
  }

  /** Whether a map's entries are separated by blank lines, as moves often are. */
  isSpaced({ items }: YAMLMap): boolean {
    const gaps = items.slice(1).map((item, index) => this.text.slice(this.end(items[index]), this.start(item)));
    return gaps.length > 0 && gaps.every((gap) => /\n\s*\n/.test(gap));
  }

  /** Adds an entry or item, given as its lines, after `previous` or as the first. */
  adding(parent: Collection, previous: unknown, lines: readonly string[]): TextEdit {
    const gap = parent.flow ? ', ' : this.nextLine(parent);
    const written = lines.join(gap);
    if (previous !== undefined) {
      const at = parent.flow ? this.end(previous) : this.lineEnd(this.end(previous));
      return { from: at, to: at, insert: gap + written };
    }
    const start = this.start(parent);
    const at = parent.flow ? start + 1 + this.text.slice(start + 1).search(/[^ ]/) : start;
    return { from: at, to: at, insert: written + gap };
  }

  /** Takes out one of several entries or items. */
  removing(parent: Collection, item: unknown): TextEdit {
    const items: unknown[] = parent.items;
    const previous = items[items.indexOf(item) - 1];
    const end = this.end(item);
    const blanks = (from: number, pattern: RegExp): number =>
      from + (pattern.exec(this.text.slice(from))?.[0].length ?? 0);
    if (previous === undefined) {
      const from = parent.flow ? blanks(this.start(parent) + 1, /^\s*/) : this.start(parent);
      return { from, to: parent.flow ? blanks(end, /^\s*,\s*/) : blanks(this.lineEnd(end), /^\s*/), insert: '' };
    }
    if (parent.flow) return { from: this.end(previous), to: end, insert: '' };
    const after = this.lineEnd(this.end(previous));
    // Comment lines above it stay.
    return { from: blanks(after, /^(\s*#.*)*/), to: this.lineEnd(end), insert: '' };
  }
}

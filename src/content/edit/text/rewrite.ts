import { isAlias, isCollection, isMap as isMapNode, isPair, isSeq, type Pair, type YAMLMap, type YAMLSeq } from 'yaml';
import { Report } from '../../source/diagnostics.ts';
import { isMap } from '../../source/source-map.ts';
import { parseYaml } from '../../source/yaml.ts';
import { isSame, type Path } from './data.ts';
import { blockLines, entryLines, inline } from './format.ts';
import { applyEdits, keyOf, type TextEdit, YamlLayout } from './layout.ts';

type Keys = Record<string, unknown>;

function gainsList(old: unknown, wanted: unknown): boolean {
  const isLong = (value: unknown): boolean => Array.isArray(value) && value.filter(isMap).length > 2;
  return isMap(old) && isMap(wanted) && Object.entries(wanted).some(([key, value]) => !(key in old) && isLong(value));
}

/** Computes the text edits that turn a YAML document's data into new data. */
class Rewrite {
  readonly edits: TextEdit[] = [];
  /** Removals are applied last and one at a time, since neighbours share commas and line breaks. */
  readonly removals: Path[] = [];
  private readonly layout: YamlLayout;

  constructor(layout: YamlLayout) {
    this.layout = layout;
  }

  value(node: unknown, old: unknown, wanted: unknown, path: Path): void {
    if (isSame(old, wanted)) return;
    const { layout } = this;
    // `[a: 1]` holds a map with no braces to add entries in.
    const isOpen = isCollection(node) && (!node.flow || '[{'.includes(layout.text.charAt(layout.start(node))));
    const canGrow = isOpen && node.items.length > 0;
    if (canGrow && isMapNode(node) && isMap(old) && isMap(wanted) && this.map(node, old, wanted, path)) return;
    if (canGrow && Array.isArray(wanted) && wanted.length > 0) {
      if (isSeq(node) && Array.isArray(old)) return void this.list(node, old, wanted, path);
      if (isMapNode(node) && !node.flow && isSame(old, wanted[0])) return void this.makeList(node, wanted.slice(1));
    }
    if (isAlias(node) && isMap(old) && isMap(wanted) && Object.keys(old).every((key) => key in wanted)) {
      const own = Object.entries(wanted).filter(([key, inner]) => !isSame(old[key], inner));
      this.replace(node, `{ <<: *${node.source}, ${inline(Object.fromEntries(own)).slice(2)}`);
    } else {
      // A block list may have the same indentation as its key, but its replacement may not.
      this.replace(node, (isSeq(node) && !node.flow ? '  ' : '') + inline(wanted));
    }
  }

  private replace(node: unknown, written: string): void {
    const [start, end] = [this.layout.start(node), this.layout.end(node)];
    this.edits.push(
      start < end ? { from: start, to: end, insert: written } : { from: end, to: end, insert: ` ${written}` },
    );
  }

  private makeList(node: YAMLMap, added: readonly unknown[]): void {
    const { layout } = this;
    const [from, to] = [layout.start(node), layout.lineEnd(layout.end(node))];
    const first = `- ${layout.text.slice(from, to).replace(/\n(?=.)/g, '\n  ')}`;
    this.edits.push({
      from,
      to,
      insert: [first, ...added.map((item) => `- ${inline(item)}`)].join(layout.nextLine(node)),
    });
  }

  private entry(node: YAMLMap, pair: Pair, old: unknown, wanted: unknown, path: Path): void {
    const { layout } = this;
    const [start, end] = [layout.start(pair.value), layout.end(pair)];
    const written = layout.text.slice(start, end);
    const isBlank = /^(\{ *\}|\[ *\])?$/.test(written);
    // Expand a one-line map to a block when it gains a long list, unless it has anchors or aliases that would be lost.
    const isOutgrown = /^\{[^\n&*]*$/.test(written) && !isBlank && gainsList(old, wanted);
    const lines =
      (isBlank || isOutgrown) && !node.flow && !isSame(old, wanted) ? blockLines(wanted, layout.indent) : [];
    if (lines.length === 0) return void this.value(pair.value, old, wanted, path);
    if (start < end)
      this.edits.push({ from: layout.text.slice(0, start).replace(/ +$/, '').length, to: end, insert: '' });
    this.edits.push(layout.adding(node, pair, lines));
  }

  /** Edits a map entry by entry, or returns false if it cannot. A key that comes from `<<` is overridden in place. */
  private map(node: YAMLMap, old: Keys, wanted: Keys, path: Path): boolean {
    const { layout } = this;
    const pairs = new Map(node.items.map((pair) => [keyOf(pair), pair]));
    const gone = Object.keys(old).filter((key) => !Object.hasOwn(wanted, key));
    if (Object.keys(wanted).length === 0 || (gone.length > 0 && pairs.has('<<'))) return false;
    let previous = pairs.get('<<');
    for (const [key, value] of Object.entries(wanted)) {
      const pair = pairs.get(key);
      if (pair) this.entry(node, pair, old[key], value, [...path, key]);
      else if (!Object.hasOwn(old, key) || !isSame(old[key], value)) {
        const lines = node.flow ? [`${inline(key)}: ${inline(value)}`] : entryLines(key, value, layout.indent);
        const isSection = lines.length > 1 && previous !== undefined && (path.length === 0 || layout.isSpaced(node));
        const edit = layout.adding(node, previous, lines);
        this.edits.push(isSection ? { ...edit, insert: layout.lineBreak + edit.insert } : edit);
      }
      if (pair && (!previous || layout.start(pair) > layout.start(previous))) previous = pair;
    }
    this.removals.push(...gone.map((key) => [...path, key]));
    return true;
  }

  private list(node: YAMLSeq, old: readonly unknown[], wanted: readonly unknown[], path: Path): void {
    const shorter = Math.min(old.length, wanted.length);
    let head = 0;
    let tail = 0;
    while (head < shorter && isSame(old[head], wanted[head])) head++;
    while (head + tail < shorter && isSame(old.at(-1 - tail), wanted.at(-1 - tail))) tail++;
    const split = shorter - tail;
    for (let index = head; index < split; index++)
      this.value(node.items[index], old[index], wanted[index], [...path, index]);
    const added = wanted.slice(split, wanted.length - tail).map((item) => (node.flow ? '' : '- ') + inline(item));
    if (added.length > 0) this.edits.push(this.layout.adding(node, node.items[split - 1], added));
    for (let index = old.length - tail - 1; index >= split; index--) this.removals.push([...path, index]);
  }
}

function remove(text: string, path: Path): string {
  const layout = new YamlLayout(text);
  const holder = layout.find(path.slice(0, -1));
  const parent = isPair(holder) ? holder.value : holder;
  return isCollection(parent) ? applyEdits(text, [layout.removing(parent, layout.find(path))]) : text;
}

/** A YAML file whose data can be changed while keeping its comments and layout. */
export class YamlText {
  /** As the loader reads it, with aliases and merge keys expanded. */
  readonly data: object;
  private readonly layout: YamlLayout;

  constructor(text: string) {
    const report = new Report();
    const data = parseYaml('', new TextEncoder().encode(text), report);
    if (!data || report.errors > 0)
      throw new SyntaxError(`The text cannot be edited: ${report.diagnostics[0]?.message}`);
    this.data = data;
    this.layout = new YamlLayout(text);
  }

  /** The text for new data. Editing through an alias leaves its anchor alone; editing an anchor affects its aliases. */
  withData(wanted: unknown): string {
    const rewrite = new Rewrite(this.layout);
    rewrite.value(this.layout.root, this.data, wanted, []);
    return rewrite.removals.reduce(remove, applyEdits(this.layout.text, rewrite.edits));
  }
}

/** A text with its top-level keys changed, or undefined if it is not valid YAML. */
export function rewritten(text: string, change: (data: Keys) => Keys): string | undefined {
  try {
    const parsed = new YamlText(text);
    return isMap(parsed.data) ? parsed.withData(change(parsed.data)) : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Document, stringify, visit } from 'yaml';
import { dataAt, withValue } from './data.ts';
import { applyEdits, difference } from './layout.ts';
import { rewritten, YamlText } from './rewrite.ts';

function set(text, path, value) {
  const parsed = new YamlText(text);
  return parsed.withData(withValue(parsed.data, path.split('.'), value));
}

const BOX = { x: [1, 2], y: [3, 4] };

// biome-ignore format: one case a line
const CASES = [
  ['a number in flow', 'a: {  x: [ 20,110 ] , y: 1} # c\n', 'a.x', [20, 95], 'a: {  x: [ 20,95 ] , y: 1} # c\n'],
  ['a number in a block list', 'x:\n  - 1 # back\n  # front\n  - 2   # c\n', 'x', [1, -7], 'x:\n  - 1 # back\n  # front\n  - -7   # c\n'],
  ['a quoted number', 'a: "4"\nb: "5"\n', 'a', 6, 'a: 6\nb: "5"\n'],
  ['nothing, for the same value', 'a: 1.50 # c\n', 'a', 1.5, 'a: 1.50 # c\n'],
  ['a new key in flow', 'a: { x: 1 } # c\n', 'a.y', 2, 'a: { x: 1, y: 2 } # c\n'],
  ['a new key before a trailing comma', 'a: {\n  x: 1, # c\n  }\n', 'a.y', 2, 'a: {\n  x: 1, y: 2, # c\n  }\n'],
  ['a new key in a block', 'a:\n  x: 1 # c\n\n# about b\nb: 1\n', 'a.y', BOX, 'a:\n  x: 1 # c\n  y: { x: [1, 2], y: [3, 4] }\n\n# about b\nb: 1\n'],
  ['a new key after prose', 'a:\n  x: |\n    one\n    two\n\nb: 1\n', 'a.y', 2, 'a:\n  x: |\n    one\n    two\n  y: 2\n\nb: 1\n'],
  ['a new key in a list item', '- a: 1\n  b: 2\n- c\n', '0.d', 3, '- a: 1\n  b: 2\n  d: 3\n- c\n'],
  ['a section, indented as the file is', 'a:\n    b: 1', 'm.jab.box', BOX, 'a:\n    b: 1\n\nm:\n    jab:\n        box: { x: [1, 2], y: [3, 4] }'],
  ['an entry among spaced ones', 'm:\n  a: 1\n\n  b: 2\n', 'm.c', { box: BOX }, 'm:\n  a: 1\n\n  b: 2\n\n  c:\n    box: { x: [1, 2], y: [3, 4] }\n'],
  ['an empty value', 'a: # c\nb:\n', 'a', 1, 'a: 1 # c\nb:\n'],
  ['an empty section', 'm: # c\nb: 1\n', 'm.jab', { box: BOX }, 'm: # c\n  jab:\n    box: { x: [1, 2], y: [3, 4] }\nb: 1\n'],
  ['empty braces', 'm: {} # c\n', 'm.box', BOX, 'm: # c\n  box: { x: [1, 2], y: [3, 4] }\n'],
  ['a long list, opening its line', 'a: { like: b } # c\n', 'a.k', [{ n: 1 }, { n: 2 }, { n: 3 }], 'a: # c\n  like: b\n  k:\n    - { n: 1 }\n    - { n: 2 }\n    - { n: 3 }\n'],
  ['a key in its order', 'p: { b: 1, d: 2 }\n', 'p', { a: 0, b: 1, c: 5, d: 2 }, 'p: { a: 0, b: 1, c: 5, d: 2 }\n'],
  ['keys out of flow', 'p: { a: 0, b: 1, c: 2, d: 3 }\n', 'p', { c: 2 }, 'p: { c: 2 }\n'],
  ['keys out of a block', 'p:\n  a: 0 # a\n  b: 1 # b\n  # note\n  c: 2\nq: 1\n', 'p', { b: 1 }, 'p:\n  b: 1 # b\n  # note\nq: 1\n'],
  ['an item between others', 'k:\n- { at: 0 } # c\n- { at: 1 }\n', 'k', [{ at: 0 }, { at: 0.5 }, { at: 1 }], 'k:\n- { at: 0 } # c\n- { at: 0.5 }\n- { at: 1 }\n'],
  ['a first item', 'k: [&a 1, *a]\n', 'k', [0, 1, 1], 'k: [0, &a 1, *a]\n'],
  ['a block map made a list', 'h:\n  x: 1 # c\n  y: 2\nz: 1\n', 'h', [{ x: 1, y: 2 }, { x: 3 }], 'h:\n  - x: 1 # c\n    y: 2\n  - { x: 3 }\nz: 1\n'],
  ['an anchor, and so its aliases', 'a: &n { x: &v 1 }\nb: *n\n', 'a.x', 2, 'a: &n { x: &v 2 }\nb: *n\n'],
  ['an alias of a map, alone', 'a: &n { x: [1, 2], y: 3 }\nb: *n # c\n', 'b.x.1', 9, 'a: &n { x: [1, 2], y: 3 }\nb: { <<: *n, x: [1, 9] } # c\n'],
  ['an alias of a list, alone', 'a: &n [1, 2]\nb: *n\n', 'b.0', 0, 'a: &n [1, 2]\nb: [0, 2]\n'],
  ['a merged key, as an override', 'a: &n\n  f: { s: 4, r: 7 }\nb:\n  <<: *n\n', 'b.f.s', 5, 'a: &n\n  f: { s: 4, r: 7 }\nb:\n  <<: *n\n  f: { s: 5, r: 7 }\n'],
  ['text that needs quotes', 'a: 1\n', 'b', ['[4]6H', '#fff', '2E1', '5L', 'true', 'a, b', '7'], 'a: 1\nb: ["[4]6H", "#fff", "2E1", 5L, "true", "a, b", "7"]\n'],
  ['a key that is a number', 'm:\n  236: { a: 1 }\n  66: { a: 1 }\n', 'm.66.a', 2, 'm:\n  236: { a: 1 }\n  66: { a: 2 }\n'],
  ['after a byte-order mark and accents', '\ufeffname: Zoë 🥊\n', 'a', 1, '\ufeffname: Zoë 🥊\na: 1\n'],
];

test.each(CASES)('writes %s', (_, text, path, value, expected) => {
  expect(set(text, path, value)).toBe(expected);
  expect(set(text.replaceAll('\n', '\r\n'), path, value)).toBe(expected.replaceAll('\n', '\r\n'));
});

test('leaves broken text alone', () => {
  expect(rewritten('a: [1\n', (data) => ({ ...data, b: 1 }))).toBeUndefined();
  expect(rewritten('a: 1\n', (data) => ({ ...data, b: 1 }))).toBe('a: 1\nb: 1\n');
});

const name = fc.constantFrom('a', 'b', 'c', 'd', '66', 'two words');
const { value, map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 3, -4, 78),
    fc.constantFrom('x', '#f', 'a: b', 'l\nm', true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('map'),
    tie('map'),
  ),
  map: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));
const style = fc.record({
  flows: fc.array(fc.boolean(), { minLength: 7 }),
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  crlf: fc.boolean(),
});

/** Written in a mixture of styles, with a comment of its own after each number outside brackets. */
function written(data, { flows, indent, indentSeq, crlf }) {
  const document = new Document({ top: data }, { aliasDuplicateObjects: false });
  let count = 0;
  visit(document, {
    Collection: (_, node) =>
      void Object.assign(node, { flow: flows[count++ % flows.length] || node.items.length === 0 }),
    Scalar(key, node, parents) {
      if (key !== 'key' && typeof node.value === 'number' && !parents.some(({ flow }) => flow))
        node.comment = ` note ${count++}.`;
    },
  });
  return stringify(document, { indent, indentSeq }).replaceAll('\n', crlf ? '\r\n' : '\n');
}

test('any text can be made to say any data, with its line endings kept', () => {
  const property = fc.property(map, map, style, (before, after, how) => {
    const text = new YamlText(written(before, how)).withData({ top: after });
    expect(new YamlText(text).data).toEqual({ top: after });
    expect(how.crlf ? /[^\r]\n/.test(text) : text.includes('\r')).toBe(false);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

function pathsOf(data, path = []) {
  return typeof data === 'object' && data
    ? [path, ...Object.keys(data).flatMap((key) => pathsOf(data[key], [...path, key]))]
    : [path];
}

test('changing a number or adding a key keeps every other character', () => {
  const property = fc.property(map, style, fc.nat(), value, (data, how, pick, added) => {
    const text = written({ ...data, n: 1 }, how);
    const parsed = new YamlText(text);
    const isFull = (found) =>
      typeof found === 'object' && found && !Array.isArray(found) && Object.keys(found).length > 0;
    const places = pathsOf(parsed.data).filter(
      (path) => typeof dataAt(parsed.data, path) === 'number' || isFull(dataAt(parsed.data, path)),
    );
    const path = places[pick % places.length];
    const old = dataAt(parsed.data, path);
    const wanted = isFull(old) ? withValue(parsed.data, [...path, 'added'], added) : withValue(parsed.data, path, 0.25);
    const result = parsed.withData(wanted);
    const edit = difference(text, result);
    expect(new YamlText(result).data).toEqual(wanted);
    expect(text.slice(edit.from, edit.to)).toBe(isFull(old) ? '' : String(old));
    expect(applyEdits(text, [edit])).toBe(result);
  });
  fc.assert(property, { seed: 8, numRuns: 150 });
});

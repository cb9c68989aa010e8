import { setFlagsFromString } from 'node:v8';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Terms } from '../../core/script/expressions.ts';
import { packable } from '../../core/script/packable.ts';
import { staticImportsOf } from '../../util/testing/imports.ts';
import { pack } from './pack.ts';
import { Tag } from './packed-format.ts';
import { unpack } from './unpack.ts';

const again = (value) => unpack(pack(value));

describe('packing', () => {
  test.each([
    [undefined],
    [[null, undefined, -0, 0, Number.NaN, Infinity, -Infinity, 0.1 + 0.2, '', '\ud800', true]],
    [{ absent: undefined, empty: {}, list: [[Tag.Reference, 0], [Tag.Shared]] }],
    [new Set([1, 'a', { b: new Set() }])],
    [[Int32Array.of(-1, 2), Float64Array.of(-0, Infinity), new Uint8Array()]],
    [new Map([[{ key: 1 }, new Map([[undefined, null]])]])],
  ])('keeps %j', (value) => {
    expect(again(value)).toStrictEqual(value);
  });

  test('keeps any data', () => {
    const anything = fc.anything({ withMap: true, withSet: true, withTypedArray: true });
    fc.assert(
      fc.property(anything, (value) => {
        expect(again(value)).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('keeps the entries of similar Maps, and their order', () => {
    const entries = fc.array(fc.tuple(fc.nat(5), fc.constantFrom(0, -0, 1, undefined, 'a', [])), { minLength: 3 });
    fc.assert(
      fc.property(fc.array(entries, { minLength: 20, maxLength: 40 }), (lists) => {
        const maps = lists.flatMap((list) => [new Map(list), new Map([...list, [list[0][0], 7], [9, 9]])]);
        expect(again(maps).map((map) => [...map])).toStrictEqual(maps.map((map) => [...map]));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("treats an author's keys as data, whatever they are", () => {
    const text = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"toJSON":1,"\\"":2,"3":4}';
    const value = again(JSON.parse(text));
    expect(JSON.stringify(value)).toBe(JSON.stringify(JSON.parse(text)));
    expect([Object.getPrototypeOf(value) === Object.prototype, {}.polluted]).toEqual([true, undefined]);
  });

  test('keeps shared objects shared, equal ones apart, and cycles', () => {
    const [shared, closure] = [{ list: [], map: new Map() }, Terms.constant(7)];
    shared.list.push(shared, shared.list);
    shared.map.set(shared, shared.map);
    const [a, b, c, d, e, f] = again([shared, shared, { n: 1 }, { n: 1 }, closure, closure]);
    expect([a === b, a.list[0] === a, a.list[1] === a.list, a.map.get(a) === a.map]).toEqual([true, true, true, true]);
    expect([c === d, e === f, e()]).toEqual([false, true, 7]);
  });

  test('makes objects that V8 does not store as hash tables', () => {
    setFlagsFromString('--allow-natives-syntax');
    const isFast = new Function('object', 'return %HasFastProperties(object)');
    const wide = Object.fromEntries(Array.from({ length: 80 }, (_, index) => [`key${index}`, index / 2]));
    expect(again([wide, { ...wide }]).map(isFast)).toEqual([true, true]);
  });

  test.each([
    [{ moves: [{ condition: () => 1 }] }, 'value.moves.0.condition: it is a function that no packable factory made'],
    [Terms.not(() => 1), 'value.0: it is a function that no packable factory made'],
    [packable({ stray: () => () => 1 }).stray(), 'not listed in core/script/factories.ts'],
    [{ when: new Date(0) }, 'value.when: it is an instance of Date'],
    [new (class Route extends Array {})(), 'an instance of Route'],
    [[Symbol('s')], 'a symbol'],
  ])('refuses what it cannot describe (%#)', (value, message) => {
    expect(() => pack(value)).toThrow(message);
  });
});

describe('unpacking', () => {
  const first = [Tag.FirstLayout];

  test.each([
    ['no list', {}],
    ['no value', [[]]],
    ['two values', [[1, 2]]],
    ['an object for a token', [[{ a: 1 }]]],
    ['a list longer than its column', [[[Tag.Array, 2 ** 32 - 1], 1]]],
    ['a reference to nothing', [[[Tag.Reference, 'constructor']]]],
    ['a value that is itself', [[[Tag.Shared], [Tag.Reference, 0]]]],
    ['a change to no Map', [[[Tag.ChangedMap, 0, 1]]]],
    ['an unknown type', [[[Tag.TypedArray, 0, 'constructor']]]],
    ['an unknown layout', [[first]]],
    ['an unknown factory', [[first], ['constructor', 1, ['return 1']]]],
    ['an unknown property', [[first], ['Readers.property', 1, [null], ['constructor']]]],
    ['more objects than values', [[first], [['a'], 1e9, [1]]]],
    ['a missing column', [[first], [['a', 'b'], 1, [1]]]],
  ])('refuses %s', (_, packed) => {
    expect(() => unpack(JSON.stringify(packed))).toThrow(/is damaged|There is no/);
  });

  test('refuses text that is cut short', () => {
    const text = pack({ list: [1, 2], closure: Terms.not(Terms.constant(1)) });
    for (let length = 0; length < text.length; length++) expect(() => unpack(text.slice(0, length))).toThrow();
  });

  test.each(['pack', 'unpack'])('%s loads no package and none of the compiler', (name) => {
    const loaded = staticImportsOf(`content/compiled/${name}.ts`);
    expect(loaded).toContain('core/script/actions/control.ts');
    expect(loaded.filter((path) => !/^(core|util|content\/compiled)\//.test(path))).toEqual([]);
  });
});

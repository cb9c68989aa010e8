import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureFrames } from '../../lab/frame-data.ts';
import { buildWithWarnings, firstEdition, ruleset } from '../../lab/testing/spar.ts';

const int = (min, max) => fc.integer({ min, max });
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const moves = fc.record({
  input: fc.constant('5M'),
  frames: fc.record({
    startup: int(3, 20),
    active: fc.oneof(int(1, 10), fc.constantFrom('2,3', '3(5)3', '1(2)1(9)2')),
    recovery: int(1, 40),
  }),
  hitbox: fc.record({ x: fc.tuple(int(0, 30), int(70, 250)), y: fc.tuple(int(0, 60), int(100, 260)) }),
  weight: fc.constantFrom('light', 'medium', 'heavy'),
  height: fc.constantFrom('mid', 'low', 'overhead'),
  hitstop: maybe(int(0, 15)),
  knockdown: maybe(
    fc.oneof(fc.constant(true), fc.record({ rise_from: int(2, 60) }), fc.record({ rise_by: int(2, 60) })),
  ),
  launch: maybe(fc.record({ x: int(0, 8), y: int(4, 22) })),
  leap: maybe(fc.record({ frame: int(1, 4), x: int(0, 4), y: int(3, 20) })),
  ground_bounce: maybe(fc.constant(true)),
  travel: maybe(fc.record({ x: int(0, 200) })),
  landing: maybe(int(0, 20)),
  advantage: fc.record({ hit: int(-20, 70), block: int(-50, 10) }),
});

async function measured(move, under) {
  const { character, warnings } = await buildWithWarnings({ moves: { it: move } }, under);
  const [{ onHit, onBlock }] = measureFrames(under, character).moves;
  const warning = (side) => warnings.find((line) => new RegExp(`^"it" is not \\S+ on ${side}`).test(line));
  return { hit: onHit, block: onBlock, warning };
}

async function isTrueOrAdvised(move) {
  const first = await measured(move, ruleset);
  for (const side of ['hit', 'block']) {
    const warning = first.warning(side);
    expect(warning === undefined, warning).toBe(first[side] === move.advantage[side]);
    const advised = new RegExp(` ${side}: ([-+]?\\d+)`).exec(warning ?? '')?.[1];
    if (advised === undefined) continue;
    const second = await measured({ ...move, advantage: { ...move.advantage, [side]: Number(advised) } }, ruleset);
    expect([second[side], second.warning(side)], warning).toEqual([Number(advised), undefined]);
  }
}

test('an advantage measures as written or has a warning, and the figure that the warning advises measures true', () =>
  fc.assert(fc.asyncProperty(moves, isTrueOrAdvised), { seed: 1, numRuns: 30 }));

test('the same moves in edition 1 are not corrected, and the warning says so', async () => {
  let missed = 0;
  for (const move of fc.sample(moves, { seed: 1, numRuns: 10 })) {
    const [then, now] = [await measured(move, firstEdition), await measured(move, ruleset)];
    expect(then.warning('hit') === undefined).toBe(then.hit === move.advantage.hit);
    if (then.warning('hit') && !now.warning('hit')) missed++;
  }
  expect(missed).toBeGreaterThan(0);
});

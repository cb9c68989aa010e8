import { expect, test } from 'vitest';
import { measureFrames } from './frame-data.ts';
import { build, frames, grab, jab, ruleset, shippedRoster } from './testing/spar.ts';

const wheel = { anticipation: [0, 5], commit: [6, 9], active: [10, 13], recovery: [14, 21], reset: [22, 23] };
const entities = {
  ball: { hitbox: { x: [-20, 20], y: [-20, 20] }, speed: 8, damage: 60, hitstun: 20, blockstun: 15, hitstop: 0 },
};

test.each([
  ['a jab', { ...jab, hitstop: 9 }, [4, 3, 7, 13, 30, 4, -1]],
  [
    'a wheel with a chain',
    { ...jab, frames: undefined, phases: wheel, chain: true, hitstun: 30, blockstun: 20 },
    [26, 10, 25, 60, 30, -5, -15],
  ],
  ['a low', { ...jab, height: 'low' }, [4, 3, 7, 13, 30, 4, -1]],
  ['a high', { ...jab, height: 'high' }, [4, 3, 7, 13, 30, 4, -1]],
  ['an unblockable', { ...jab, height: 'unblockable' }, [4, 3, 7, 13, 30, 4, null]],
  ['a far hitbox', { ...jab, hitbox: { x: [300, 320], y: [0, 50] } }, [4, 3, 7, 13, 30, 4, -1]],
  ['an anti-air', { ...jab, hitbox: { x: [20, 90], y: [250, 300] } }, [4, 3, 7, 13, 30, null, null]],
  ['an air move', { ...jab, input: 'j.L' }, [4, 3, 7, 13, 30, null, null]],
  ['a super that needs meter', { ...jab, type: 'super', meter: { cost: 1000 } }, [4, 3, 7, 13, 30, 4, -1]],
  [
    'two hits',
    { ...jab, ...frames(4, 9), hits: [{ frames: [5, 5] }, { frames: [9, 10], height: 'low' }] },
    [5, 6, 9, 19, 60, 3, -2],
  ],
  ['a fireball', { input: '5L', ...frames(10, 2, 20), shoot: { entity: 'ball' } }, [10, 2, 20, 31, 60, -2, -7]],
  ['a script’s damage', { ...jab, script: [{ deal_damage: 12 }] }, [4, 3, 7, 13, 42, 4, -1]],
  [
    'a script that ends the move early',
    { ...jab, script: [{ wait: 8 }, { transition: 'neutral' }] },
    [4, 3, 3, 9, 30, 8, 3],
  ],
  ['a move that touches nothing', { input: '5L', ...frames(4) }, [4, 3, 7, 13, null, null, null]],
  [
    'a move that never ends',
    { ...jab, script: [{ wait: 8 }, { transition: 'move' }] },
    [4, expect.anything(), null, null, expect.anything(), null, null],
  ],
  ['a throw', grab, [5, 2, 20, 26, 100, expect.any(Number), null]],
])('%s is measured by playing it', async (_, move, expected) => {
  const [{ startup, active, recovery, total, damage, onHit, onBlock }] = measureFrames(
    ruleset,
    await build({ entities, moves: { move } }),
  ).moves;
  expect([startup, active, recovery, total, damage, onHit, onBlock]).toEqual(expected);
});

test('every shipped fighter has 25 moves or more, and each that can hit does', async () => {
  for (const { character } of await shippedRoster()) {
    const { moves } = measureFrames(ruleset, character);
    expect(moves.length).toBeGreaterThanOrEqual(25);
    const measured = character.moves.filter((move) => !move.isState && !move.isSystem);
    const harmless = moves.filter(({ damage }, index) => !damage && measured[index].hits.length > 0);
    expect(harmless).toEqual([]);
  }
});

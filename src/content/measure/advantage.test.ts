import { expect, test } from 'vitest';
import { measureFrames } from '../../lab/frame-data.ts';
import { buildWithWarnings, firstEdition, frames, grab, ruleset, spar } from '../../lab/testing/spar.ts';

const strike = { input: '5M', ...frames(6, 4, 18), hitbox: { x: [10, 120], y: [40, 200] } };

async function measured(move, under = ruleset) {
  const { character, warnings } = await buildWithWarnings({ moves: { it: { ...strike, ...move } } }, under);
  return { ...measureFrames(under, character).moves[0], warnings };
}

test.each([
  ['a knockdown', { knockdown: true, advantage: { hit: 33 } }],
  ['a launch', { launch: { x: 2, y: 9 }, knockdown: true, advantage: { hit: 44 } }],
  ['a leap that must land', { leap: { frame: 7, y: 16 }, landing: 9, advantage: { hit: -3, block: -19 } }],
  ['a throw', { ...grab, knockdown: true, advantage: { hit: 30 } }],
])('%s measures as written, and in edition 1 has a warning instead', async (_, move) => {
  const { hit: onHit, block: onBlock } = move.advantage;
  expect(await measured(move)).toMatchObject({ onHit, ...(onBlock && { onBlock }), warnings: [] });
  const then = await measured(move, firstEdition);
  expect(then.onHit).not.toBe(onHit);
  expect(then.warnings[0]).toMatch(new RegExp(`on hit: it measures \\+?${then.onHit}`));
});

test.each([
  [{ advantage: { block: -40 } }, /not -40 on block: it measures -21 \[the nearest possible is block: -21/],
  [{ knockdown: true, advantage: { hit: 2 } }, /not \+2 on hit: .*the nearest possible is hit: \+\d\d/],
  [{ knockdown: { rise_by: 30 }, advantage: { hit: 90 } }, /because of "rise_by"/],
  [{ launch: { y: 22 }, advantage: { hit: 1 } }, /recovers in the air.*give hitstun: 23/],
  [{ input: 'j.M', advantage: { hit: 5 } }, /height of the hit \[give hitstun: \d+/],
  [{ height: 'unblockable', advantage: { block: 0 } }, /cannot be blocked/],
  [{ hits: [{ frames: [6, 6] }, { frames: [8, 9], hitstun: 40 }], advantage: { hit: 2 } }, /a stun of its own/],
])('%j cannot be met, and the warning says why', async (move, warning) => {
  expect((await measured(move)).warnings).toEqual([expect.stringMatching(warning)]);
});

test("an override's advantage is fitted apart from the plain one", async () => {
  const overrides = { counter: { knockdown: true, advantage: { hit: 50 } } };
  const move = { ...strike, hitstop: 0, advantage: { hit: 2 }, overrides };
  const slow = { input: '5L', ...frames(30) };
  const { trace } = await spar({ moves: { move }, inputs: '5M' }, { moves: { slow }, inputs: '5L' });
  const freeOn = (player) => trace.findIndex((tick) => tick[player].state === 'Stand');
  expect([freeOn('p2') - freeOn('p1'), (await measured(move)).onHit]).toEqual([50, 2]);
});

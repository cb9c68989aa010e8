import { expect, test } from 'vitest';
import { faultsOf, frames, jab, spar } from '../../lab/testing/spar.ts';

const jabbing = (more, rest = {}) => ({ moves: { jab: { ...jab, ...more } }, inputs: '5L', ...rest });
const ticksIn = ({ trace }, player, state) => trace.filter((tick) => tick[player].state === state).length;

test('a number may be an expression, worked out on contact', async () => {
  const played = await spar(
    jabbing({ damage: 'power + target.health / 100', hitstun: 'power' }, { variables: { power: 22 } }),
  );
  expect([played.damages(), ticksIn(played, 'p2', 'Hitstun')]).toEqual([[32], 22]);
});

test.each([
  [{ damage: 'frame', overrides: { hit: { damage: 0 } } }, 0],
  [{ damage: 'frame', overrides: { hit: { damage: 1 } } }, 1],
  [{ damage: 'frame', overrides: { hit: { hitstun: 3 } } }, 4],
  [{ overrides: { hit: { damage: 'frame * 2' } } }, 8],
  [{ damage: '0 - frame' }, 0],
])('an override replaces an expression, and the other way round: %#', async (keys, damage) => {
  expect((await spar(jabbing(keys))).damages()).toEqual([damage]);
});

test.each(['10-20', '2,3', 'lots'])('%s is not taken for an expression', async (damage) => {
  expect(await faultsOf({ moves: { jab: { ...jab, damage } } })).toEqual([expect.stringMatching(/error: .*must be a/)]);
});

test('each side may have its own hitstop, on hit and on block', async () => {
  const keys = { hitstop: 10, attacker_hitstop: 2 };
  const hit = await spar(jabbing(keys));
  const blocked = await spar(jabbing({ ...keys, attacker_blockstop: 5, extra_blockstun: 3 }), { inputs: '1*40' });
  expect([ticksIn(hit, 'p1', 'Move'), ticksIn(hit, 'p2', 'Hitstun')]).toEqual([15, 24]);
  expect([ticksIn(blocked, 'p1', 'Move'), ticksIn(blocked, 'p2', 'Blockstun')]).toEqual([18, 22]);
});

test.each([
  [7, 40, 13],
  [7, 300, 19],
  [0, 300, 12],
])('whiff_recovery, with %i recovery and the opponent at %i, lasts %i ticks', async (recovery, x, length) => {
  expect(ticksIn(await spar(jabbing({ ...frames(4, 3, recovery), whiff_recovery: 6 }), { x }), 'p1', 'Move')).toBe(
    length,
  );
});

test.each([
  [{ x: [0, 20], y: [100, 120], to: { x: [200, 220] } }, 10],
  [
    [
      { x: [0, 20], y: [0, 9] },
      { x: [0, 200], y: [0, 9], frames: [12, 13] },
    ],
    12,
  ],
])('a hitbox may move, come and go during one hit: %#', async (hitbox, tick) => {
  const played = await spar(jabbing({ ...frames(4, 11, 5), hitbox }), { x: 120 });
  expect(played.ticks('hit')).toEqual([tick]);
});

test('a pushbox may be off centre', async () => {
  const leaning = { body: { pushbox: { x: [-10, 90] } }, inputs: '6*60' };
  const { p1, p2 } = await spar({ ...leaning, x: -150 });
  expect(p2.x - p1.x).toBeCloseTo(120, 0);
});

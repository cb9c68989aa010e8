import { expect, test } from 'vitest';
import { measureFrames } from '../../lab/frame-data.ts';
import { build, faultsOf, frames, jab, pose, ruleset, spar } from '../../lab/testing/spar.ts';

const swipe = { ...jab, input: ']S[', hitbox: { x: [0, 80], y: [100, 150] } };
const puppeteer = (doll = {}, moves = {}, x = 140) => ({
  effects: [{ script: [{ spawn_entity: { entity: 'doll', position: { x } } }] }],
  gauges: { doll: { counts: 'health.doll' } },
  entities: { doll: { health: 100, moves: { swipe }, ...doll } },
  moves,
});

test('an input commands the partner, who turns to the enemy and hits while its fighter is free', async () => {
  const played = await spar({ ...puppeteer(), inputs: '5S*5' });
  expect(played.of('hit')).toMatchObject([{ tick: 9, player: 1, move: 'swipe', damage: 30 }]);
  expect(played.trace.every(({ p1 }) => p1.state === 'Stand')).toBe(true);
});

test('it starts no second move until the first is over', async () => {
  const played = await spar({ ...puppeteer(), inputs: '5S 5*4 5S 5*7 5S' });
  expect(played.ticks('move')).toEqual([2, 15]);
});

test('a hit stops its move, and comes off the gauge', async () => {
  const slow = { moves: { swipe: { ...swipe, ...frames(12) } } };
  const played = await spar({ ...puppeteer(slow, {}, 280), x: -300, inputs: '5S' }, { moves: { jab }, inputs: '5L' });
  expect([played.of('hit'), played.p1.gauges.doll]).toEqual([[], 70]);
});

test('it cannot be hit while its move is invincible', async () => {
  const safe = { moves: { swipe: { ...swipe, ...frames(12), invincible: 'commit' } } };
  const played = await spar({ ...puppeteer(safe, {}, 280), x: -300, inputs: '5S' }, { moves: { jab }, inputs: '5L' });
  expect([played.of('hit').length, played.p1.gauges.doll]).toEqual([1, 100]);
});

test('it follows no faster than its speed, on the floor, and stays put during a move', async () => {
  const { at } = await spar({ ...puppeteer({ follow: { x: -80, speed: 2 } }, {}, -400), inputs: '8*19 5S' });
  const doll = (tick) => at(tick).p1.entities[0];
  expect([doll(20).x - doll(10).x, doll(20).y, doll(30).x - doll(21).x]).toEqual([20, 0, 0]);
});

test("a fighter's script commands it, and its own script waits for each move", async () => {
  const silent = { swipe: { ...swipe, input: undefined } };
  const commanded = await spar({
    ...puppeteer({ moves: silent }, { point: pose('5M', { script: [{ perform: 'swipe' }] }) }),
    inputs: '5M',
  });
  const own = await spar(puppeteer({ moves: silent, script: [{ perform: 'swipe' }, { perform: 'swipe' }] }));
  expect([commanded.ticks('hit'), own.ticks('hit')]).toEqual([[4], [4, 17]]);
});

test("its moves are measured, and its presence does not change its fighter's figures", async () => {
  const { moves } = measureFrames(ruleset, await build(puppeteer({}, { jab }, -90)));
  expect(moves).toMatchObject([
    { id: 'jab', onHit: 4, onBlock: -1 },
    { id: 'swipe', startup: 4, active: 3, recovery: 7, damage: 30, onHit: null },
  ]);
});

test.each([
  [puppeteer({}, { swipe: jab }), /error: there is already a move "swipe"/],
  [puppeteer({ moves: { swipe: { ...swipe, cancels: [] } } }), /error: .*cancels/],
  [puppeteer({}, { point: pose('5M', { script: [{ perform: 'point' }] }) }), /error: no partner has the move "point"/],
])('a fault is named: %#', async (character, message) => {
  expect(await faultsOf(character)).toContainEqual(expect.stringMatching(message));
});

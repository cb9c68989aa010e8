import { expect, test } from 'vitest';
import { jab, perform, spar } from '../lab/testing/spar.ts';

const walker = { inputs: '6*200', x: 300 };
const walked = ({ at }, from, to) => Math.round((at(from).p2.x - at(to).p2.x) / 3.8);

test.each([
  [500, 20],
  [250, 10],
  [0, 0],
])('slowed to %i, a fighter lives %i of 40 ticks, and then all of them', async (speed, lived) => {
  const played = await perform([{ slow: { ticks: 40, speed } }], { x: -300 }, walker);
  expect([walked(played, 1, 41), walked(played, 41, 51)]).toEqual([lived, 10]);
  expect(played.at(41).p1.frame).toBe(41);
});

test("a slowed fighter's shots slow down too", async () => {
  const caster = {
    x: 300,
    inputs: '5L',
    entities: { ball: { speed: 4 } },
    moves: { fire: { ...jab, shoot: { entity: 'ball', frame: 1 } } },
  };
  const { at } = await perform([{ slow: 40 }], { x: -300 }, caster);
  expect(at(1).p2.entities[0].x - at(41).p2.entities[0].x).toBe(80);
});

test('a freeze stops both, with no super', async () => {
  const played = await perform([{ freeze: 10 }], { x: -300 }, walker);
  expect([walked(played, 1, 21), played.at(21).p1.frame, played.of('super')]).toEqual([10, 11, []]);
});

test('add_stun lengthens the stun that a fighter is in, and does nothing to a free one', async () => {
  const played = await spar({
    moves: { jab: { ...jab, script: [{ add_stun: 50 }], on_hit: [{ add_stun: 6 }] } },
    inputs: '5L',
  });
  expect(played.trace.filter(({ p2 }) => p2.state === 'Hitstun')).toHaveLength(20);
});

test("expressions read the timer and the screen's edge", async () => {
  const read = ['timer', 'self.at_edge', 'self.edge_behind', 'target.edge_behind'].map((value) => ({
    debug: { value },
  }));
  expect((await perform(read, { x: -310 }, { x: 310 })).debug()).toEqual([99, 1, 45, 45]);
  expect((await perform(read, { x: -100 }, { x: 100 })).debug()).toEqual([99, 0, 255, 255]);
});

test('the gap between two fighters is measured from their pushboxes', async () => {
  const read = [{ debug: { value: 'target.gap' } }];
  const wide = { x: 100, body: { width: 100 } };
  expect((await perform(read, { x: -100 }, wide)).debug()).toEqual([120]);
  expect((await perform(read, { x: -100, body: { pushbox: { x: [-10, 50] } } }, wide)).debug()).toEqual([100]);
  expect((await perform(read, { x: 20 }, wide)).debug()).toEqual([0]);
});

test('visuals are reported, and change nothing', async () => {
  const visuals = ['camera', 'shake', 'flash', 'darken', 'tint', 'afterimages', 'shatter_wheel'].map((name) => ({
    [name]: null,
  }));
  const [shown, plain] = [await perform([...visuals, { call_out: 'Hi' }]), await perform([{ wait: 0 }])];
  expect(shown.of('visual')).toHaveLength(8);
  expect(shown.trace).toEqual(plain.trace);
});

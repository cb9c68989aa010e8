import { expect, test } from 'vitest';
import { CM } from '../../core/units.ts';
import { drawMover } from './draw-mover.ts';
import { AT_REST } from './reaction-pose.ts';
import { ReactionTimeline } from './reaction-timeline.ts';

const layerOf = (reaction, xs = [0], parallax = 1) => ({
  parallax,
  at: [0, 0],
  actor: {
    reactions: [{ on: ['knockdown'], seconds: 1, ...reaction }],
    spots: xs.map((x) => ({ x, y: 0, degrees: 0, size: 1, facing: 1 })),
  },
});
const event = (type, x = 0, more = {}) => ({ type, x: x * CM, weight: 0, combo: 1, ...more });

/** Steps the ticks from `first` to `last`, and returns the first copy's pose on each. */
function play(timeline, first, last, events = {}, isFrozen = () => false) {
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const tick = first + index;
    timeline.tick({ tick, freeze: Number(isFrozen(tick)), events: events[tick] ? [events[tick]] : [] });
    return timeline.poseOf(0, 0, 1);
  });
}

test.each([
  ['hit', event('hit'), event('block')],
  ['heavy_hit', event('hit', 0, { weight: 2 }), event('hit', 0, { weight: 1 })],
  ['heavy_hit', event('slam'), event('block', 0, { weight: 2 })],
  ['knockdown', event('ground_bounce'), event('land')],
  ['wall_bounce', event('wall_bounce'), event('knockdown')],
  ['combo', event('hit', 0, { combo: 5 }), event('hit', 0, { combo: 4 })],
  ['super', event('super'), event('move')],
  ['ko', event('ko'), event('time_up')],
])('%s is set off by %j and not by %j', (trigger, yes, no) => {
  const hops = (happened) =>
    play(new ReactionTimeline([layerOf({ on: [trigger], hop: 9 })]), 1, 30, { 1: happened }).at(-1).y < 0;
  expect([hops(yes), hops(no)]).toEqual([true, false]);
});

test('only the copies that look near react, and they lean away', () => {
  const timeline = new ReactionTimeline([layerOf({ lean: 9, within: 60 }, [139, 141, 259, 400], 0.5)]);
  play(timeline, 1, 20, { 1: event('knockdown', 400) });
  expect([0, 1, 2, 3].map((spot) => timeline.poseOf(0, spot, 1).degrees)).toEqual([0, -9, 9, 0]);
});

test('a reaction plays out before it can start again, and ends at rest', () => {
  const posesWith = (events) => play(new ReactionTimeline([layerOf({ hop: 9, swap: 0 })]), 1, 80, events);
  const once = posesWith({ 1: event('knockdown') });
  expect(posesWith({ 1: event('knockdown'), 30: event('knockdown') })).toEqual(once);
  expect(once.filter(({ look }) => look === 0)).toHaveLength(60);
  expect(once.at(-1)).toBe(AT_REST);
});

test('what flies off fades away, and comes back in its place', () => {
  const timeline = new ReactionTimeline([layerOf({ fly: [100, -50], seconds: 6, swap: 0 })]);
  const poses = play(timeline, 1, 380, { 1: event('knockdown', 50) });
  expect(poses[70].x).toBeLessThan(-100);
  expect(poses[200].alpha).toBe(0);
  expect(poses[355]).toMatchObject({ x: 0, y: 0, look: undefined, alpha: expect.closeTo(0.65, 0.5) });
});

test('reactions stand still in a freeze, and a rewind through one shows the same poses again', () => {
  const timeline = new ReactionTimeline([layerOf({ hop: 9 })]);
  const events = { 1: event('knockdown') };
  const isFrozen = (tick) => tick > 20 && tick <= 26;
  const poses = play(timeline, 1, 30, events, isFrozen);
  expect(poses[25]).toEqual(poses[19]);
  expect(poses[26]).not.toEqual(poses[19]);
  timeline.rewind(23, 22);
  expect(timeline.poseOf(0, 0, 1)).toEqual(poses[21]);
  expect(play(timeline, 23, 30, events, isFrozen)).toEqual(poses.slice(22));
});

test('a rewind forgets a reaction to what no longer happens', () => {
  const timeline = new ReactionTimeline([layerOf({ hop: 9 })]);
  expect(play(timeline, 1, 20, { 10: event('knockdown') }).at(-1).y).toBeLessThan(0);
  timeline.rewind(10, 9);
  expect(new Set(play(timeline, 10, 40))).toEqual(new Set([AT_REST]));
});

test('lights come on at most twice a second, however many hits land', () => {
  const timeline = new ReactionTimeline([layerOf({ on: ['hit'], seconds: 0.2, light: 0 })]);
  const poses = play(timeline, 1, 120, Array(121).fill(event('hit')));
  const onsets = poses.filter(({ light }, index) => light && !poses[index - 1]?.light);
  expect(onsets).toHaveLength(4);
});

test.each([
  [{ flashes: true }, ['cheering', 'glow'], true],
  [{ flashes: false }, ['cheering'], true],
  [{ flashes: true, reducedMotion: true }, ['watching'], false],
])('with the options %j, %j is drawn', (options, textures, hasHopped) => {
  const layer = layerOf({ hop: 9, swap: 0, light: 1 });
  const timeline = new ReactionTimeline([layer]);
  play(timeline, 1, 20, { 1: event('knockdown') });
  const bounds = { left: 0, top: 0, right: 9, bottom: 9 };
  const pieces = ['watching', 'cheering', 'glow'].map((texture) => ({ texture, bounds }));
  const drawn = [];
  const renderer = { draw: (texture, { y }) => drawn.push([texture, y < 50]) };
  const viewport = { x: 0, lift: 0, zoom: 1, originX: 50, originY: 50, screen: { width: 99, height: 99 } };
  const frame = { renderer, viewport, options, quality: { ornament: 1 }, blend: 1 };
  drawMover(frame, { layer, density: 1, pieces }, 0, 0, timeline);
  expect(drawn).toEqual(textures.map((texture) => [texture, hasHopped]));
});

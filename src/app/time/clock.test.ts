import { describe, expect, test } from 'vitest';
import { mix } from '../../core/snapshot.ts';
import { TickClock } from './clock.ts';

const noise = (frame) => (mix(7, frame) >>> 0) / 2 ** 31 - 1;
const TIMERS = {
  exact: (time) => time,
  'whole milliseconds': (time) => Math.floor(time),
  'coarse and jittery': (time, frame) => Math.round((time + 2 * noise(frame)) / 2) * 2,
};

/** What each frame of a display is given. */
function watch(hertz, seconds, timer = TIMERS.exact, pace = 1) {
  const clock = new TickClock();
  return Array.from({ length: Math.round(hertz * seconds) }, (_, frame) => ({
    ticks: clock.advance(timer(1234.5 + (frame * 1000) / hertz, frame), pace),
    blend: clock.blend,
  }));
}
const total = (frames) => frames.reduce((sum, { ticks }) => sum + ticks, 0);

describe.each(Object.entries(TIMERS))('with %s timestamps', (_, timer) => {
  test.each([30, 50, 59.94, 60, 75, 90, 120, 144, 165, 240])('a %d Hz display runs 60 ticks a second', (hertz) => {
    expect(Math.abs(total(watch(hertz, 60, timer)) / 60 - 60)).toBeLessThan(0.1);
  });

  test.each([59.94, 60, 60.05])('every frame at %d Hz steps one tick and shows it whole', (hertz) => {
    expect(watch(hertz, 600, timer).filter(({ ticks, blend }) => ticks !== 1 || blend !== 1)).toEqual([]);
  });

  test('every frame at 30 Hz steps two ticks', () => {
    expect(
      new Set(
        watch(30, 60, timer)
          .slice(1)
          .map(({ ticks }) => ticks),
      ),
    ).toEqual(new Set([2]));
  });
});

test('at 144 Hz the drawn time advances evenly', () => {
  let stepped = 0;
  const drawn = watch(144, 2).map(({ ticks, blend }) => {
    stepped += ticks;
    return stepped + blend;
  });
  for (let frame = 5; frame < drawn.length; frame++) expect(drawn[frame] - drawn[frame - 1]).toBeCloseTo(60 / 144);
});

test('a dropped frame is made up, a long stall is not, and neither upsets the frames after it', () => {
  const clock = new TickClock();
  const times = [0, 17, 50, 67, 60_000, 60_017, 60_033];
  expect(times.map((time) => clock.advance(time))).toEqual([1, 1, 2, 1, 4, 1, 1]);
});

test('frames as slow as ten a second lose no ticks', () => {
  expect(total(watch(10, 6).slice(1))).toBe(59 * 6);
});

test('slow motion steps fewer ticks and draws between them', () => {
  const frames = watch(60, 1, TIMERS.exact, 0.25);
  expect(total(frames)).toBe(15);
  expect(frames.slice(0, 4).map(({ blend }) => blend)).toEqual([0.25, 0.5, 0.75, 0]);
});

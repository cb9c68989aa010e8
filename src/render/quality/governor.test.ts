import { expect, test } from 'vitest';
import { QualityGovernor } from './governor.ts';
import { LEVELS } from './levels.ts';

const SIXTY = 1000 / 60;
const LOWEST = LEVELS.length - 1;
/** Each level costs a quarter less than the one above. */
const costing = (best) => (level) => best * 0.75 ** level;

/** Plays frames that wait for a display's next refresh. `work` and `gpu` give milliseconds by level and by second. */
function play({ seconds, work, gpu = () => 0, refresh = () => SIXTY }) {
  const governor = new QualityGovernor();
  const frames = [];
  for (let now = 0; now < seconds; ) {
    const { level } = governor;
    const busy = work(level, now);
    const gap = Math.ceil(Math.max(busy, gpu(level, now)) / refresh(now)) * refresh(now);
    governor.record({ gap, work: busy });
    frames.push({ now, level, isLate: gap > refresh(now) });
    now += gap / 1000;
  }
  const after = (time) => frames.filter(({ now }) => now >= time);
  return {
    levelsAfter: (time) => [...new Set(after(time).map(({ level }) => level))],
    lateAfter: (time) => after(time).filter(({ isLate }) => isLate).length,
    changes: frames.filter(({ level }, index) => index > 0 && level !== frames[index - 1].level).length,
  };
}

test.each([50, 60, 144])('a fast machine with a %d Hz display stays at the best level', (hertz) => {
  expect(play({ seconds: 30, work: costing(5), refresh: () => 1000 / hertz }).levelsAfter(0)).toEqual([0]);
});

test('a hiccup now and then, or a pause, lowers nothing', () => {
  const gpu = (_, now) => (now % 10 < 0.02 ? 900 : now % 1 < 0.02 ? 40 : 0);
  expect(play({ seconds: 30, work: costing(5), gpu }).levelsAfter(0)).toEqual([0]);
});

test('a slow processor is on time within a second, and stays at one level', () => {
  const { lateAfter, levelsAfter } = play({ seconds: 600, work: costing(28) });
  expect(lateAfter(1)).toBe(0);
  expect(levelsAfter(5)).toEqual([3]);
});

test('a machine that is far too slow reaches the lowest level in half a second', () => {
  expect(play({ seconds: 60, work: costing(90) }).levelsAfter(0.5)).toEqual([LOWEST]);
});

test('work that nearly fills the frame lowers the level before any frame is late', () => {
  const { lateAfter, levelsAfter } = play({ seconds: 10, work: costing(16) });
  expect([lateAfter(0), levelsAfter(1)]).toEqual([0, [1]]);
});

test('a slow GPU lowers it too, and tries the level above less and less often', () => {
  const { lateAfter, changes, levelsAfter } = play({ seconds: 600, work: () => 3, gpu: costing(25) });
  expect(levelsAfter(590)).toEqual([2]);
  expect(changes).toBeLessThan(16);
  expect(lateAfter(2)).toBeLessThan(60);
});

test('the best level comes back after a slow spell', () => {
  const work = (level, now) => costing(now < 5 ? 50 : 6)(level);
  expect(play({ seconds: 60, work }).levelsAfter(25)).toEqual([0]);
});

test('a 30 Hz display is not taken for a slow machine', () => {
  expect(play({ seconds: 120, work: costing(12), refresh: () => 1000 / 30 }).levelsAfter(3)).toEqual([0]);
});

test('once a battery saver is turned off, frames are held to 60 a second again', () => {
  const { lateAfter, levelsAfter } = play({
    seconds: 90,
    work: (level, now) => costing(now < 40 ? 8 : 20)(level),
    refresh: (now) => (now < 20 ? 1000 / 30 : SIXTY),
  });
  expect([lateAfter(42), levelsAfter(42)]).toEqual([0, [1]]);
});

test('frames that are held up to paint ahead do not count as late', () => {
  const governor = new QualityGovernor();
  for (let frame = 0; frame < 180; frame++) governor.record({ gap: SIXTY * 2, work: 12, isWarmingUp: true });
  expect(governor.level).toBe(0);
});

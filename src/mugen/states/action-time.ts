import { type Action, type AirFrame, FOR_EVER } from '../files/air.ts';

// Where an action is after some ticks, counted as MUGEN's animation triggers count.

interface Timing {
  /** The tick on which each frame starts. */
  readonly starts: readonly number[];
  /** The length of one pass, which is infinite if a frame stays for ever. */
  readonly length: number;
}

const timings = new WeakMap<Action, Timing>();

export function timingOf(action: Action): Timing {
  const known = timings.get(action);
  if (known) return known;
  let length = 0;
  const starts = action.frames.map(({ ticks }) => {
    const start = length;
    length += ticks === FOR_EVER ? Infinity : ticks;
    return start;
  });
  timings.set(action, { starts, length });
  return { starts, length };
}

/** The time one tick later. It reaches the action's length once in each pass, which is when `AnimTime` is 0. */
export function nextTime(action: Action, time: number): number {
  const { starts, length } = timingOf(action);
  return time < length ? time + 1 : Math.min(length, (starts[action.loopStart] ?? 0) + 1);
}

export function frameIndexAt(action: Action, time: number): number {
  const { starts, length } = timingOf(action);
  const shown = time < length ? time : (starts[action.loopStart] ?? 0);
  return Math.max(
    0,
    starts.findLastIndex((start) => start <= shown),
  );
}

export function frameAt(action: Action | undefined, time: number): AirFrame | undefined {
  return action?.frames[frameIndexAt(action, time)];
}

/** The ticks that an action takes to show everything once, with one for a frame that stays for ever. */
export function onePass(action: Action): number {
  const { starts, length } = timingOf(action);
  return Number.isFinite(length) ? length : (starts.findLast(Number.isFinite) ?? 0) + 1;
}

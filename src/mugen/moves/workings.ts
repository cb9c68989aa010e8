import type { State } from '../states/state-files.ts';
import type { Tick } from '../states/trace.ts';
import type { Assets } from './assets.ts';
import type { Entities } from './entities.ts';
import type { Omission, Omissions } from './omissions.ts';
import type { Data, Units } from './units.ts';

/** What the converters of one move share. */
export interface Workings {
  readonly id: string;
  readonly units: Units;
  readonly omissions: Omissions;
  readonly assets: Assets;
  readonly entities: Entities;
  /** The MUGEN states that the move is made from, whose leftovers are noted on it. */
  readonly states: Set<State>;
  readonly notes: Omission[];
}

/** Notes that some ticks became part of the move. */
export function include(ticks: readonly Tick[], { omissions, states }: Workings): void {
  for (const state of omissions.visit(ticks)) states.add(state);
}

/** A script's action, and the index of the tick on which it happens. */
export interface Cue {
  readonly index: number;
  readonly action: Data;
  /** For how many ticks in a row it happens. Default 1. Those that last must not overlap. */
  readonly ticks?: number;
}

export function scriptOf(cues: readonly Cue[]): Data[] {
  const endOf = ({ index, ticks = 1 }: Cue): number => index + ticks;
  const lasting = cues.filter(({ ticks = 1 }) => ticks > 1);
  const times = [...new Set([0, ...cues.map(({ index }) => index), ...lasting.map(endOf)])].sort(
    (one, two) => one - two,
  );
  return times.flatMap((time, position) => {
    const actions = cues.filter((cue) => cue.index === time && !lasting.includes(cue)).map(({ action }) => action);
    const length = (times[position + 1] ?? time) - time;
    const going = lasting.find((cue) => cue.index <= time && time < endOf(cue));
    return length > 0
      ? [...actions, { wait: going ? { max_time: length, waiting: [going.action] } : length }]
      : actions;
  });
}

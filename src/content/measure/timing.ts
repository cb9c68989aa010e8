import { hitboxesOf } from '../../core/body/boxes.ts';
import { type Move, Window, windowAt } from '../../core/definitions/move.ts';
import { type Fighter, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';
import type { MoveSimulator } from './move-simulator.ts';

/** A move's frame data, measured on a whiff. A figure is null where it does not apply. */
export type MeasuredFrames = Readonly<Record<'startup' | 'active' | 'recovery' | 'total', number | null>>;

/** A move without hitboxes of its own, such as a fireball, is active in its active window. */
function isActive(fighter: Fighter, move: Move): boolean {
  if (fighter.state !== State.Move || moveOf(fighter) !== move) return false;
  return move.hits.length > 0 ? hitboxesOf(fighter).length > 0 : windowAt(move.ends, fighter.frame) === Window.Active;
}

/** Nothing cuts a partner's move short or draws it out, so its frames are the written ones. */
function writtenTiming({ hits, ends, duration: total }: Move): MeasuredFrames {
  const first = Math.min(...hits.map(({ from }) => from), hits.length > 0 ? total : ends[Window.Commit] + 1);
  const last = Math.max(...hits.map(({ to }) => to), hits.length > 0 ? 0 : ends[Window.Active]);
  return { startup: first, active: last - first + 1, recovery: total - last, total };
}

export function timingOf(simulator: MoveSimulator, move: Move): MeasuredFrames {
  if (move.performer !== NONE) return writtenTiming(move);
  let first: number | undefined;
  let last = 0;
  const total = simulator.whiff(move, (fighter, frame) => {
    if (!isActive(fighter, move)) return;
    first ??= frame;
    last = frame;
  });
  if (first === undefined) return { startup: null, active: null, recovery: null, total };
  return { startup: first, active: last - first + 1, recovery: total === null ? null : total - last, total };
}

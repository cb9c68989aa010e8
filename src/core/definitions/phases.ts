import { type Move, PHASES, phaseAt, Window, windowAt } from './move.ts';

/** The window of each of a move's 24 phases. An active window shorter than a phase still gets one. */
export function windowsOf(move: Move): Window[] {
  const { ends, duration } = move;
  const strikes = phaseAt(move, ends[Window.Commit] + 1);
  const windows = Array.from({ length: PHASES }, (_, phase) =>
    windowAt(ends, Math.min(duration, Math.ceil((phase * duration) / PHASES) + 1)),
  );
  return windows.includes(Window.Active) ? windows : windows.with(strikes, Window.Active);
}

import type { Match } from '../../core/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { Chores } from '../paint/chores.ts';
import { line, oval, type Pen, shape, TURN, WHITE } from '../paint/ink.ts';
import type { Lettering } from '../paint/lettering.ts';
import type { Print } from '../paint/prints.ts';
import { type Board, PLATE } from './board.ts';

const SEGMENTS = 24;
const Y = 62;
const HURRY = 10;
const DIGITS: Lettering = { size: 56, colors: [WHITE, '#dcd6f0'], outline: 2.5 };
const LATE_DIGITS: Lettering = { ...DIGITS, colors: ['#ffd0c8', '#ff4a5e'] };

/** The emblem's windows: anticipation, commit, active, recovery and reset, with how many segments each has. */
const WINDOWS = [
  ['#4fc3ff', 6],
  ['#ffd84a', 4],
  ['#ff4a5e', 5],
  ['#b866ff', 6],
  ['#62f5b0', 3],
] as const;
const COLORS = WINDOWS.flatMap(([color, count]) => Array<string>(count).fill(color));

function paintWheel(pen: Pen, lit: number): void {
  shape(pen, oval(0, 0, 49), '#15101f', 1.5, WHITE);
  shape(pen, oval(0, 0, 34), PLATE);
  COLORS.forEach((color, segment) => {
    pen.save();
    pen.rotate(((segment + 0.5) / SEGMENTS) * TURN);
    const isLit = segment >= SEGMENTS - lit;
    shape(
      pen,
      isLit ? 'M-3.7-36.5L-4.8-46H4.8L3.7-36.5Z' : 'M-3.7-39.5L-4-42.5H4L3.7-39.5Z',
      isLit ? color : '#4a4260',
    );
    pen.restore();
  });
}

function wheel({ prints }: Board, lit: number): Print {
  return prints.get(`wheel ${lit}`, [-52, -52, 104, 104], (pen) => paintWheel(pen, lit));
}

export function* timerChores(board: Board): Chores {
  yield* board.digitChores(DIGITS);
  for (let lit = SEGMENTS; lit >= 0; lit--) yield wheel(board, lit).texture;
}

/** The clock, inside a phase wheel that runs down with it. */
export function drawTimer(board: Board, match: Match, isCalm: boolean): void {
  const { sheet, prints } = board;
  const limit = match.setup.sparring ? 0 : match.rules.rounds.time;
  const { timer } = match.round;
  const lit = limit > 0 ? Math.ceil((timer / limit) * SEGMENTS) : SEGMENTS;
  sheet.put(wheel(board, lit), 0, Y);
  if (limit === 0) {
    const paint = (pen: Pen): void => line(pen, 'M0 0C8-14 21-11 21 0S8 14 0 0S-21-11-21 0S-8 14 0 0', WHITE, 5.5);
    sheet.put(prints.get('endless', [-26, -16, 52, 32], paint), 0, Y);
    return;
  }
  const seconds = Math.ceil(timer / TICKS_PER_SECOND);
  const isLate = seconds <= HURRY;
  const beat = isLate && !isCalm ? ((timer % TICKS_PER_SECOND) / TICKS_PER_SECOND) ** 4 * 0.35 : 0;
  board.number(seconds, 0, Y, isLate ? LATE_DIGITS : DIGITS, (seconds > 99 ? 0.72 : 1) + beat);
}

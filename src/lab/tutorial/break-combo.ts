import { isGroundNeutral } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import type { Match } from '../../core/match.ts';
import { step } from '../../core/step.ts';
import { commandInputs } from '../move-inputs.ts';
import { fillSpentGauges } from '../training/gauge-refill.ts';
import { breakRoutes, type SystemRoute } from '../training/system-moves.ts';
import type { LessonMove } from './lesson-moves.ts';

/** Longer than any two normals and a cancel between them. */
const LONGEST_REHEARSAL = 200;
/** Shares of the opener's reach. A beginner may strike from anywhere, so the combo that works furthest out is best. */
const RANGES = [0.95, 0.8, 0.65, 0.5, 0];

export interface BreakCombo {
  readonly opener: LessonMove;
  readonly route: SystemRoute;
  /** A normal that combos after the cancel, if any does. */
  readonly ender?: LessonMove;
}

/** Plays the combo as the lesson's cues ask for it, and returns whether its last part worked. */
function rehearse({ setup }: Match, { opener, route, ender }: BreakCombo, range: number): boolean {
  const match = createMatch({ ...setup, starts: [{ x: 0 }, { x: Math.max(1, Math.round(opener.reach * range)) }] });
  const [student, coach] = match.fighters;
  fillSpentGauges(student);
  let words = [...opener.words];
  let part: 'opener' | 'cancel' | 'cancelled' | 'ender' = 'opener';
  while (match.tick < LONGEST_REHEARSAL) {
    step(match, words.shift() ?? 0, 0);
    for (const { type, player, move, combo } of match.events) {
      if (player !== 1) continue;
      if (type === 'hit' && part === 'ender') return combo > 1;
      if (type === 'hit' && part === 'opener') [part, words] = ['cancel', commandInputs(route.command, 1)];
      if (type === 'move' && move === route.target.id) part = 'cancelled';
    }
    if (part === 'cancelled' && !ender) return true;
    if (part === 'cancelled' && ender && isGroundNeutral(student.state)) [part, words] = ['ender', [...ender.words]];
    if (part !== 'opener' && coach.combo.hits === 0) return false;
  }
  return false;
}

/** The normals with which to teach the system's cancel. Heavier openers come first, since they gain the most by it. */
export function findBreakCombo(match: Match, normals: readonly LessonMove[]): BreakCombo | undefined {
  const heaviestFirst = normals.toReversed();
  const cancels = heaviestFirst.flatMap((opener) =>
    breakRoutes(match.fighters[0].character, opener.move)
      .filter(({ command }) => !command.air)
      .map((route) => ({ opener, route })),
  );
  const combos = cancels.flatMap((cancel) =>
    RANGES.flatMap((range) => heaviestFirst.map((ender) => ({ combo: { ...cancel, ender }, range }))),
  );
  return (
    combos.find(({ combo, range }) => rehearse(match, combo, range))?.combo ??
    cancels.find((cancel) => rehearse(match, cancel, 0))
  );
}

import { canAffordGauges } from '../../core/action/costs.ts';
import type { Move } from '../../core/definitions/move.ts';
import { isAirborne } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import { neutralRoutes } from '../move-inputs.ts';
import type { DecisionContext } from './decision.ts';
import { canAffordEscape, pressureOn } from './habits.ts';
import { catchingSpan } from './move-kinds.ts';

// Playing around the opponent's catches and escapes, by the habits that it has shown.

/** The ticks before it is free at which the CPU may stop a combo and still block an escape. */
const BAIT_WITHIN = 14;
/** Below this chance of an escape, the rest of the combo is worth more than the bait. */
const LEAST_ESCAPE_CHANCE = 0.45;

/** The chance, from 0 to 1, that the opponent would try to catch this move if it came now. */
export function catchRisk({ perception: { foe, habits } }: DecisionContext, move: Move): number {
  const risk = Math.max(habits.caught.share(move.id, Boolean), pressureOn(foe) ? habits.catchesUnderPressure : 0);
  if (risk === 0) return 0;
  const canCatch = neutralRoutes(foe).some((route) => {
    const answer = at(foe.character.moves, route.move);
    return catchingSpan(answer) !== undefined && canAffordGauges(foe, answer);
  });
  return canCatch ? risk : 0;
}

/** Whether to stop a combo and block, because this is where the opponent tends to escape. */
export function shouldBait({ perception, forecast }: DecisionContext, nerve: number): boolean {
  const { me, foe, habits } = perception;
  if (foe.combo.hits === 0 || isAirborne(me) || forecast.freeIn > me.hitstop + BAIT_WITHIN) return false;
  const chance = habits.escapesAt(foe.combo.hits);
  return chance >= LEAST_ESCAPE_CHANCE && chance > nerve && canAffordEscape(foe);
}

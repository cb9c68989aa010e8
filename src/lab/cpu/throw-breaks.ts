import { isGroundNeutral } from '../../core/action/states.ts';
import { isAirborne } from '../../core/match.ts';
import { directionBits, Input } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { holdFor } from '../move-inputs.ts';
import { DECISION_INTERVAL, type DecisionContext } from './decision.ts';

// A throw is over before any level can see it, so a break is a guess. The CPU blocks for a moment and then presses the
// buttons: that breaks a throw and does nothing in blockstun, but it is a missed throw if the opponent stepped back.

export const BREAK_BUTTONS = Input.L | Input.M;
/** How far the opponent may have come unseen. */
const UNSEEN_STEP = 30 * CM;
/** How long after the earliest possible catch it presses, as a share of the time allowed for a break. */
const LATENESS = 0.7;
/** A habit of throwing makes a guess up to this many times as likely. */
const MOST_SUSPICION = 1.5;

/** The first tick on which the opponent's throw could catch, if this is a moment to expect one. */
function earliestCatch({ perception: { me, foe, match }, forecast, foeProfiles }: DecisionContext): number | undefined {
  const { freeIn, foeFreeIn, gaps, threat } = forecast;
  if (threat || isAirborne(me) || isAirborne(foe) || foe.combo.hits > 0) return undefined;
  const grab = foeProfiles.find(
    ({ move, reach }) => move.grab?.breakable && move.stance !== 'air' && move.forms & (1 << foe.form) && reach > 0,
  );
  const gap = gaps[Math.min(foeFreeIn, gaps.length - 1)] ?? 0;
  if (!grab || gap > grab.reach + UNSEEN_STEP) return undefined;
  const throwable = freeIn + (me.state === State.Rising ? match.rules.throws.afterRising : 0);
  // An opponent who has been free for a while may have started already.
  const ready = isGroundNeutral(foe.state) ? 0 : foeFreeIn + grab.startup - 1;
  const isCpusTurn = freeIn < foeFreeIn - 1;
  return isCpusTurn || freeIn > DECISION_INTERVAL + 1 || ready > 3 * DECISION_INTERVAL
    ? undefined
    : Math.max(throwable, ready);
}

/** The inputs for a break and the percentage chance of trying it, at a moment when the opponent could throw. */
export function breakGuess(context: DecisionContext): { words: number[]; percent: number } | undefined {
  const { perception, level } = context;
  const from = level.breakPercent > 0 ? earliestCatch(context) : undefined;
  if (from === undefined) return undefined;
  const { me, match, habits } = perception;
  const guard = directionBits(1, me.side);
  const wait = from + Math.floor(match.rules.throws.techWindow * LATENESS);
  const suspicion = level.adapts ? Math.min(MOST_SUSPICION, 0.5 + 2 * habits.throwShare) : 1;
  return { words: [...holdFor(guard, wait - 1), guard | BREAK_BUTTONS], percent: level.breakPercent * suspicion };
}

import { canStart } from '../../core/action/costs.ts';
import { StartsFrom } from '../../core/definitions/move.ts';
import { formOf, isAirborne } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { at } from '../../util/lists.ts';
import { canUse, type DecisionContext, guardedInputsFor, isOverBudget } from './decision.ts';
import { simulateMove } from './lookahead.ts';

/** How often it strikes out of a block that it could hold, and the share of its guard below which it always does. */
const CHANCE = 0.15;
const WEAK_GUARD = 0.3;

/** The inputs for an attack that starts out of blockstun and lands. */
export function findGuardCancel(context: DecisionContext, nerve: number): number[] | undefined {
  const { perception, level, profiles } = context;
  const { me } = perception;
  if (me.state !== State.Blockstun || (nerve >= CHANCE && me.guard > WEAK_GUARD * me.character.guard)) return undefined;
  const { routes, busyRoutes } = formOf(me);
  for (const { command, ...rest } of [...routes.all, ...busyRoutes.all]) {
    const profile = at(profiles, rest.move);
    const { move, damage, startup } = profile;
    const fits = (move.reversal || move.startsFrom & StartsFrom.blockstun) && damage > 0 && move.freeze === 0;
    if (!fits || !command || command.air !== isAirborne(me) || isOverBudget(context)) continue;
    const route = { ...rest, command };
    if (!canUse(level, route, profile, me) || !canStart(me, move)) continue;
    const words = guardedInputsFor(me, route, 0);
    if (simulateMove(perception, words, move, 'defends', startup + 2) === 'lands') return words;
  }
  return undefined;
}

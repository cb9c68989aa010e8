import { moveOf } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, neutralRoutes } from '../move-inputs.ts';
import { canUse, type DecisionContext, inputsFor, isOverBudget } from './decision.ts';
import { simulateMove } from './lookahead.ts';
import { firstCancelFrame } from './move-kinds.ts';
import { SAFE_ON_BLOCK } from './move-profiles.ts';

// The attack that ends a jump or a rush.

/** Of the two strongest plain attacks, the inputs for one that will connect, on hit or block. */
function findContact(context: DecisionContext, routes: readonly CommandRoute[]): number[] | undefined {
  const { perception, level, profiles } = context;
  const { me } = perception;
  const plain = routes.filter((route) => {
    const profile = at(profiles, route.move);
    return profile.damage > 0 && !profile.move.grab && !profile.move.special && canUse(level, route, profile, me);
  });
  for (const route of plain.sort((a, b) => at(profiles, b.move).damage - at(profiles, a.move).damage).slice(0, 2)) {
    if (isOverBudget(context)) break;
    const { move, startup } = at(profiles, route.move);
    const words = inputsFor(me, route, 0);
    if (['lands', 'blocked'].includes(simulateMove(perception, words, move, 'carries_on', startup + 2))) return words;
  }
  return undefined;
}

export function findJumpIn(context: DecisionContext): number[] | undefined {
  return findContact(
    context,
    neutralRoutes(context.perception.me).filter(({ command }) => command.air),
  );
}

/** A rush that can be cancelled is, into an attack that is safe if it is blocked. */
export function findRushAttack(context: DecisionContext): number[] | undefined {
  const { perception, profiles } = context;
  const { me } = perception;
  const move = me.inOpponentState ? undefined : moveOf(me);
  if (!move || at(profiles, move.index).advance <= 0 || me.frame + 1 < firstCancelFrame(move)) return undefined;
  return findContact(
    context,
    cancelRoutes(me).filter((route) => !route.command.air && at(profiles, route.move).onBlock >= SAFE_ON_BLOCK),
  );
}

import { canStart } from '../../core/action/costs.ts';
import { isAirborne, moveOf, physiqueOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, neutralRoutes } from '../move-inputs.ts';
import { canUse, type DecisionContext, inputsFor, isOverBudget, likingOf } from './decision.ts';
import { simulateMove } from './lookahead.ts';
import { firstCancelFrame } from './move-kinds.ts';
import { SAFE_ON_BLOCK } from './move-profiles.ts';
import { takeWeighted } from './weighted-pick.ts';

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

/** At each decision in the air: the weights of waiting and of a harmless move, and the chance of an air dash. */
const WAIT_WEIGHT = 0.15;
const TRICK_WEIGHT = 0.2;
const AIR_DASH_PERCENT = 20;
const AIR_DASH_RANGE = [190 * CM, 380 * CM] as const;
/** A plain attack waits until the jump has slowed to this. */
const NEAR_THE_TOP = 4 * CM;

function airWeightOf(context: DecisionContext, route: CommandRoute): number {
  const { perception, level, profiles } = context;
  const { me, foe } = perception;
  const profile = at(profiles, route.move);
  const { move, damage, reach, isAntiAir } = profile;
  if (!route.command.air || move.isSystem || !canUse(level, route, profile, me) || !canStart(me, move)) return 0;
  if (damage === 0) return TRICK_WEIGHT * likingOf(context, move);
  const isTooFar = move.leaps.length === 0 && Math.abs(foe.x - me.x) > reach + 100 * CM;
  if (me.vy >= NEAR_THE_TOP || isTooFar || (isAntiAir && !isAirborne(foe))) return 0;
  return likingOf(context, move) * (move.special ? 0.15 : (damage / 70) ** 3);
}

/** The inputs for something to do in a jump: an attack that will connect, a harmless move or an air dash. */
export function chooseInAir(context: DecisionContext): number[] | undefined {
  const { perception, profiles, level, random } = context;
  const { me, foe } = perception;
  const gap = Math.abs(foe.x - me.x);
  const mayDash = level.usesSpecials && me.airDashes < physiqueOf(me).airDashes && me.vy < NEAR_THE_TOP;
  if (mayDash && gap > AIR_DASH_RANGE[0] && gap < AIR_DASH_RANGE[1] && random.percent(AIR_DASH_PERCENT))
    return [0, directionBits(6, me.facing), 0, directionBits(6, me.facing)];
  const options = [
    { route: undefined, weight: WAIT_WEIGHT },
    ...neutralRoutes(me).map((route) => ({ route, weight: airWeightOf(context, route) })),
  ];
  for (let tried = 0; tried < 2 && !isOverBudget(context); tried++) {
    const route = takeWeighted(options, random)?.route;
    if (!route) break;
    const { move, startup, damage } = at(profiles, route.move);
    const words = inputsFor(me, route, 0);
    const outcome = simulateMove(perception, words, move, 'carries_on', damage && startup + (move.special ? 20 : 2));
    if (damage > 0 ? outcome === 'lands' || outcome === 'blocked' : outcome === 'missed') return words;
  }
  return undefined;
}

/** A rush that can be cancelled is, into an attack that is safe if it is blocked. */
export function findRushAttack(context: DecisionContext): number[] | undefined {
  const { perception, profiles } = context;
  const { me } = perception;
  const move = me.inOpponentState ? undefined : moveOf(me);
  if (!move || move.spend.length === 0 || at(profiles, move.index).advance <= 0) return undefined;
  if (me.frame + 1 < firstCancelFrame(move)) return undefined;
  return findContact(
    context,
    cancelRoutes(me).filter((route) => !route.command.air && at(profiles, route.move).onBlock >= SAFE_ON_BLOCK),
  );
}

import { canStart } from '../../core/action/costs.ts';
import { isOpen } from '../../core/action/routes.ts';
import { isFree } from '../../core/action/states.ts';
import { Height } from '../../core/definitions/attack.ts';
import { Window } from '../../core/definitions/move.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { Outcome, State } from '../../core/state/fighter.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, neutralRoutes } from '../move-inputs.ts';
import { canUse, type DecisionContext, inputsFor, isOverBudget, likingOf } from './decision.ts';
import { simulateMove } from './lookahead.ts';
import { SAFE_ON_BLOCK } from './move-profiles.ts';
import { takeWeighted } from './weighted-pick.ts';

// Choices inside the CPU's own move when nothing is sure to land: the next part of a blocked string, a way out of a
// stance, or a feint.

/** The weight of leaving a blocked attack as it is, and of staying in a stance until the next decision. */
const STOP_WEIGHT = 1.5;
const STAY_WEIGHT = 3;
/** After this many frames it is no longer content to stay in a stance. */
const PATIENCE = 40;
const MAX_TRIED = 2;

function weightOf(context: DecisionContext, route: CommandRoute, isInStance: boolean): number {
  const { perception, profiles, forecast } = context;
  const { move, damage, onBlock } = at(profiles, route.move);
  const isOnlyAFollowUp = !neutralRoutes(perception.me).some((each) => each.move === route.move);
  const liking = likingOf(context, move);
  if (damage === 0) {
    const isTimeToLeave = isInStance && (forecast.threat !== undefined || perception.me.frame > PATIENCE);
    // Whether a price is worth paying to end a move is for `findEarlyCancel` to judge.
    if (!isInStance && move.spend.length > 0) return 0;
    return liking * (isTimeToLeave ? 3 : isInStance ? 0.05 : isOnlyAFollowUp ? 0.6 : 0.1);
  }
  // A crouching opponent is opened up by an overhead or a throw, and a standing one by a low.
  const weakness = perception.foe.crouching ? Height.Overhead : Height.Low;
  const opens = move.grab !== undefined || move.hits[0]?.attack.height === weakness;
  const safety = onBlock >= SAFE_ON_BLOCK - 2 ? 1 : isOnlyAFollowUp || isInStance ? 0.6 : 0.03;
  return liking * safety * (opens ? 2 : 1) * (isOnlyAFollowUp ? 2 : 0.5);
}

/** Whether the CPU is in a harmless move of its own that it can act out of. */
export function isInStance({ perception: { me }, profiles }: DecisionContext): boolean {
  const move = me.state === State.Move && !me.inOpponentState ? moveOf(me) : undefined;
  return move !== undefined && !move.isSystem && at(profiles, move.index).reach === 0;
}

function mayFeint(me: Fighter): boolean {
  const move = me.inOpponentState ? undefined : moveOf(me);
  return move?.cancelable === true && me.frame < move.ends[Window.Anticipation];
}

/** The harmless moves that are over sooner than the wind-up that they would replace. */
function feintRoutes({ perception: { me }, level, profiles }: DecisionContext): CommandRoute[] {
  return neutralRoutes(me).filter((route) => {
    const profile = at(profiles, route.move);
    const isFeint = profile.reach === 0 && !profile.move.isSystem && profile.length < me.duration / 2;
    return isFeint && canUse(level, route, profile, me) && canStart(me, profile.move);
  });
}

/** The cancels that are open now, other than the system's, if the CPU is in a stance, blocked or winding up. */
export function followUpRoutes(context: DecisionContext): CommandRoute[] {
  const { perception, level, profiles } = context;
  const { me } = perception;
  if (me.state === State.Move && isFree(me.opponent) && mayFeint(me)) return feintRoutes(context);
  if (me.state !== State.Move || !(me.outcome & Outcome.Block || isInStance(context))) return [];
  return cancelRoutes(me).filter((route) => {
    const profile = at(profiles, route.move);
    if (profile.move.isSystem || route.command.air !== isAirborne(me) || !route.window) return false;
    return isOpen(me, route.window, me) && canUse(level, route, profile, me) && canStart(me, profile.move);
  });
}

/** The inputs for one of the routes, picked at random, or undefined to let the move go on. */
export function chooseFollowUp(context: DecisionContext, routes: readonly CommandRoute[]): number[] | undefined {
  const { perception, profiles, random } = context;
  const inStance = isInStance(context);
  const options = [
    { route: undefined, weight: inStance ? STAY_WEIGHT : STOP_WEIGHT },
    ...routes.map((route) => ({ route, weight: weightOf(context, route, inStance) })),
  ];
  for (let tried = 0; tried < MAX_TRIED && !isOverBudget(context); tried++) {
    const route = takeWeighted(options, random)?.route;
    if (!route) break;
    const { move, startup, damage } = at(profiles, route.move);
    const words = inputsFor(perception.me, route, 0);
    const outcome = simulateMove(perception, words, move, 'carries_on', damage > 0 ? startup + 12 : 0);
    if (damage > 0 ? outcome === 'lands' || outcome === 'blocked' : outcome === 'missed') return words;
  }
  return undefined;
}

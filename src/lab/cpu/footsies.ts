import { canStart } from '../../core/action/costs.ts';
import { Height } from '../../core/definitions/attack.ts';
import { ButtonTrigger } from '../../core/definitions/move.ts';
import { isAirborne } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM, NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, holdFor, neutralRoutes } from '../move-inputs.ts';
import { canUse, type DecisionContext, inputsFor, isOverBudget, likingOf, partnerGap } from './decision.ts';
import { type Footwork, footworkInputs, footworkOptions } from './footwork.ts';
import { forecastOf } from './forecast.ts';
import { simulateMove } from './lookahead.ts';
import { catchingSpan, isEscape } from './move-kinds.ts';
import { type MoveProfile, SAFE_ON_BLOCK } from './move-profiles.ts';
import { type MoveRole, pokeRange, roleOf } from './move-roles.ts';
import { catchRisk } from './wariness.ts';
import { takeWeighted } from './weighted-pick.ts';

// Neutral play: when no hit is guaranteed, the CPU makes a weighted random choice that depends on distance.

export interface FootsiesChoice {
  /** The key of this choice's learned weight. */
  readonly name: string;
  readonly words: number[];
  /** Whether a later decision may replace it. */
  readonly isInterruptible: boolean;
  /** A button to keep down during the choices that follow. */
  readonly hold?: { readonly button: number; readonly ticks: number };
}

interface Attack {
  readonly name: string;
  readonly weight: number;
  readonly route: CommandRoute;
}

const ROLE_WEIGHTS: Readonly<Record<MoveRole, number>> = {
  poke: 34,
  throw: 14,
  shot: 34,
  gamble: 2,
  rush: 14,
  stance: 9,
  counter: 3,
  setup: 4,
};
/** It attacks this many times as readily when the opponent is stunned, getting up or slowed. */
const AHEAD_AGGRESSION = 4;
/** How often it starts holding a partner's button, and the least time for which it means to. */
const HOLD_PERCENT = 12;
const HOLD_TICKS = 60;
/** It now and then does something else, so that it cannot be kept waiting for ever. */
const WAIT_PERCENT = 94;
const CAREFUL_WITHIN = 70 * CM;

/** From 0 to 1, how well a move that does not attack at once suits this moment. */
function harmlessFit(context: DecisionContext, profile: MoveProfile, role: MoveRole, gap: number): number {
  const { foe } = context.perception;
  const { move, advance, nextReach } = profile;
  const isDown = foe.state === State.Down;
  if (role === 'rush') return Number(gap > advance && gap < advance + 160 * CM);
  if (move.hints.range) return 1;
  if (role === 'stance') return Number(gap < advance + nextReach + 30 * CM && (isDown || gap > nextReach / 2));
  if (role === 'counter') return Number(!isDown && gap < pokeRange(context.foeProfiles, foe.form));
  // These are used when there is something to catch or escape from.
  if (catchingSpan(move) || isEscape(move)) return 0;
  return Number(gap > 280 * CM || isDown);
}

/** How well a move suits this moment, compared with others of its role. */
function fitOf(context: DecisionContext, route: CommandRoute, role: MoveRole, gap: number): number {
  const { perception, forecast, profiles } = context;
  const profile = at(profiles, route.move);
  const { move, reach, onBlock, worth } = profile;
  const { foe, me } = perception;
  if (profile.damage === 0 || role === 'setup') return harmlessFit(context, profile, role, gap);
  const startup = profile.startup + route.command.hold;
  if ((partnerGap(me, move) ?? gap) > reach || profile.isAntiAir) return 0;
  // Only a slow move, such as a held charge or a trap, is worth starting while the opponent is still down.
  const upIn = foe.state === State.Down ? foe.fall.riseFrom - foe.frame + me.owner.match.rules.falls.rising : 0;
  if (foe.state === State.Down && Math.max(upIn, me.owner.match.rules.falls.rising) >= startup - 1) return 0;
  if (foe.state === State.Rising && foe.duration - foe.frame >= forecast.freeIn + startup - 1) return 0;
  if (role === 'shot') return move.hints.range || gap > 270 * CM ? 1 : gap > 210 * CM ? 0.2 : 0.02;
  if (role === 'throw') return foe.state === State.Blockstun || isAirborne(foe) ? 0 : worth / 120;
  // Up close speed counts, and at the tip of its reach even an unsafe move is hard to punish.
  const safety = onBlock >= SAFE_ON_BLOCK || gap > reach * 0.85 ? 1 : 0.25;
  return (safety * (40 + worth)) / (gap < 130 * CM ? startup * startup * 2 : startup * 16);
}

function attackOptions(context: DecisionContext, gap: number, aggression: number): Attack[] {
  const { perception, level, profiles } = context;
  const rated: { route: CommandRoute; profile: MoveProfile; role: MoveRole; rating: number }[] = [];
  const totals = new Map<MoveRole, number>();
  for (const route of neutralRoutes(perception.me)) {
    if (route.command.air !== isAirborne(perception.me)) continue;
    const profile = at(profiles, route.move);
    const role = roleOf(profile);
    const fit = fitOf(context, route, role, gap);
    const rating = fit > 0 && canUse(level, route, profile, perception.me) ? fit * likingOf(context, profile.move) : 0;
    if (rating === 0) continue;
    rated.push({ route, profile, role, rating });
    totals.set(role, (totals.get(role) ?? 0) + rating);
  }
  // An opponent who is likely to catch a strike is thrown instead.
  const wariness = ({ move }: MoveProfile): number => {
    const risk = catchRisk(context, move);
    return move.grab ? 1 + 8 * risk : (1 - risk) ** 2;
  };
  // A role's weight is split among its moves, so that a long move list does not crowd out footwork.
  return rated.map(({ route, profile, role, rating }) => ({
    name: profile.move.id,
    route,
    weight: (aggression * ROLE_WEIGHTS[role] * rating * wariness(profile)) / Math.max(1, totals.get(role) ?? 0),
  }));
}

function tryFootwork({ perception }: DecisionContext, footwork: Footwork): FootsiesChoice | undefined {
  const words = footworkInputs(footwork, perception.me.side);
  // It does not dash or jump into a move that it knows is coming.
  const after = footwork.commits && perception.repeatDetector.isRepeating ? forecastOf(perception, words) : undefined;
  if (after?.threat && (after.isFreeInAir || after.threat.in <= after.freeIn + 2)) return undefined;
  return { name: footwork.name, words, isInterruptible: !footwork.commits };
}

function tryAttack(context: DecisionContext, { name, route }: Attack): FootsiesChoice | undefined {
  const { perception, forecast, level, profiles } = context;
  const { move, startup } = at(profiles, route.move);
  const words = inputsFor(perception.me, route, forecast.freeIn);
  // If an attack is coming, it simulates the whole move to check that it is not beaten.
  const isWary = perception.repeatDetector.isRepeating || (forecast.threat !== undefined && level.adapts);
  const result = simulateMove(perception, words, move, 'carries_on', isWary ? Math.max(startup + 8, move.duration) : 0);
  return result === 'no_start' || result === 'beaten' ? undefined : { name, words, isInterruptible: false };
}

/** A partner who strikes when a button is let go often does something else while it is held, such as change sides. */
function chooseHold(context: DecisionContext): FootsiesChoice | undefined {
  const { perception, profiles, level, random } = context;
  const { me, holding } = perception;
  const route = neutralRoutes(me).find(({ command, move: index }) => {
    const { move } = at(profiles, index);
    const isPlainRelease = command.trigger === ButtonTrigger.Release && command.motions.length === 0;
    return isPlainRelease && move.performer !== NONE && move.cost === 0;
  });
  if (!route || holding || !level.usesSpecials || !random.percent(HOLD_PERCENT)) return undefined;
  const profile = at(profiles, route.move);
  if (!canUse(level, route, profile, me) || !canStart(me, profile.move)) return undefined;
  const hold = { button: route.command.buttons, ticks: HOLD_TICKS + random.below(HOLD_TICKS) };
  return { name: 'hold', words: [0], isInterruptible: true, hold };
}

function guard({ perception: { me, repeatDetector } }: DecisionContext): FootsiesChoice {
  const digit = repeatDetector.pattern?.move.hits[0]?.attack.height === Height.Overhead ? 4 : 1;
  return { name: 'guard', words: holdFor(directionBits(digit, me.side), 6), isInterruptible: true };
}

/** An unsafe strike that keeps coming at no fixed time is drawn out with short steps, blocked, and only then punished. */
function waitForRepeat(context: DecisionContext): FootsiesChoice | undefined {
  const { me, foe, repeatDetector } = context.perception;
  const { pattern } = repeatDetector;
  if (pattern?.answer !== 'wait') return undefined;
  const outside = Math.abs(foe.x - me.x) - at(context.foeProfiles, pattern.move.index).reach;
  if (outside > CAREFUL_WITHIN || !context.random.percent(WAIT_PERCENT)) return undefined;
  const step = holdFor(directionBits(6, me.side), outside > 0 ? 4 : 0);
  return { ...guard(context), words: [...step, ...guard(context).words] };
}

/** `choiceWeights` is how well each choice has worked so far. */
export function chooseFootsies(context: DecisionContext, choiceWeights: ReadonlyMap<string, number>): FootsiesChoice {
  const { perception, forecast, level, random } = context;
  const { me, foe, repeatDetector } = perception;
  if (!repeatDetector.isRepeating && random.percent(level.idlePercent))
    return { name: 'idle', words: holdFor(0, 12 + random.below(25)), isInterruptible: true };
  const planned = waitForRepeat(context) ?? chooseHold(context);
  if (planned) return planned;
  const gap = Math.abs(foe.x - me.x);
  const isStunned = foe.state === State.Blockstun && foe.duration - foe.frame >= forecast.freeIn;
  const isAhead = isStunned || foe.state === State.Rising || foe.slowTicks > 0;
  const isBehind = me.state === State.Blockstun || me.state === State.Rising || me.state === State.Hitstun;
  const options = [
    ...attackOptions(context, gap, isAhead ? AHEAD_AGGRESSION : isBehind || me.slowTicks > 0 ? 0.5 : 1),
    ...footworkOptions(context, gap, isAhead),
  ].map((option) => ({ option, weight: option.weight * (choiceWeights.get(option.name) ?? 1) }));

  for (let attempt = 0; attempt < 3 && !isOverBudget(context); attempt++) {
    const option = takeWeighted(options, random)?.option;
    const choice = option && ('route' in option ? tryAttack(context, option) : tryFootwork(context, option));
    if (choice) return choice;
  }
  return guard(context);
}

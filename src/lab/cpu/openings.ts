import { isFree } from '../../core/action/states.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { BUTTONS, directionBits } from '../../core/motion/buttons.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, commandInputs, holdFor, isCharge, neutralRoutes } from '../move-inputs.ts';
import type { CpuLevel } from './levels.ts';
import { type Forecast, simulateMove } from './lookahead.ts';
import type { MoveProfile } from './move-profiles.ts';
import type { Perception } from './perception.ts';

// Punishes, anti-airs and combos are all one question: is there a move that lands whatever the opponent does?

export interface DecisionContext {
  readonly perception: Perception;
  readonly level: CpuLevel;
  readonly profiles: readonly MoveProfile[];
  readonly forecast: Forecast;
  /** No move is tried once this many ticks have been simulated on the present tick. */
  readonly budget: number;
}

/** A search for an opening, which may take several ticks. */
export interface OpeningSearch {
  /** Varies which lower-ranked options are sampled. */
  readonly turn: number;
  /** How many options have failed. */
  tried: number;
}

interface OpeningOption {
  readonly profile: MoveProfile;
  readonly words: number[];
  readonly worth: number;
}

/** The most moves simulated in one decision, which bounds its cost. */
const MAX_SIMULATED = 7;
const REACH_SLACK = 30 * CM;
const HIGHEST_FROM_GROUND = 260 * CM;
const JUMP_WAITS = [9, 14];
const WINNING = 10_000;

export function isOverBudget({ perception, budget }: DecisionContext): boolean {
  return perception.simulated >= budget;
}

/** The inputs for a move, padded to `wait` ticks. A charge move holds down-back meanwhile. */
export function inputsFor(me: Fighter, route: CommandRoute, wait: number): number[] {
  const moveInputs = commandInputs(route.command, isAirborne(me) ? me.facing : me.side);
  const mustLetGo = moveInputs.length === 1 && (me.controls.held & route.command.buttons & BUTTONS) !== 0;
  const rest = isAirborne(me) || !isCharge(route.command) ? 0 : directionBits(1, me.side);
  return [...holdFor(rest, Math.max(wait - moveInputs.length, mustLetGo ? 1 : 0)), ...moveInputs];
}

export function canUse(level: CpuLevel, route: CommandRoute, { move }: MoveProfile, me: Fighter): boolean {
  if (move.cost > me.meter || move.hints.weight === 0) return false;
  // A low-level CPU still uses motions if its fighter has no other moves.
  const hasPlainInputs = neutralRoutes(me).some(({ command }) => command.motions.length === 0);
  return level.usesSpecials || !hasPlainInputs || (route.command.motions.length === 0 && move.cost === 0);
}

function worthOf({ perception }: DecisionContext, profile: MoveProfile): number {
  const { me, foe } = perception;
  const scale = foe.combo.damageScale / 1000;
  if (profile.damage * scale >= foe.health + foe.overshield) return WINNING - profile.move.cost;
  const hasSpareMeter = me.meter > me.owner.match.rules.meter.max * 0.9;
  // Before the hit is confirmed the move may be blocked, so unsafe moves are penalised.
  const risk = foe.combo.hits > 0 && perception.confirmedHits === 0 ? Math.max(0, -3 - profile.onBlock) * 5 : 0;
  return profile.worth * scale - profile.move.cost * (hasSpareMeter ? 0.04 : 0.2) - risk;
}

function couldReach({ forecast, perception }: DecisionContext, profile: MoveProfile, start: number): boolean {
  const contact = start + profile.startup - 1;
  const tick = Math.min(contact, forecast.gaps.length - 1);
  const height = at(forecast.heights, tick);
  if (profile.isAntiAir && height === 0) return false;
  if (height - perception.me.y > HIGHEST_FROM_GROUND || at(forecast.gaps, tick) > profile.reach + REACH_SLACK)
    return false;
  // The forecast stops at a threat, so only a faster, invincible or armored move is worth simulating.
  if (!forecast.threat) return contact <= forecast.openFor;
  return contact <= forecast.threat.in || profile.move.invincible.length + profile.move.armor.length > 0;
}

function optionsOf(context: DecisionContext): OpeningOption[] {
  const { perception, level, profiles, forecast } = context;
  const { me } = perception;
  const options: OpeningOption[] = [];
  const offer = (route: CommandRoute, words: () => number[], start: number | undefined): void => {
    const profile = at(profiles, route.move);
    const isPossible = profile.damage > 0 && (start === undefined || couldReach(context, profile, start));
    if (isPossible && canUse(level, route, profile, me))
      options.push({ profile, words: words(), worth: worthOf(context, profile) });
  };

  const inAir = isAirborne(me);
  for (const route of cancelRoutes(me)) {
    if (route.command.air === inAir) offer(route, () => inputsFor(me, route, 0), me.hitstop + 1);
  }
  // A link is chosen only shortly before it is due, so that the prediction is fresh.
  const isNear = forecast.freeIn <= 12 || (options.length > 0 && Number.isFinite(forecast.freeIn));
  const canJump =
    !inAir &&
    perception.foe.combo.hits > 0 &&
    isAirborne(perception.foe) &&
    !isFree(me) &&
    moveOf(me)?.jumpCancels.length;
  for (const route of neutralRoutes(me)) {
    if (route.command.air === inAir && isNear) {
      offer(
        route,
        () => inputsFor(me, route, forecast.freeIn),
        Math.max(forecast.freeIn, route.command.motions[0]?.steps.length ?? 1),
      );
    } else if (route.command.air && canJump && at(profiles, route.move).move.cancels.all.length > 0) {
      const jump = holdFor(directionBits(9, me.side), me.hitstop + 2);
      for (const wait of JUMP_WAITS)
        offer(route, () => [...jump, ...holdFor(0, wait), ...commandInputs(route.command, me.side)], undefined);
    }
  }
  return options.filter(({ worth }) => worth > 0).sort((a, b) => b.worth - a.worth || a.words.length - b.words.length);
}

/** The inputs for the best move that is sure to land, if one is found within the budget. */
export function findOpening(context: DecisionContext, search: OpeningSearch): number[] | undefined {
  const { turn } = search;
  const options = optionsOf(context);
  const certain = options.slice(0, MAX_SIMULATED - 3);
  const rest = options.slice(certain.length);
  const sampled = rest.filter((_, index) => index % Math.ceil(rest.length / 3) === turn % Math.ceil(rest.length / 3));
  for (const { profile, words } of [...certain, ...sampled].slice(search.tried)) {
    if (isOverBudget(context)) break;
    search.tried++;
    const maxWait = profile.move.shots.length > 0 ? profile.startup + 20 : profile.startup + 12;
    if (simulateMove(context.perception, words, profile.move, 'defends', maxWait) === 'lands') return words;
  }
  return undefined;
}

/** The inputs for a jump-in attack that will connect, on hit or block. */
export function findJumpIn(context: DecisionContext): number[] | undefined {
  const { perception, level, profiles } = context;
  const { me } = perception;
  const routes = neutralRoutes(me).filter((route) => {
    const profile = at(profiles, route.move);
    return (
      route.command.air &&
      profile.damage > 0 &&
      !profile.move.grab &&
      !profile.move.special &&
      canUse(level, route, profile, me)
    );
  });
  const best = routes.sort((a, b) => at(profiles, b.move).damage - at(profiles, a.move).damage).slice(0, 2);
  for (const route of best) {
    if (isOverBudget(context)) break;
    const { move, startup } = at(profiles, route.move);
    const words = inputsFor(me, route, 0);
    if (['lands', 'blocked'].includes(simulateMove(perception, words, move, 'carries_on', startup + 2))) return words;
  }
  return undefined;
}

import { isFree } from '../../core/action/states.ts';
import { isAirborne, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { CM, NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, commandInputs, holdFor, neutralRoutes } from '../move-inputs.ts';
import { canUse, type DecisionContext, inputsFor, isOverBudget, partnerGap } from './decision.ts';
import { simulateMove } from './lookahead.ts';
import { canCancelEarly } from './move-kinds.ts';
import type { MoveProfile } from './move-profiles.ts';
import { priceOf } from './prices.ts';

// Punishes, anti-airs and combos are all one question: is there a move that lands whatever the opponent does?

/** A search for an opening, which may take several ticks. */
export interface OpeningSearch {
  /** Varies which lower-ranked options are sampled. */
  readonly turn: number;
  /** How many options have failed. */
  tried: number;
}

export interface OpeningOption {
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

/** What landing a move would gain, in health, less what it costs and risks. */
function worthOf(context: DecisionContext, profile: MoveProfile): number {
  const { me, foe, confirmedHits } = context.perception;
  const { move, onBlock } = profile;
  const scale = foe.combo.damageScale / 1000;
  // An opponent who can cancel its recovery may yet block, so a punish is only an attack like any other.
  const isDeniable = foe.combo.hits === 0 && canCancelEarly(foe, context.foeProfiles);
  if (profile.damage * scale >= foe.health + foe.overshield && !isDeniable) return WINNING - move.cost;
  const hasSpareMeter = me.meter > me.owner.match.rules.meter.max * 0.9 && !isDeniable;
  // Before the hit is confirmed the move may be blocked, so unsafe moves are penalised.
  const riskPerTick = isDeniable ? 12 : foe.combo.hits > 0 && confirmedHits === 0 ? 5 : 0;
  const risk = Math.max(0, -3 - onBlock) * riskPerTick;
  // Little follows a first hit on an opponent who is met in the air.
  const isAirToAir = foe.combo.hits === 0 && isAirborne(foe) && move.stance === 'air';
  return (
    (isAirToAir ? profile.damage : profile.worth) * scale -
    move.cost * (hasSpareMeter ? 0.04 : 0.2) -
    priceOf(context, move) -
    risk
  );
}

function couldReach({ forecast, perception }: DecisionContext, profile: MoveProfile, start: number): boolean {
  const contact = start + profile.startup - 1;
  const tick = Math.min(contact, forecast.gaps.length - 1);
  const height = at(forecast.heights, tick);
  if (profile.isAntiAir && height === 0) return false;
  const gap = partnerGap(perception.me, profile.move) ?? at(forecast.gaps, tick);
  if (height - perception.me.y > HIGHEST_FROM_GROUND || gap > profile.reach + REACH_SLACK) return false;
  // The forecast stops at a threat, so only a faster, invincible or armored move is worth simulating.
  if (!forecast.threat) return contact <= forecast.openFor;
  return contact <= forecast.threat.in || profile.move.invincible.length + profile.move.armor.length > 0;
}

/** The moves that look as if they would land, best first, if started `delay` ticks after the CPU is free. */
export function followUpsOf(context: DecisionContext, delay = 0): OpeningOption[] {
  const { perception, level, profiles, forecast } = context;
  const { me } = perception;
  const start = Math.max(1, forecast.freeIn + delay);
  if (!Number.isFinite(start)) return [];
  return neutralRoutes(me)
    .flatMap((route) => {
      const profile = at(profiles, route.move);
      const fits = route.command.air === forecast.isFreeInAir && profile.damage > 0;
      const isThrowInCombo = profile.move.grab !== undefined && perception.foe.combo.hits > 0;
      if (
        !fits ||
        isThrowInCombo ||
        !couldReach(context, profile, start + route.command.hold) ||
        !canUse(level, route, profile, me)
      )
        return [];
      return { profile, words: inputsFor(me, route, start), worth: worthOf(context, profile) };
    })
    .sort((a, b) => b.worth - a.worth);
}

/** Whether the move lands whatever the opponent does. */
export function isSureToLand({ perception }: DecisionContext, { profile, words }: OpeningOption): boolean {
  const maxWait = profile.startup + (profile.move.shots.length > 0 ? 20 : 12);
  return simulateMove(perception, words, profile.move, 'defends', maxWait) === 'lands';
}

/** The moves that look as if they would land from here, as a cancel or a link, best first. */
export function optionsOf(context: DecisionContext): OpeningOption[] {
  const { perception, level, profiles, forecast } = context;
  const { me } = perception;
  const options: OpeningOption[] = [];
  const offer = (route: CommandRoute, words: () => number[], start: number | undefined): void => {
    const profile = at(profiles, route.move);
    const isPossible =
      profile.damage > 0 && (start === undefined || couldReach(context, profile, start + route.command.hold));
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
    if (at(profiles, route.move).move.performer !== NONE) {
      // A partner does not wait for its fighter to be free.
      offer(route, () => inputsFor(me, route, 0), me.hitstop + 1);
    } else if (route.command.air === inAir && isNear) {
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
  const { match, me, failedOpenings } = context.perception;
  const options = optionsOf(context);
  const certain = options.slice(0, MAX_SIMULATED - 3);
  const rest = options.slice(certain.length);
  const sampled = rest.filter((_, index) => index % Math.ceil(rest.length / 3) === turn % Math.ceil(rest.length / 3));
  for (const option of [...certain, ...sampled].slice(search.tried)) {
    if (isOverBudget(context)) break;
    search.tried++;
    // A link, or a cancel in hitstop, is the same attempt at each decision until it is due.
    const start = match.tick + Math.max(option.words.length, me.hitstop + 1);
    const attempt = start * me.character.moves.length + option.profile.move.index;
    if (failedOpenings.has(attempt)) continue;
    if (isSureToLand(context, option)) return option.words;
    failedOpenings.add(attempt);
  }
  return undefined;
}

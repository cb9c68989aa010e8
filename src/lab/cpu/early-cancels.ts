import { isAirborne } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { Outcome } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { holdFor } from '../move-inputs.ts';
import { canUse, DECISION_INTERVAL, type DecisionContext, guardedInputsFor, isOverBudget } from './decision.ts';
import { type Forecast, forecastOf } from './forecast.ts';
import { earlyCancelRoutes, firstCancelFrame } from './move-kinds.ts';
import { followUpsOf, isSureToLand, optionsOf } from './openings.ts';
import { priceOf } from './prices.ts';

// Cancels into a harmless move that frees the CPU early: to land more, to be safe, or to follow a shot in.

/** A cancel's inputs, how things go after it, and its price now and at the next decision. */
interface Cancel {
  readonly words: number[];
  readonly after: DecisionContext;
  /** How many ticks before the CPU is free it can attack, by cancelling again. */
  readonly headStart: number;
  readonly price: number;
  readonly laterPrice: number;
}

/** What being hit by an attack that it has seen coming is expected to cost, in health. */
const HIT_LOSS = 100;
/** What each tick gained behind a shot is worth, and how often it is taken when it pays. */
const TICK_WORTH = 1.5;
const FOLLOW_CHANCE = 0.4;
const FOLLOW_RANGE = [180 * CM, 480 * CM] as const;
const MAX_FOLLOW_UPS = 3;

/** What the opponent could land before the CPU is free, if that were `delay` ticks later. */
function exposure({ perception: { me, foe }, foeProfiles }: DecisionContext, forecast: Forecast, delay = 0): number {
  const { threat, freeIn, foeFreeIn, gaps, isFreeInAir } = forecast;
  // The CPU cannot block until it has landed.
  if (threat) return threat.in <= freeIn + delay || isFreeInAir ? HIT_LOSS : 0;
  if (foe.combo.hits > 0 || foeFreeIn > gaps.length) return 0;
  const spare = Math.min(freeIn, gaps.length) + delay - foeFreeIn;
  const gap = at(gaps, Math.min(foeFreeIn, gaps.length - 1));
  const punishes = foeProfiles.filter(
    ({ move, startup, reach }) =>
      startup <= spare && reach >= gap && move.stance !== 'air' && move.forms & (1 << foe.form) && move.cost === 0,
  );
  return Math.min(me.health * 2, Math.max(0, ...punishes.map(({ worth }) => worth)));
}

function toBeSafe(context: DecisionContext, { words, after, price, laterPrice }: Cancel): number[] | undefined {
  const left = exposure(after, after.forecast);
  if (exposure(context, context.forecast) - left <= price) return undefined;
  const canWait = laterPrice < price && exposure(after, after.forecast, DECISION_INTERVAL + 1) <= left;
  return canWait ? undefined : words;
}

function toLandMore(context: DecisionContext, cancel: Cancel): number[] | undefined {
  const { words, after, headStart, price, laterPrice } = cancel;
  const without = Math.max(0, optionsOf(context)[0]?.worth ?? 0, followUpsOf(context)[0]?.worth ?? 0);
  const options = followUpsOf(after, -headStart).filter(({ worth }) => worth - price > without);
  // The fastest is the likeliest to land, so it is always among those tried.
  const fastest = [...options].sort((a, b) => a.profile.startup - b.profile.startup).slice(0, 1);
  for (const [index, option] of [...new Set([...options.slice(0, MAX_FOLLOW_UPS - 1), ...fastest])].entries()) {
    if (index > 0 && isOverBudget(context)) break;
    const plan = [...words, ...option.words.slice(words.length)];
    if (!isSureToLand(context, { ...option, words: plan })) continue;
    // A cancel that grows cheaper is put off for as long as the same follow-up would land.
    const mayWait = laterPrice < price && !isAirborne(context.perception.foe);
    const later = mayWait ? followUpsOf(after, DECISION_INTERVAL + 2 - headStart) : [];
    return later.some(({ profile }) => profile === option.profile) ? undefined : plan;
  }
  return undefined;
}

function toFollowShot(context: DecisionContext, { words, after, price }: Cancel): number[] | undefined {
  const { me, foe } = context.perception;
  const gap = Math.abs(foe.x - me.x);
  if (me.outcome !== Outcome.Whiff || isAirborne(me) || isAirborne(foe) || after.forecast.threat) return undefined;
  if (gap < FOLLOW_RANGE[0] || gap > FOLLOW_RANGE[1] || (me.duration - me.frame) * TICK_WORTH <= price)
    return undefined;
  const forward = directionBits(6, me.side);
  const wait = Math.min(after.forecast.freeIn, after.forecast.gaps.length) - words.length - 3;
  return [...words, ...holdFor(0, wait), forward, 0, ...holdFor(forward, 8)];
}

/** The inputs for a cancel that gains more than its price. `isOpen` is whether the CPU is looking for a hit. */
export function findEarlyCancel(context: DecisionContext, isOpen: boolean, nerve: number): number[] | undefined {
  const { perception, level, profiles } = context;
  const { me } = perception;
  // It pays only once it has seen how the move went.
  if (perception.connectedSerial !== me.moveSerial) return undefined;
  for (const route of earlyCancelRoutes(me, profiles)) {
    const profile = at(profiles, route.move);
    if (!canUse(level, route, profile, me) || isOverBudget(context)) continue;
    const words = guardedInputsFor(me, route, 0);
    const after = { ...context, forecast: forecastOf(perception, words) };
    const price = priceOf(context, profile.move);
    const headStart = Math.max(0, profile.length + 1 - firstCancelFrame(profile.move));
    const cancel = { words, after, headStart, price, laterPrice: priceOf(context, profile.move, DECISION_INTERVAL) };
    const plan =
      (isOpen ? toLandMore(context, cancel) : undefined) ??
      toBeSafe(context, cancel) ??
      (nerve < FOLLOW_CHANCE && profile.move.spend.length > 0 ? toFollowShot(context, cancel) : undefined);
    if (plan) return plan;
  }
  return undefined;
}

import { Height } from '../../core/definitions/attack.ts';
import type { Move, Span } from '../../core/definitions/move.ts';
import { isAirborne } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, holdFor, neutralRoutes } from '../move-inputs.ts';
import { canUse, DECISION_INTERVAL, type DecisionContext, guardedInputsFor, isOverBudget } from './decision.ts';
import { forecastOf } from './forecast.ts';
import { JUMP_IN, jumpInLanding, pressureOn } from './habits.ts';
import { catchingSpan } from './move-kinds.ts';
import type { MoveProfile } from './move-profiles.ts';
import { followUpsOf } from './openings.ts';
import { netPriceOf, priceOf } from './prices.ts';

// Parries and reflections: of an attack that the CPU sees coming, or of one that it expects.

interface Catch {
  readonly route: CommandRoute;
  readonly profile: MoveProfile;
  readonly span: Span;
}

/** What a catch gains over a block even with no punish, and what a reflected shot adds, in health. */
const CATCH_WORTH = 10;
const REFLECTION_WORTH = 30;
/** What a right guess is expected to gain, and a wrong one to lose. */
const GUESS_GAIN = 150;
const GUESS_LOSS = 90;
/** The attack is timed to arrive at most this many frames into the catch, which leaves room for error either way. */
const MARGIN = 3;

function rankOf({ reflect, parry }: Move): number {
  return reflect ? 2 : Number(parry !== undefined && parry.counter !== NONE);
}

/** Reflections come first, and then a fighter's own counters, since they gain more. */
function catchesOf({ perception: { me }, level, profiles }: DecisionContext): Catch[] {
  return neutralRoutes(me)
    .flatMap((route) => {
      const profile = at(profiles, route.move);
      const span = catchingSpan(profile.move);
      const fits = span && route.command.air === isAirborne(me) && canUse(level, route, profile, me);
      return fits ? { route, profile, span } : [];
    })
    .sort((a, b) => rankOf(b.profile.move) - rankOf(a.profile.move));
}

/** The inputs that catch an attack `arrival` ticks from now, or undefined if it is too late or can wait. */
function timedInputs(
  { perception: { me }, forecast }: DecisionContext,
  { route, span }: Catch,
  arrival: number,
  mustCommit = false,
): number[] | undefined {
  const frame = span.from + Math.min(MARGIN, (span.to - span.from) >> 1);
  const start = Math.max(forecast.freeIn, arrival - frame + 1);
  if (!mustCommit && start > guardedInputsFor(me, route, 0).length + DECISION_INTERVAL) return undefined;
  const words = guardedInputsFor(me, route, start);
  // A free catch ends if the fighter does anything else, so the plan lasts until the attack arrives.
  return words.length + span.from - 1 > arrival ? undefined : [...words, ...holdFor(0, arrival - words.length)];
}

/** The inputs that catch the attack in the forecast, if that is better than blocking it. */
export function findCatch(context: DecisionContext): number[] | undefined {
  const { threat } = context.forecast;
  if (!threat || threat.isThrow) return undefined;
  for (const option of catchesOf(context)) {
    const words = timedInputs(context, option, threat.in);
    if (!words || isOverBudget(context)) continue;
    const forecast = forecastOf(context.perception, words);
    if (!forecast.caught || (forecast.threat && forecast.threat.in < forecast.freeIn)) continue;
    const punish = Math.max(0, followUpsOf({ ...context, forecast })[0]?.worth ?? 0);
    const gain = CATCH_WORTH + punish + forecast.damageDealt + (forecast.caught.isReflected ? REFLECTION_WORTH : 0);
    if (gain > netPriceOf(context, option.profile.move, forecast.caught.gauges)) return words;
  }
  return undefined;
}

/** The kind of moment at which the opponent may strike unseen, and the tick from which its timing is counted. */
function momentOf({ perception: { me, foe }, forecast }: DecisionContext): { kind: string; from: number } | undefined {
  const kind = pressureOn(me);
  if (kind) return { kind, from: forecast.freeIn - 1 };
  const landing = foe.state === State.Jump ? jumpInLanding(foe) : undefined;
  return landing === undefined ? undefined : { kind: JUMP_IN, from: landing };
}

/** The inputs that parry a strike that is too fast to see, where the opponent has a habit of making one. */
export function guessCatch(context: DecisionContext, nerve: number): number[] | undefined {
  const moment = context.forecast.threat ? undefined : momentOf(context);
  if (!moment) return undefined;
  const { strikes, heights } = context.perception.habits;
  const timings = strikes.of(moment.kind).filter(Number.isFinite);
  const usual = timings.sort((a, b) => a - b)[timings.length >> 1];
  if (usual === undefined) return undefined;
  for (const option of catchesOf(context)) {
    const { span, profile } = option;
    const chance = strikes.share(moment.kind, (ticks) => Math.abs(ticks - usual) <= (span.to - span.from + 1) / 2);
    const loss = GUESS_LOSS + priceOf(context, profile.move);
    const height = heights.get(moment.kind) ?? Height.Mid;
    if (!profile.move.parry || (profile.move.parry.heights & (1 << height)) === 0) continue;
    if (chance <= nerve || chance * GUESS_GAIN <= (1 - chance) * loss) continue;
    // The CPU is soon out of the pressure, and would then no longer know of it, so it commits to the wait now.
    const arrival = moment.from + usual;
    const mustCommit = moment.kind !== JUMP_IN && moment.from <= DECISION_INTERVAL;
    const words = timedInputs(context, option, arrival, mustCommit);
    if (words) return words;
  }
  return undefined;
}

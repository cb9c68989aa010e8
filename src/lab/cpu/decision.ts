import { canAffordGauges } from '../../core/action/costs.ts';
import type { Move } from '../../core/definitions/move.ts';
import { readyPartner } from '../../core/entity/partner.ts';
import { type Fighter, isAirborne } from '../../core/match.ts';
import { BUTTONS, DIRECTIONS, directionBits } from '../../core/motion/buttons.ts';
import { NONE } from '../../core/units.ts';
import { type CommandRoute, commandInputs, holdFor, isCharge, neutralRoutes } from '../move-inputs.ts';
import type { SeededRandom } from '../seeded-random.ts';
import type { Forecast } from './forecast.ts';
import type { CpuLevel } from './levels.ts';
import type { MoveProfile } from './move-profiles.ts';
import type { Perception } from './perception.ts';
import { priceOf } from './prices.ts';

// What every kind of decision is given, and the checks that they share.

/** Ticks between decisions. */
export const DECISION_INTERVAL = 3;

/** The price, in health, that halves the CPU's liking for a move. */
const HALVING_PRICE = 8;

export interface Situation {
  readonly perception: Perception;
  readonly level: CpuLevel;
  readonly random: SeededRandom;
  readonly profiles: readonly MoveProfile[];
  readonly foeProfiles: readonly MoveProfile[];
  /** No move is tried once this many ticks have been simulated on the present tick. */
  readonly budget: number;
}

export interface DecisionContext extends Situation {
  readonly forecast: Forecast;
}

export function isOverBudget({ perception, budget }: Situation): boolean {
  return perception.simulated >= budget;
}

/** The inputs for a move, padded to `wait` ticks. A charge move holds down-back meanwhile. */
export function inputsFor(me: Fighter, route: CommandRoute, wait: number): number[] {
  const moveInputs = commandInputs(route.command, isAirborne(me) ? me.facing : me.side);
  const mustLetGo = moveInputs.length === 1 && (me.controls.held & route.command.buttons & BUTTONS) !== 0;
  const rest = isAirborne(me) || !isCharge(route.command) ? 0 : directionBits(1, me.side);
  return [...holdFor(rest, Math.max(wait - moveInputs.length, mustLetGo ? 1 : 0)), ...moveInputs];
}

/** As `inputsFor`, but blocking throughout if the command allows, in case the CPU is not doing what it believes. */
export function guardedInputsFor(me: Fighter, route: CommandRoute, wait: number): number[] {
  const { motions, before, buttons, directions } = route.command;
  const words = inputsFor(me, route, wait);
  const digit = [1, 4].find((each) => directions & (1 << each));
  if (digit === undefined || buttons === 0 || motions.length + before.length > 0) return words;
  return words.map((word) => (word & ~DIRECTIONS) | directionBits(digit, me.side));
}

export function canUse(level: CpuLevel, route: CommandRoute, { move }: MoveProfile, me: Fighter): boolean {
  if (move.cost > me.meter || move.hints.weight === 0 || !canAffordGauges(me, move)) return false;
  if (move.performer !== NONE && !readyPartner(me.owner, move.performer)) return false;
  if (move.isSystem && level.systemPercent === 0) return false;
  if (level.usesSpecials || (route.command.motions.length === 0 && move.cost === 0)) return true;
  // A low-level CPU still uses motions if its fighter has no other moves.
  return !neutralRoutes(me).some(
    (each) => each.command.motions.length === 0 && !me.character.moves[each.move]?.isSystem,
  );
}

/** How readily the CPU picks a move that is not sure to land, given its hints and its price. 1 is usual. */
export function likingOf(situation: Situation, move: Move): number {
  const { me, foe } = situation.perception;
  const { range, condition, weight } = move.hints;
  const gap = Math.abs(foe.x - me.x);
  if ((range && (gap < range[0] || gap > range[1])) || !me.owner.runner.holds(condition)) return 0;
  const costFactor = move.cost === 0 ? 1 : move.freeze > 0 ? 0.02 : 0.15;
  return ((weight / 1000) * costFactor) / (1 + priceOf(situation, move) / HALVING_PRICE);
}

/** For a partner's move, how far the partner is from the opponent. */
export function partnerGap(me: Fighter, { performer }: Move): number | undefined {
  const partner = performer === NONE ? undefined : readyPartner(me.owner, performer);
  return partner && Math.abs(me.opponent.x - partner.x);
}

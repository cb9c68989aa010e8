import { isCornered } from '../../core/body/walls.ts';
import { isAirborne } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, holdFor, neutralRoutes } from '../move-inputs.ts';
import type { SeededRandom } from '../seeded-random.ts';
import { canUse, type DecisionContext, inputsFor, isOverBudget, partnerGap } from './decision.ts';
import { simulateMove } from './lookahead.ts';
import { catchingSpan, isEscape } from './move-kinds.ts';
import { type MoveProfile, SAFE_ON_BLOCK } from './move-profiles.ts';
import { priceOf } from './prices.ts';
import { catchRisk } from './wariness.ts';

// Neutral play: when no hit is guaranteed, the CPU makes a weighted random choice that depends on distance.

export interface FootsiesChoice {
  /** The key of this choice's learned weight. */
  readonly name: string;
  readonly words: number[];
  /** Whether a later decision may replace it. */
  readonly isInterruptible: boolean;
}

interface Candidate {
  readonly name: string;
  readonly weight: number;
  readonly route?: CommandRoute;
  /** For footwork: numpad digits and how long each is held. */
  readonly steps?: readonly (readonly [number, number])[];
}

const LONG_RANGE = 330 * CM;
/** A harmless move that goes forward faster than this, for a price, is a way in. */
const RUSH_SPEED = 5 * CM;
/** The price, in health, that halves the CPU's liking for a move. */
const HALVING_PRICE = 8;

export function pokeRange(profiles: readonly MoveProfile[], form: number): number {
  const pokes = profiles.filter(
    ({ move, reach, damage }) =>
      move.forms & (1 << form) && move.stance !== 'air' && !move.special && damage > 0 && reach < LONG_RANGE,
  );
  return Math.max(100 * CM, ...pokes.map(({ reach }) => reach));
}

type MoveRole = 'poke' | 'throw' | 'shot' | 'gamble' | 'rush' | 'setup';

function roleOf({ move, damage, reach, onBlock, advance, length }: MoveProfile): MoveRole {
  if (damage === 0) return move.spend.length > 0 && advance > RUSH_SPEED * length ? 'rush' : 'setup';
  if (move.grab) return 'throw';
  if (reach >= LONG_RANGE && move.hits.length === 0 && onBlock > -12) return 'shot';
  return onBlock >= (move.special ? SAFE_ON_BLOCK - 3 : -13) ? 'poke' : 'gamble';
}

/** How well a move suits this moment, compared with others of its role. */
function suitability(context: DecisionContext, profile: MoveProfile, role: MoveRole, gap: number): number {
  const { perception, forecast } = context;
  const { move, reach, startup, onBlock, worth } = profile;
  const { foe, me } = perception;
  const [least, most] = move.hints.range ?? [0, Number.POSITIVE_INFINITY];
  if (gap < least || gap > most || !me.owner.runner.holds(move.hints.condition)) return 0;
  const costFactor = move.cost === 0 ? 1 : move.freeze > 0 ? 0.02 : 0.15;
  const hint = ((move.hints.weight / 1000) * costFactor) / (1 + priceOf(context, move) / HALVING_PRICE);
  if (role === 'rush') return gap > profile.advance && gap < profile.advance + 160 * CM ? hint : 0;
  // These are used when there is something to catch or escape from, unless their author says when.
  if (role === 'setup' && (catchingSpan(move) || isEscape(move)) && !move.hints.range) return 0;
  if (role === 'setup') return move.hints.range || gap > 280 * CM || foe.state === State.Down ? hint : 0;
  if ((partnerGap(me, move) ?? gap) > reach || profile.isAntiAir || foe.state === State.Down) return 0;
  if (foe.state === State.Rising && foe.duration - foe.frame >= forecast.freeIn + startup - 1) return 0;
  if (role === 'shot') return move.hints.range || gap > 270 * CM ? hint : hint * (gap > 210 * CM ? 0.2 : 0.02);
  if (role === 'throw') return foe.state === State.Blockstun || isAirborne(foe) ? 0 : (hint * worth) / 120;
  // Up close speed counts, and at the tip of its reach even an unsafe move is hard to punish.
  const safety = onBlock >= SAFE_ON_BLOCK || gap > reach * 0.85 ? 1 : 0.25;
  return (hint * safety * (40 + worth)) / (gap < 130 * CM ? startup * startup * 2 : startup * 16);
}

const ROLE_WEIGHTS: Readonly<Record<MoveRole, number>> = {
  poke: 34,
  throw: 14,
  shot: 34,
  gamble: 2,
  rush: 14,
  setup: 4,
};

function attackCandidates(context: DecisionContext, gap: number, aggression: number): Candidate[] {
  const { perception, level, profiles } = context;
  const rated = neutralRoutes(perception.me).flatMap((route) => {
    const profile = at(profiles, route.move);
    const role = roleOf(profile);
    const fits = route.command.air === isAirborne(perception.me) && canUse(level, route, profile, perception.me);
    const rating = fits ? suitability(context, profile, role, gap) : 0;
    return rating > 0 ? { route, profile, role, rating } : [];
  });
  const totals = new Map<MoveRole, number>();
  for (const { role, rating } of rated) totals.set(role, (totals.get(role) ?? 0) + rating);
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

function footworkCandidates(
  { perception, profiles, level }: DecisionContext,
  gap: number,
  danger: number,
  random: SeededRandom,
): Candidate[] {
  const { me, foe } = perception;
  const isFar = gap > pokeRange(profiles, me.form);
  const isThreatened = gap < danger && foe.state !== State.Down;
  const shots = profiles.filter((profile) => profile.move.forms & (1 << me.form) && roleOf(profile) === 'shot').length;
  const isZoner = shots > 4 && !isCornered(me);
  const time = 7 + random.below(12);
  return [
    { name: 'guard', weight: ((isThreatened ? 42 : 3) * level.blockPercent) / 100, steps: [[1, time]] },
    { name: 'advance', weight: (isFar ? 36 : 12) * (isZoner && isFar ? 0.4 : 1), steps: [[6, time]] },
    { name: 'retreat', weight: isCornered(me) ? 0 : (isThreatened ? 9 : 3) * (isZoner ? 2 : 1), steps: [[4, time]] },
    {
      name: 'dash',
      weight: gap > danger + 50 * CM || foe.state === State.Down ? 12 : 1.5,
      steps: [
        [5, 1],
        [6, 1],
        [5, 1],
        [6, 10],
      ],
    },
    {
      name: 'backdash',
      weight: isThreatened && !isCornered(me) ? 1.5 : 0,
      steps: [
        [5, 1],
        [4, 1],
        [5, 1],
        [4, 2],
      ],
    },
    { name: 'jump_in', weight: gap > 140 * CM && gap < 320 * CM ? 5 : 0.7, steps: [[9, 6]] },
    { name: 'hop', weight: 0.7, steps: [[8, 6]] },
  ];
}

function pickWeighted(
  candidates: readonly Candidate[],
  weightOf: (candidate: Candidate) => number,
  random: SeededRandom,
): Candidate | undefined {
  let remaining = (random.below(10_000) / 10_000) * candidates.reduce((sum, candidate) => sum + weightOf(candidate), 0);
  return candidates.find((candidate) => {
    remaining -= weightOf(candidate);
    return remaining < 0;
  });
}

/** `danger` is how far the opponent's pokes reach. `choiceWeights` is how well each choice has worked so far. */
export function chooseFootsies(
  context: DecisionContext,
  danger: number,
  choiceWeights: ReadonlyMap<string, number>,
  random: SeededRandom,
): FootsiesChoice {
  const { perception, forecast, level } = context;
  const { me, foe } = perception;
  if (random.percent(level.idlePercent))
    return { name: 'idle', words: holdFor(0, 12 + random.below(25)), isInterruptible: true };
  const gap = Math.abs(foe.x - me.x);
  const isAhead =
    (foe.state === State.Blockstun && foe.duration - foe.frame >= forecast.freeIn) || foe.state === State.Rising;
  const isBehind = me.state === State.Blockstun || me.state === State.Rising || me.state === State.Hitstun;
  let candidates = [
    ...attackCandidates(context, gap, isAhead ? 4 : isBehind ? 0.5 : 1),
    ...footworkCandidates(context, gap, danger, random),
  ];

  for (let attempt = 0; attempt < 3 && !isOverBudget(context); attempt++) {
    const candidate = pickWeighted(candidates, ({ name, weight }) => weight * (choiceWeights.get(name) ?? 1), random);
    if (candidate?.steps) {
      const words = candidate.steps.flatMap(([digit, ticks]) => holdFor(directionBits(digit, me.side), ticks));
      return {
        name: candidate.name,
        words,
        isInterruptible: candidate.steps.length === 1 && !['jump_in', 'hop'].includes(candidate.name),
      };
    }
    if (!candidate?.route) break;
    const { move, startup } = at(context.profiles, candidate.route.move);
    const words = inputsFor(me, candidate.route, forecast.freeIn);
    // If an attack is coming, an adapting CPU simulates the whole move to check that it is not beaten.
    const isWary = forecast.threat !== undefined && level.adapts;
    const result = simulateMove(
      perception,
      words,
      move,
      'carries_on',
      isWary ? Math.max(startup + 8, move.duration) : 0,
    );
    if (result !== 'no_start' && result !== 'beaten') return { name: candidate.name, words, isInterruptible: false };
    candidates = candidates.filter((other) => other !== candidate);
  }
  return { name: 'guard', words: holdFor(directionBits(1, me.side), 6), isInterruptible: true };
}

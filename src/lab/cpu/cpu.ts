import { isFree } from '../../core/action/states.ts';
import { isAirborne, type Match } from '../../core/match.ts';
import { BUTTONS, directionBits, Input } from '../../core/motion/buttons.ts';
import type { PlayerNumber } from '../../core/seat.ts';
import { State } from '../../core/state/fighter.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { holdFor } from '../move-inputs.ts';
import { SeededRandom } from '../seeded-random.ts';
import { chooseInAir, findRushAttack } from './approaches.ts';
import { findCatch, guessCatch } from './catches.ts';
import { DECISION_INTERVAL, type DecisionContext, isOverBudget } from './decision.ts';
import { findEarlyCancel } from './early-cancels.ts';
import { findEscape } from './escapes.ts';
import { chooseFollowUp, followUpRoutes, isInStance } from './follow-ups.ts';
import { chooseFootsies, type FootsiesChoice } from './footsies.ts';
import { Forecaster, hasHostileEntity } from './forecast.ts';
import { findGuardCancel } from './guard-cancels.ts';
import { type CpuLevel, LEVELS } from './levels.ts';
import { profileMoves } from './move-profiles.ts';
import { findOpening, type OpeningSearch } from './openings.ts';
import { Perception } from './perception.ts';
import { BREAK_BUTTONS, breakGuess } from './throw-breaks.ts';
import { shouldBait } from './wariness.ts';

/** The CPU blocks an attack that will land within this many ticks. */
const BLOCK_WITHIN = 14;
/** Ticks after a choice, on top of the reaction time, at which the change in health lead is credited to it. */
const FEEDBACK_DELAY = 40;
/** Ticks for which one guess about a throw stands. */
const BREAK_GUESS_INTERVAL = 20;
/**
 * The budget of a CPU that plays on screen, in simulated ticks. It is more than predicting the present and forecasting
 * can take, so every tick tries at least one move.
 */
export const LIVE_BUDGET = 120;

/**
 * Plays any character through ordinary inputs. The same match and seed always give the same play. Call `input` once
 * before every tick.
 */
export class Cpu {
  private readonly level: CpuLevel;
  private readonly perception: Perception;
  private readonly random: SeededRandom;
  private readonly budget: number;
  private readonly forecaster = new Forecaster();
  private readonly choiceWeights = new Map<string, number>();
  private pending: { name: string; lead: number; due: number }[] = [];
  private plan: number[] = [];
  private isInterruptible = true;
  private openingSearches = 0;
  /** A search that ran out of budget, and goes on at the next tick. */
  private unfinished: OpeningSearch | undefined;
  private decidedAt = 0;
  private letGoAt = 0;
  private guessedBreakAt = Number.NEGATIVE_INFINITY;
  /** The last blocked move whose follow-up it has chosen. */
  private followedSerial = Number.NaN;
  /**
   * What it is willing to do. Rolled again whenever the opponent's action, identified by `of`, changes. `nerve` is from
   * 0 to below 1: it acts on a guess only if the odds are better than that.
   */
  private rolls = { of: Number.NaN, willBlock: false, willPunish: false, willUseSystem: false, nerve: 0 };

  /**
   * `level` is 1 to 5. Once a tick has simulated `budget` ticks, the rest of a search waits for the next. The first
   * decision measures whichever of the two fighters' moves are not measured yet, which takes a moment.
   */
  constructor(match: Match, player: PlayerNumber, level: number, seed: number, budget = Number.POSITIVE_INFINITY) {
    this.level = at(LEVELS, level - 1);
    this.perception = new Perception(match, player, this.level);
    this.random = new SeededRandom(seed);
    this.budget = budget;
  }

  /** The ticks that the last call of `input` simulated. */
  get simulated(): number {
    return this.perception.simulated;
  }

  input(match: Match): number {
    if (match.round.phase !== RoundPhase.Fight) {
      this.perception.simulated = 0;
      return 0;
    }
    if (!this.perception.observe(match)) {
      this.guessedBreakAt = Number.NEGATIVE_INFINITY;
      this.letGoAt = 0;
      this.plan = [];
      this.pending = [];
      this.unfinished = undefined;
      this.decidedAt = match.tick - DECISION_INTERVAL;
    }
    const isStale = this.unfinished !== undefined || match.tick - this.decidedAt >= DECISION_INTERVAL;
    const isDue = this.plan.length === 0 || (this.isInterruptible && isStale);
    if (isDue) {
      this.decidedAt = match.tick;
      this.decide();
    }
    if (match.tick >= this.letGoAt) this.perception.holding = 0;
    const word = (this.plan.shift() ?? 0) | this.perception.holding;
    this.perception.recordInput(word);
    return word;
  }

  private follow(words: number[], isInterruptible: boolean): void {
    if (words.some((word) => word & BUTTONS)) this.perception.holding = 0;
    this.plan = words;
    this.isInterruptible = isInterruptible;
  }

  /** Follows a plan to its end, if there is one. */
  private commit(words: number[] | undefined): boolean {
    if (words) this.follow(words, false);
    return words !== undefined;
  }

  private hold(digit: number): void {
    this.follow(holdFor(directionBits(digit, this.perception.me.side), DECISION_INTERVAL), true);
  }

  private updateRolls(): void {
    const { foe, repeatDetector } = this.perception;
    const { isRepeating } = repeatDetector;
    const of = foe.moveSerial * 1024 + foe.combo.hits * 4 + Number(isAirborne(foe)) * 2 + Number(isRepeating);
    if (of === this.rolls.of) return;
    this.rolls = {
      of,
      willBlock: this.random.percent(this.level.blockPercent) || isRepeating,
      willPunish: this.random.percent(this.level.punishPercent) || isRepeating,
      willUseSystem: this.random.percent(this.level.systemPercent) || isRepeating,
      nerve: this.random.below(100) / 100,
    };
  }

  private updateWeights(): void {
    const { match, lead } = this.perception;
    while (this.pending[0] && this.pending[0].due <= match.tick) {
      const { name, lead: before } = this.pending[0];
      this.choiceWeights.set(
        name,
        clamp((this.choiceWeights.get(name) ?? 1) * (1 + clamp(lead - before, -150, 150) / 600), 0.3, 3),
      );
      this.pending.shift();
    }
  }

  private choose({ name, words, isInterruptible, hold }: FootsiesChoice): void {
    const { match, lead } = this.perception;
    if (this.level.adapts) this.pending.push({ name, lead, due: match.tick + this.level.reaction + FEEDBACK_DELAY });
    this.follow(words, isInterruptible);
    if (hold) [this.perception.holding, this.letGoAt] = [hold.button, match.tick + hold.ticks];
  }

  private decide(): void {
    const { perception, level, random, budget, unfinished } = this;
    const { me, foe, match } = perception;
    this.unfinished = undefined;
    perception.predictPresent();
    this.updateRolls();
    this.updateWeights();
    const profiles = profileMoves(match.rules, me.character, foe.character);
    const foeProfiles = profileMoves(match.rules, foe.character, me.character);
    const situation = { perception, level, random, profiles, foeProfiles, budget };
    if (this.rolls.willUseSystem && this.commit(findEscape(situation, this.rolls.nerve))) return;
    if (me.state === State.Down && this.rolls.willPunish && me.frame >= me.fall.riseFrom)
      this.follow([0, Input.L], false);
    // It is in time only for a throw that it saw coming, or a slow one.
    else if (me.state === State.Thrown && level.breakPercent > 0 && foe.frame <= match.rules.throws.techWindow)
      this.follow([BREAK_BUTTONS, 0], false);
    else if (
      me.state === State.Juggle ||
      me.state === State.Thrown ||
      me.state === State.Down ||
      me.state === State.Throwing ||
      match.freeze > BLOCK_WITHIN
    ) {
      this.hold(this.rolls.willBlock ? 1 : 5);
    } else this.act({ forecast: this.forecaster.forecast(perception), ...situation }, unfinished);
  }

  /** Takes the first that applies of a bait, an early cancel, an opening, a catch, a cancel, a block and footsies. */
  private act(context: DecisionContext, unfinished: OpeningSearch | undefined): void {
    const { willPunish, willUseSystem, nerve } = this.rolls;
    const { level, forecast, perception } = context;
    const isBaiting = willUseSystem && shouldBait(context, nerve);
    const isOpen = forecast.openFor > 0 && willPunish && perception.foe.combo.hits < level.longestCombo && !isBaiting;
    if (willUseSystem && !unfinished && this.commit(findEarlyCancel(context, isOpen, nerve))) return;
    const search = isOpen ? (unfinished ?? { turn: this.openingSearches++, tried: 0 }) : undefined;
    if (search && this.commit(findOpening(context, search))) return;
    if (isOverBudget(context)) this.postpone(context, search);
    else if (willUseSystem && this.commit(findCatch(context) ?? guessCatch(context, nerve))) return;
    else if (willUseSystem && this.commit(findGuardCancel(context, nerve))) return;
    else if (this.followUp(context) || this.defend(context)) return;
    else if (isBaiting) this.hold(1);
    else if (!this.guessBreak(context)) this.manoeuvre(context);
  }

  /** Commits to nothing but defence, and decides again on the next tick. */
  private postpone(context: DecisionContext, search: OpeningSearch | undefined): void {
    this.unfinished = search;
    if (!this.defend(context) && this.plan.length === 0) this.follow([0], true);
  }

  /** A blocked move gets one choice, and a stance one at every decision. */
  private followUp(context: DecisionContext): boolean {
    const { moveSerial } = this.perception.me;
    if (!isInStance(context) && (moveSerial === this.followedSerial || !this.level.usesSpecials)) return false;
    const routes = followUpRoutes(context);
    if (routes.length === 0) return false;
    this.followedSerial = moveSerial;
    return this.commit(chooseFollowUp(context, routes));
  }

  private guessBreak(context: DecisionContext): boolean {
    const { match, repeatDetector } = this.perception;
    if (match.tick - this.guessedBreakAt < BREAK_GUESS_INTERVAL || repeatDetector.isRepeating) return false;
    const guess = breakGuess(context);
    if (!guess) return false;
    this.guessedBreakAt = match.tick;
    return this.random.percent(guess.percent) && this.commit(guess.words);
  }

  private defend({ forecast: { threat, freeIn } }: DecisionContext): boolean {
    const { me, foe } = this.perception;
    const gap = Math.abs(foe.x - me.x);
    if (!this.rolls.willBlock || isAirborne(me)) return false;
    const isShot = threat !== undefined && hasHostileEntity(me) && gap > 170 * CM;
    if (threat?.isThrow) this.hold(7);
    else if (isShot && threat.in > 16 && threat.in < 26 && freeIn === 1 && this.random.percent(gap < 380 * CM ? 14 : 6))
      this.hold(9);
    else if (threat && threat.in <= BLOCK_WITHIN) this.hold(threat.isOverhead ? 4 : 1);
    else if (foe.state === State.Jump && gap < 190 * CM && foe.combo.hits === 0) this.hold(4);
    else return false;
    return true;
  }

  private manoeuvre(context: DecisionContext): void {
    const { me } = this.perception;
    if (isAirborne(me)) {
      const attack = isFree(me) ? chooseInAir(context) : undefined;
      if (attack) this.follow(attack, false);
      else this.hold(4);
    } else if (this.commit(findRushAttack(context))) return;
    else if (context.forecast.freeIn > DECISION_INTERVAL + 1) this.hold(this.rolls.willBlock ? 1 : 5);
    else if (this.plan.length === 0) this.choose(chooseFootsies(context, this.choiceWeights));
  }
}

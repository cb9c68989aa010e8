import { isFree } from '../../core/action/states.ts';
import { isAirborne, type Match } from '../../core/match.ts';
import { directionBits, Input } from '../../core/motion/buttons.ts';
import type { PlayerNumber } from '../../core/seat.ts';
import { seatOf } from '../../core/seat.ts';
import { State } from '../../core/state/fighter.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { Chance } from '../chance.ts';
import { held } from '../recipes.ts';
import { type Choice, chooseFootsies, pokeRange } from './footsies.ts';
import { forecast } from './foresight.ts';
import { LEVELS, type Level } from './levels.ts';
import { Mind } from './mind.ts';
import { findJumpIn, findOpening, type Thinking } from './openings.ts';
import { type Lesson, study } from './study.ts';

/** Ticks between thoughts. */
const PULSE = 3;
/** How soon a threat must be for it to stop and block. */
const IMMINENT = 14;
/** Ticks after a choice, beyond its reaction time, at which it judges how the choice paid. */
const HINDSIGHT = 40;

/**
 * Plays any character through ordinary inputs. The same match and seed always give the same play.
 * Ask it for a word once before every tick.
 */
export class Cpu {
  private readonly level: Level;
  private readonly mind: Mind;
  private readonly chance: Chance;
  private readonly lessons: readonly Lesson[];
  private readonly theirLessons: readonly Lesson[];
  private readonly trust = new Map<string, number>();
  private pending: { name: string; lead: number; due: number }[] = [];
  private plan: number[] = [];
  private isLoose = true;
  private thoughts = 0;
  private thoughtAt = 0;
  /** Whether it will block, and whether it will punish, whatever the opponent is doing now. */
  private mood = { of: Number.NaN, isAlert: false, isSharp: false };

  /** `level` is 1 to 5. The first CPU for a pairing measures its moves, which takes a moment. */
  constructor(match: Match, player: PlayerNumber, level: number, seed: number) {
    const { character, opponent } = at(match.fighters, seatOf(player));
    this.level = at(LEVELS, level - 1);
    this.mind = new Mind(match, player, this.level);
    this.chance = new Chance(seed);
    this.lessons = study(match.rules, character, opponent.character);
    this.theirLessons = study(match.rules, opponent.character, character);
  }

  input(match: Match): number {
    if (!this.mind.look(match) || match.round.phase !== RoundPhase.Fight) {
      this.plan = [];
      this.pending = [];
      this.thoughtAt = match.tick - PULSE;
    }
    const isDue = this.plan.length === 0 || (this.isLoose && match.tick - this.thoughtAt >= PULSE);
    if (match.round.phase === RoundPhase.Fight && isDue) {
      this.thoughtAt = match.tick;
      this.think();
    }
    const word = this.plan.shift() ?? 0;
    this.mind.remember(word);
    return word;
  }

  private follow(words: number[], isLoose: boolean): void {
    this.plan = words;
    this.isLoose = isLoose;
  }

  private hold(digit: number): void {
    this.follow(held(directionBits(digit, this.mind.me.side), PULSE), true);
  }

  private updateMood(): void {
    const { foe } = this.mind;
    const of = foe.moveSerial * 1024 + foe.combo.hits * 2 + Number(isAirborne(foe));
    if (of === this.mood.of) return;
    this.mood = {
      of,
      isAlert: this.chance.percent(this.level.alertness),
      isSharp: this.chance.percent(this.level.sharpness),
    };
  }

  private learn(): void {
    const { match, lead } = this.mind;
    while (this.pending[0] && this.pending[0].due <= match.tick) {
      const { name, lead: before } = this.pending[0];
      this.trust.set(name, clamp((this.trust.get(name) ?? 1) * (1 + clamp(lead - before, -150, 150) / 600), 0.3, 3));
      this.pending.shift();
    }
  }

  private choose({ name, words, isLoose }: Choice): void {
    const { match, lead } = this.mind;
    if (this.level.learns) this.pending.push({ name, lead, due: match.tick + this.level.reaction + HINDSIGHT });
    this.follow(words, isLoose);
  }

  private think(): void {
    const { mind, level, lessons } = this;
    const { me, foe, match } = mind;
    mind.catchUp();
    this.updateMood();
    this.learn();
    if (me.state === State.Down && this.mood.isSharp && me.frame >= me.fall.riseFrom) this.follow([0, Input.L], false);
    else if (
      me.state === State.Juggle ||
      me.state === State.Thrown ||
      me.state === State.Down ||
      me.state === State.Throwing ||
      match.freeze > IMMINENT
    ) {
      this.hold(this.mood.isAlert ? 1 : 5);
    } else {
      const thinking = { mind, level, lessons, ahead: forecast(mind) };
      const isOpen = thinking.ahead.openFor > 0 && this.mood.isSharp && foe.combo.hits < level.longestCombo;
      const opening = isOpen ? findOpening(thinking, this.thoughts++) : undefined;
      if (opening) this.follow(opening, false);
      else if (!this.defend(thinking)) this.manoeuvre(thinking);
    }
  }

  private defend({ ahead: { threat, freeIn } }: Thinking): boolean {
    const { me, foe } = this.mind;
    const gap = Math.abs(foe.x - me.x);
    if (!this.mood.isAlert || isAirborne(me)) return false;
    const isShot = threat !== undefined && foe.owner.entityCount > 0 && gap > 170 * CM;
    if (threat?.isThrow) this.hold(7);
    else if (isShot && threat.in > 16 && threat.in < 26 && freeIn === 1 && this.chance.percent(gap < 380 * CM ? 14 : 6))
      this.hold(9);
    else if (threat && threat.in <= IMMINENT) this.hold(threat.isOverhead ? 4 : 1);
    else if (foe.state === State.Jump && gap < 190 * CM && foe.combo.hits === 0) this.hold(4);
    else return false;
    return true;
  }

  private manoeuvre(thinking: Thinking): void {
    const { me, foe } = this.mind;
    if (isAirborne(me)) {
      const attack = isFree(me) && me.vy < 4 * CM ? findJumpIn(thinking) : undefined;
      if (attack) this.follow(attack, false);
      else this.hold(4);
    } else if (thinking.ahead.freeIn > PULSE + 1) this.hold(this.mood.isAlert ? 1 : 5);
    else if (this.plan.length === 0) {
      this.choose(chooseFootsies(thinking, pokeRange(this.theirLessons, foe.form) + 25 * CM, this.trust, this.chance));
    }
  }
}

import { isFree } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import { type Match, moveOf, type Start } from '../../core/match.ts';
import { BUTTONS, numpad } from '../../core/motion/buttons.ts';
import { restore, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { explainSystem, NO_SYSTEM_NOTES } from '../training/explanations/system.ts';
import { fillSpentGauges } from '../training/gauge-refill.ts';
import { Coach } from './coach.ts';
import type { Goal, Lesson, TimingCue } from './goals.ts';
import { lessonsFor } from './lessons.ts';

/**
 * A finished lesson stays on screen for the minimum, and then until both fighters are free or the maximum is reached.
 */
const MIN_SUCCESS_TICKS = 70;
const MAX_SUCCESS_TICKS = 300;
const CUE_SPEED = 0.25;
const SLOW_MOTION_SPEED = 0.125;
/** Ticks for which a spent gauge stays as it is once both fighters are free, so that the price can be read. */
const GAUGE_REFILL_DELAY = 40;

function startsOf({ start, hasMeter }: Lesson, { rules }: Match): [Start, Start] {
  const meter = hasMeter ? rules.meter.max : 0;
  const gap = start === 'apart' ? 340 * CM : 130 * CM;
  // Backing away would otherwise outwalk the coach.
  const x = start === 'cornered' ? -rules.arena.wall : -gap / 2;
  return [{ x, meter }, { x: x + (start === 'cornered' ? 2 * gap : gap) }];
}

/**
 * Runs the lessons on a sparring match, with player 1 as the student. Call `speed` on each tick of the game loop. For
 * each tick of the match, step it with `studentInput` and `coachInput`, then call `afterTick`.
 */
export class Tutorial {
  readonly lessons: readonly Lesson[];
  /** Past the last goal, the lesson's success message shows. Past the last lesson, the tutorial is over. */
  lessonIndex = 0;
  goalIndex = 0;
  /** Times that the goal has been met. */
  timesMet = 0;
  advice = '';
  /** Whether `advice` says what a success earned, and not what went wrong. */
  isPraise = false;
  /** Whether it is the instant to act. */
  isCueShown = false;
  /** The lessons that were finished, not skipped. */
  readonly passed = new Set<Lesson>();
  private readonly match: Match;
  private readonly onJump: () => void;
  private readonly coach = new Coach();
  /** The match a tick ago, and a spare one for simulating ahead. */
  private readonly before: Match;
  private readonly scratch: Match;
  private notes = NO_SYSTEM_NOTES;
  private ticks = 0;
  private freeTicks = 0;
  private isInSecondPart = false;
  private hasActed = false;
  private hasSkipped = false;
  private word = 0;
  /** Buttons pressed since the match last stepped, so that slow motion loses no tap. */
  private tapped = 0;

  /** `onJump` is called whenever the fighters' positions are reset. */
  constructor(match: Match, onJump: () => void) {
    this.match = match;
    this.onJump = onJump;
    this.before = createMatch(match.setup);
    this.scratch = createMatch(match.setup);
    this.lessons = lessonsFor(match);
    this.begin(0);
  }

  get lesson(): Lesson | undefined {
    return this.lessons[this.lessonIndex];
  }

  get goal(): Goal | undefined {
    return this.lesson?.goals[this.goalIndex];
  }

  get timingCue(): TimingCue | undefined {
    return this.isInSecondPart ? this.goal?.secondPart?.timingCue : this.goal?.timingCue;
  }

  begin(lessonIndex: number): void {
    const { match } = this;
    this.lessonIndex = lessonIndex;
    this.startGoal(0);
    if (!this.lesson) return;
    restore(match, save(createMatch({ ...match.setup, starts: startsOf(this.lesson, match) })));
    fillSpentGauges(match.fighters[0]);
    restore(this.before, match.words);
    this.notes = NO_SYSTEM_NOTES;
    this.onJump();
  }

  /** Goes on to the next goal, or the next lesson. */
  skip(): void {
    if (this.lesson?.goals[this.goalIndex + 1]) this.startGoal(this.goalIndex + 1);
    else if (this.lesson) this.begin(this.lessonIndex + 1);
    this.hasSkipped = this.goalIndex > 0;
  }

  /** How fast the match should go, given what the student now holds. */
  speed(word: number): number {
    const { goal, match, timingCue } = this;
    const pressed = word & ~this.word & BUTTONS;
    const [from, to] = [this.word, word].map((held) => numpad(held, match.fighters[0].side));
    this.word = word;
    this.tapped |= pressed;
    if (!timingCue?.when(match)) {
      this.isCueShown = this.hasActed = false;
      return goal?.isSlowMotion && match.fighters[1].state === State.Move ? SLOW_MOTION_SPEED : 1;
    }
    const { buttons, direction } = timingCue;
    this.hasActed ||= to === direction && from !== direction;
    // A chord needs all of its buttons, but `BUTTONS` means any one button.
    this.hasActed ||= (pressed & buttons) !== 0 && (buttons === BUTTONS || (word & buttons) === buttons);
    this.isCueShown = !this.hasActed;
    if (this.hasActed) return 1;
    if (this.timesMet > 0) return Math.min(CUE_SPEED, timingCue.speed ?? CUE_SPEED);
    this.tapped = 0;
    return 0;
  }

  studentInput(): number {
    const word = this.word | this.tapped;
    this.tapped = 0;
    return word;
  }

  coachInput(): number {
    return this.coach.input(this.match.fighters[1], this.goal?.drill);
  }

  afterTick(): void {
    const { goal, lesson, match } = this;
    if (!lesson) return;
    this.refill(lesson);
    if (!goal) {
      this.ticks++;
      if (this.ticks >= (match.fighters.every(isFree) ? MIN_SUCCESS_TICKS : MAX_SUCCESS_TICKS))
        this.begin(this.lessonIndex + 1);
    } else this.judge(lesson, goal);
    if (lesson.move) this.explain(lesson);
  }

  private judge(lesson: Lesson, goal: Goal): void {
    const { match } = this;
    const { secondPart, mistake } = goal;
    if (goal.counts(match) && (!secondPart || this.isInSecondPart)) this.count(lesson, goal);
    else if (mistake?.when(match)) this.advise(mistake.advice);
    else if (secondPart?.after(match)) {
      this.isInSecondPart = true;
      this.hasActed = false;
    } else if (secondPart && this.isInSecondPart && match.fighters.every(isFree)) {
      this.isInSecondPart = false;
      this.advise(secondPart.ifDropped);
    }
  }

  /** Says what training would say of the lesson's move, which is more exact than the goal's own advice. */
  private explain({ move }: Lesson): void {
    const { match, before } = this;
    this.notes = explainSystem(this.notes, match.fighters[0], before.fighters[0], this.scratch);
    restore(before, match.words);
    const note = this.notes.found.findLast((each) => each.move === move);
    if (note && (this.goal || note.isSuccess)) this.advise(`${note.heading}. ${note.text}`, note.isSuccess);
  }

  private advise(advice: string, isPraise = false): void {
    this.advice = advice;
    this.isPraise = isPraise;
  }

  private count(lesson: Lesson, { ticks = 1, times = 1 }: Goal): void {
    if (++this.ticks < ticks) return;
    this.ticks = 0;
    this.advice = '';
    if (++this.timesMet < times) return;
    this.startGoal(this.goalIndex + 1);
    if (!this.goal && !this.hasSkipped) this.passed.add(lesson);
  }

  private startGoal(goalIndex: number): void {
    this.goalIndex = goalIndex;
    this.timesMet = this.ticks = 0;
    this.advice = '';
    this.isCueShown = this.isInSecondPart = false;
    this.hasSkipped &&= goalIndex > 0;
    this.coach.reset();
  }

  /** Nobody is ever knocked out, and a super or a move that spends a gauge can be tried again. */
  private refill({ hasMeter }: Lesson): void {
    const { fighters, rules } = this.match;
    for (const fighter of fighters) {
      fighter.guard = fighter.character.guard;
      if (isFree(fighter) || fighter.health < fighter.character.health / 2) fighter.health = fighter.character.health;
      fighter.greyHealth = 0;
    }
    if (hasMeter && this.goal && isFree(fighters[0])) fighters[0].meter = rules.meter.max;
    // An attack out of neutral begins another try, which must not find the gauge short.
    const isNewTry = this.freeTicks > 0 && fighters.some((fighter) => moveOf(fighter)?.isSystem === false);
    if (isNewTry && this.isPraise) this.advise('');
    this.freeTicks = fighters.every(isFree) ? this.freeTicks + 1 : 0;
    if (isNewTry || this.freeTicks >= GAUGE_REFILL_DELAY) fillSpentGauges(fighters[0]);
  }
}

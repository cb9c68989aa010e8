import { isFree } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import type { Match, Start } from '../../core/match.ts';
import { BUTTONS } from '../../core/motion/buttons.ts';
import { restore, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { Coach } from './coach.ts';
import { type Goal, type Lesson, lessonsFor } from './lessons.ts';

/** Ticks for which a finished lesson stays: at least the first, and until the fighters are still, up to the second. */
const PRAISE = 70;
const LONGEST_PRAISE = 300;
const SLOW = 0.25;
const STUDIED = 0.125;

function startsOf({ start, hasMeter }: Lesson, { rules }: Match): [Start, Start] {
  const meter = hasMeter ? rules.meter.max : 0;
  const gap = start === 'apart' ? 340 * CM : 130 * CM;
  // Backing away would otherwise outwalk the coach.
  const x = start === 'cornered' ? -rules.arena.wall : -gap / 2;
  return [{ x, meter }, { x: x + (start === 'cornered' ? 2 * gap : gap) }];
}

/**
 * Runs the lessons on a sparring match, with player 1 as the student. On each tick of the clock ask `speed`; for each
 * tick of the match, step it with `studentInput` and `coachInput`, then call `watch`.
 */
export class Tutorial {
  readonly lessons: readonly Lesson[];
  /** Indexes of the lesson and its goal. Past the last goal the lesson is being praised; past the last lesson, all is over. */
  lessonAt = 0;
  goalAt = 0;
  /** Times that the goal has been met. */
  met = 0;
  advice = '';
  /** Whether it is the instant to act. */
  isNow = false;
  /** The lessons that were finished, not skipped. */
  readonly passed = new Set<Lesson>();
  private readonly match: Match;
  private readonly onCut: () => void;
  private readonly coach = new Coach();
  private ticks = 0;
  private hasActed = false;
  private hasSkipped = false;
  private word = 0;
  /** Buttons pressed since the match last stepped, so that slow motion loses no tap. */
  private tapped = 0;

  /** `onCut` is called whenever the fighters are put back in place. */
  constructor(match: Match, onCut: () => void) {
    this.match = match;
    this.onCut = onCut;
    this.lessons = lessonsFor(match);
    this.begin(0);
  }

  get lesson(): Lesson | undefined {
    return this.lessons[this.lessonAt];
  }

  get goal(): Goal | undefined {
    return this.lesson?.goals[this.goalAt];
  }

  begin(lessonAt: number): void {
    const { match } = this;
    this.lessonAt = lessonAt;
    this.aimAt(0);
    if (!this.lesson) return;
    restore(match, save(createMatch({ ...match.setup, starts: startsOf(this.lesson, match) })));
    this.onCut();
  }

  /** Goes on to the next goal, or the next lesson. */
  skip(): void {
    if (this.lesson?.goals[this.goalAt + 1]) this.aimAt(this.goalAt + 1);
    else if (this.lesson) this.begin(this.lessonAt + 1);
    this.hasSkipped = this.goalAt > 0;
  }

  /** How fast the match should go, given what the student now holds. */
  speed(word: number): number {
    const { goal, match } = this;
    const pressed = word & ~this.word & BUTTONS;
    this.word = word;
    this.tapped |= pressed;
    if (!goal?.moment?.when(match)) {
      this.isNow = this.hasActed = false;
      return goal?.isStudied && match.fighters[1].state === State.Move ? STUDIED : 1;
    }
    const { buttons } = goal.moment;
    // A chord needs all of its buttons; of all the buttons, any will do.
    this.hasActed ||= (pressed & buttons) !== 0 && (buttons === BUTTONS || (word & buttons) === buttons);
    this.isNow = !this.hasActed;
    if (this.hasActed) return 1;
    if (this.met > 0) return SLOW;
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

  watch(): void {
    const { goal, lesson, match } = this;
    if (!lesson) return;
    this.refill(lesson);
    if (!goal) {
      this.ticks++;
      if (this.ticks >= (match.fighters.every(isFree) ? PRAISE : LONGEST_PRAISE)) this.begin(this.lessonAt + 1);
    } else if (goal.counts(match)) this.count(lesson, goal);
    else if (goal.slip?.when(match)) this.advice = goal.slip.advice;
  }

  private count(lesson: Lesson, { ticks = 1, times = 1 }: Goal): void {
    if (++this.ticks < ticks) return;
    this.ticks = 0;
    this.advice = '';
    if (++this.met < times) return;
    this.aimAt(this.goalAt + 1);
    if (!this.goal && !this.hasSkipped) this.passed.add(lesson);
  }

  private aimAt(goalAt: number): void {
    this.goalAt = goalAt;
    this.met = this.ticks = 0;
    this.advice = '';
    this.isNow = false;
    this.hasSkipped &&= goalAt > 0;
    this.coach.reset();
  }

  /** Nobody is ever knocked out, and a super that missed can be tried again. */
  private refill({ hasMeter }: Lesson): void {
    const { fighters, rules } = this.match;
    for (const fighter of fighters) {
      fighter.guard = fighter.character.guard;
      if (isFree(fighter) || fighter.health < fighter.character.health / 2) fighter.health = fighter.character.health;
    }
    if (hasMeter && this.goal && isFree(fighters[0])) fighters[0].meter = rules.meter.max;
  }
}

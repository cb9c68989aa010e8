import { Height } from '../../core/definitions/attack.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import type { Fighter } from '../../core/match.ts';
import { DIRECTIONS, Input } from '../../core/motion/buttons.ts';
import { at } from '../../util/lists.ts';
import { profileMoves } from '../cpu/move-profiles.ts';
import { type CommandRoute, commandInputs, isCharge, neutralRoutes } from '../move-inputs.ts';

/** A move that can be done from the ground at any time, and what measuring it showed. */
export interface LessonMove {
  readonly move: Move;
  readonly route: CommandRoute;
  /** Its inputs, facing right. */
  readonly words: readonly number[];
  readonly reach: number;
  readonly startup: number;
  readonly onBlock: number;
}

function lessonMovesOf(fighter: Fighter): LessonMove[] {
  const { character, opponent, owner } = fighter;
  const measured = profileMoves(owner.match.rules, character, opponent.character);
  return neutralRoutes(fighter).flatMap((route) => {
    const { move, reach, startup, onBlock, isAntiAir } = at(measured, route.move);
    const isPlain = !route.command.air && !isCharge(route.command) && !move.condition && !move.hidden && !move.isSystem;
    return isPlain && reach > 0 && !isAntiAir
      ? { move, route, words: commandInputs(route.command, 1), reach, startup, onBlock }
      : [];
  });
}

function minBy(
  lessonMoves: readonly LessonMove[],
  measure: (lessonMove: LessonMove) => number,
): LessonMove | undefined {
  return lessonMoves.toSorted((a, b) => measure(a) - measure(b) || a.move.index - b.move.index)[0];
}

function isSpecial({ move, route }: LessonMove): boolean {
  return move.cost === 0 && !move.grab && route.command.buttons === Input.S;
}

function plainThrow(lessonMoves: readonly LessonMove[]): LessonMove | undefined {
  return minBy(
    lessonMoves.filter(({ move }) => move.grab?.breakable && move.cost === 0),
    ({ words }) => at(words, 0),
  );
}

/** The moves that the student is taught. Any may be missing from an author's character. */
export interface StudentMoves {
  readonly normals: readonly LessonMove[];
  readonly throw: LessonMove | undefined;
  readonly shortcut: LessonMove | undefined;
  readonly motion: LessonMove | undefined;
  /** A normal, and a special that can cut it short. */
  readonly cancel: readonly [LessonMove, LessonMove] | undefined;
  readonly super: LessonMove | undefined;
}

export function studentMovesOf(student: Fighter): StudentMoves {
  const all = lessonMovesOf(student);
  const normals = [Input.L, Input.M, Input.H].flatMap(
    (button) => all.find(({ words }) => words.length === 1 && words[0] === button) ?? [],
  );
  const specials = all.filter(isSpecial);
  const simplest = ({ words }: LessonMove): number => words.length * 1000 + at(words, 0);
  const cancels = normals.toReversed().flatMap((normal) => {
    const follows = ({ move }: LessonMove): boolean => normal.move.cancels.all.some((to) => to.move === move.index);
    const special = minBy(specials.filter(follows), simplest);
    return special ? [[normal, special] as const] : [];
  });
  const supers = all.filter(({ move }) => move.type === 'super');
  return {
    normals,
    throw: plainThrow(all),
    shortcut: minBy(
      specials.filter(({ words }) => words.length === 1),
      simplest,
    ),
    motion: minBy(
      specials.filter(({ words }) => words.length > 1),
      ({ move }) => move.index,
    ),
    cancel: cancels[0],
    super: minBy(supers, simplest),
  };
}

/** The moves that the coach attacks with. */
export interface CoachMoves {
  readonly overhead: LessonMove | undefined;
  readonly low: LessonMove | undefined;
  readonly throw: LessonMove | undefined;
  /** Slow to start, and open to a hit meanwhile. */
  readonly slow: LessonMove | undefined;
  /** Slow to recover when blocked. */
  readonly unsafe: LessonMove | undefined;
  /** Strikes of one hit and one press: standing ones first, which leave the student in view, and then the slowest. */
  readonly plainStrikes: readonly LessonMove[];
}

export function coachMovesOf(coach: Fighter): CoachMoves {
  const all = lessonMovesOf(coach);
  const strikes = all.filter(
    ({ move }) => move.cost === 0 && !move.grab && move.hits.length === 1 && move.leaps.length === 0,
  );
  const of = (height: Height): LessonMove[] => strikes.filter(({ move }) => at(move.hits, 0).attack.height === height);
  const open = strikes.filter(({ move }) => move.armor.length + move.invincible.length + move.autoguard.length === 0);
  return {
    overhead: minBy(of(Height.Overhead), ({ words }) => words.length),
    low: minBy(of(Height.Low), ({ words, startup }) => words.length * 100 - startup),
    throw: plainThrow(all),
    slow: minBy(open, ({ move, words }) => words.length * 100 - move.ends[Window.Commit]),
    unsafe: minBy(of(Height.Mid), ({ onBlock }) => onBlock),
    plainStrikes: strikes
      .filter(({ words }) => words.length === 1)
      .toSorted((a, b) => (at(a.words, 0) & DIRECTIONS) - (at(b.words, 0) & DIRECTIONS) || b.startup - a.startup),
  };
}

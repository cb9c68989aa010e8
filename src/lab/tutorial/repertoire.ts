import { Height } from '../../core/definitions/attack.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import type { Fighter } from '../../core/match.ts';
import { Input } from '../../core/motion/buttons.ts';
import { at } from '../../util/lists.ts';
import { study } from '../cpu/study.ts';
import { isCharge, neutralRoutes, recipeOf, type TypedRoute } from '../recipes.ts';

/** A move that can be done from the ground at any time, and what measuring it showed. */
export interface Technique {
  readonly move: Move;
  readonly route: TypedRoute;
  /** Its inputs, facing right. */
  readonly words: readonly number[];
  readonly reach: number;
  readonly startup: number;
  readonly onBlock: number;
}

function techniquesOf(fighter: Fighter): Technique[] {
  const { character, opponent, owner } = fighter;
  const measured = study(owner.match.rules, character, opponent.character);
  return neutralRoutes(fighter).flatMap((route) => {
    const { move, reach, startup, onBlock, isAntiAir } = at(measured, route.move);
    const isPlain = !route.command.air && !isCharge(route.command) && !move.condition && !move.hidden;
    return isPlain && reach > 0 && !isAntiAir
      ? { move, route, words: recipeOf(route.command, 1), reach, startup, onBlock }
      : [];
  });
}

function least(techniques: readonly Technique[], measure: (technique: Technique) => number): Technique | undefined {
  return techniques.toSorted((a, b) => measure(a) - measure(b) || a.move.index - b.move.index)[0];
}

function isSpecial({ move, route }: Technique): boolean {
  return move.cost === 0 && !move.grab && route.command.buttons === Input.S;
}

function plainThrow(techniques: readonly Technique[]): Technique | undefined {
  return least(
    techniques.filter(({ move }) => move.grab?.breakable && move.cost === 0),
    ({ words }) => at(words, 0),
  );
}

/** The moves that the student is taught. Any may be missing from an author's character. */
export interface Repertoire {
  readonly normals: readonly Technique[];
  readonly throw: Technique | undefined;
  readonly shortcut: Technique | undefined;
  readonly motion: Technique | undefined;
  /** A normal, and a special that can cut it short. */
  readonly cancel: readonly [Technique, Technique] | undefined;
  readonly super: Technique | undefined;
}

export function repertoireOf(student: Fighter): Repertoire {
  const all = techniquesOf(student);
  const normals = [Input.L, Input.M, Input.H].flatMap(
    (button) => all.find(({ words }) => words.length === 1 && words[0] === button) ?? [],
  );
  const specials = all.filter(isSpecial);
  const simplest = ({ words }: Technique): number => words.length * 1000 + at(words, 0);
  const cancels = normals.toReversed().flatMap((normal) => {
    const follows = ({ move }: Technique): boolean => normal.move.cancels.all.some((to) => to.move === move.index);
    const special = least(specials.filter(follows), simplest);
    return special ? [[normal, special] as const] : [];
  });
  const supers = all.filter(({ move }) => move.type === 'super');
  return {
    normals,
    throw: plainThrow(all),
    shortcut: least(
      specials.filter(({ words }) => words.length === 1),
      simplest,
    ),
    motion: least(
      specials.filter(({ words }) => words.length > 1),
      ({ move }) => move.index,
    ),
    cancel: cancels[0],
    super: least(supers, simplest),
  };
}

/** The moves that the coach attacks with. */
export interface Drills {
  readonly overhead: Technique | undefined;
  readonly low: Technique | undefined;
  readonly throw: Technique | undefined;
  /** Slow to start, and open to a hit meanwhile. */
  readonly slow: Technique | undefined;
  /** Slow to recover when blocked. */
  readonly unsafe: Technique | undefined;
}

export function drillsOf(coach: Fighter): Drills {
  const all = techniquesOf(coach);
  const strikes = all.filter(
    ({ move }) => move.cost === 0 && !move.grab && move.hits.length === 1 && move.leaps.length === 0,
  );
  const of = (height: Height): Technique[] => strikes.filter(({ move }) => at(move.hits, 0).attack.height === height);
  const open = strikes.filter(({ move }) => move.armor.length + move.invincible.length + move.autoguard.length === 0);
  return {
    overhead: least(of(Height.Overhead), ({ words }) => words.length),
    low: least(of(Height.Low), ({ words, startup }) => words.length * 100 - startup),
    throw: plainThrow(all),
    slow: least(open, ({ move, words }) => words.length * 100 - move.ends[Window.Commit]),
    unsafe: least(of(Height.Mid), ({ onBlock }) => onBlock),
  };
}

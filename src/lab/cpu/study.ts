import { Rehearsal, type Spot } from '../../content/measure/rehearsal.ts';
import type { Character } from '../../core/definitions/character.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';

/** What playing a move against the opponent's body showed. */
export interface Lesson {
  readonly move: Move;
  /** Frames to contact from close by. */
  readonly startup: number;
  readonly damage: number;
  readonly onHit: number;
  readonly onBlock: number;
  readonly knockdown: boolean;
  /** The greatest distance between the fighters' centres at which it connects; 0 if it never does. */
  readonly reach: number;
  /** It connects only with someone in the air. */
  readonly isAntiAir: boolean;
  /** Its damage, and a share of what can follow it. */
  worth: number;
}

const NO_ROUTES = { all: [], pressless: [] };
const REACH_PRECISION = 8 * CM;
/** How long a projectile or a trap is given to land, after its move. */
const WAIT = 70;
const FOLLOW_UP_SHARE = 0.75;

/** The opponent's body, with nothing else of theirs. */
function standIn(opponent: Character): Character {
  const form = at(opponent.forms, 0);
  const forms = [{ ...form, physique: { ...form.physique, walkBack: 0 }, routes: NO_ROUTES, freeRoutes: NO_ROUTES }];
  return { ...opponent, health: 10_000_000, guard: 10_000_000, forms, effects: [], triggers: 0 };
}

function learn(rehearsal: Rehearsal, move: Move, farthest: number): Lesson {
  const attackerY = move.stance === 'air' ? 70 * CM : 0;
  const deadline = move.duration + (move.shots.length > 0 || move.script !== 0 ? WAIT : 0);
  const touches = (spot: Spot): boolean => rehearsal.touches(move, spot, deadline);
  const near = rehearsal.touchingDistance(move);
  const tries = [0, 120 * CM].flatMap((dummyY) =>
    [0, 90 * CM, 200 * CM].map((gap) => ({ distance: near + gap, attackerY, dummyY })),
  );
  const spot = tries.find(touches);
  const startup = move.ends[Window.Commit] + 1;
  if (!spot)
    return { move, startup, damage: 0, onHit: 0, onBlock: 0, knockdown: false, reach: 0, isAntiAir: false, worth: 0 };

  let [reach, beyond] = [spot.distance, farthest];
  while (beyond - reach > REACH_PRECISION) {
    const distance = (reach + beyond) >> 1;
    if (touches({ ...spot, distance })) reach = distance;
    else beyond = distance;
  }
  const { contact = startup, damage, advantage, knockdown } = rehearsal.play(move, spot, false);
  const onBlock = rehearsal.play(move, spot, true).advantage ?? 0;
  return {
    move,
    startup: contact,
    damage,
    onHit: advantage ?? 0,
    onBlock,
    knockdown,
    reach,
    isAntiAir: spot.dummyY > 0,
    worth: damage,
  };
}

function followersOf(lesson: Lesson, lessons: readonly Lesson[]): Lesson[] {
  const cancels = lesson.move.cancels.all.map((route) => at(lessons, route.move));
  const canLink = (next: Lesson): boolean =>
    !lesson.knockdown && next.startup <= lesson.onHit && next.move.stance !== 'air';
  return [...cancels, ...lessons.filter(canLink)].filter(
    ({ move }) => move.cost === 0 && !move.grab && move !== lesson.move,
  );
}

const studied = new WeakMap<Character, WeakMap<Character, readonly Lesson[]>>();

/** Studies a move at a time, for a caller that must keep a page responsive. `study` then returns at once. */
export function* studyGradually(
  rules: Rules,
  character: Character,
  opponent: Character,
): Generator<void, readonly Lesson[]> {
  const known = studied.get(character)?.get(opponent);
  if (known) return known;
  const rehearsal = new Rehearsal(rules, character, standIn(opponent));
  const lessons: Lesson[] = [];
  for (const move of character.moves) {
    lessons.push(learn(rehearsal, move, rules.arena.maxDistance));
    yield;
  }
  // Two passes look two moves ahead.
  for (let pass = 0; pass < 2; pass++) {
    const best = lessons.map((lesson) => Math.max(0, ...followersOf(lesson, lessons).map(({ worth }) => worth)));
    for (const [index, lesson] of lessons.entries())
      lesson.worth = lesson.damage && lesson.damage + FOLLOW_UP_SHARE * at(best, index);
  }
  studied.set(character, (studied.get(character) ?? new WeakMap()).set(opponent, lessons));
  return lessons;
}

/** One lesson for each of the character's moves and states, in their order. */
export function study(rules: Rules, character: Character, opponent: Character): readonly Lesson[] {
  const studying = studyGradually(rules, character, opponent);
  for (let next = studying.next(); ; next = studying.next()) if (next.done) return next.value;
}

import { isCornered } from '../../core/body/walls.ts';
import { isAirborne } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { Chance } from '../chance.ts';
import { held, neutralRoutes, type TypedRoute } from '../recipes.ts';
import { tryOut } from './foresight.ts';
import { isKnown, type Thinking, typing } from './openings.ts';
import type { Lesson } from './study.ts';

// What to do when nothing is certain: a weighted guess, by distance.

export interface Choice {
  /** What the CPU keeps score under. */
  readonly name: string;
  readonly words: number[];
  /** Whether it may be dropped for something better. */
  readonly isLoose: boolean;
}

interface Idea {
  readonly name: string;
  readonly weight: number;
  readonly route?: TypedRoute;
  /** For footwork: numpad digits and how long each is held. */
  readonly steps?: readonly (readonly [number, number])[];
}

const LONG_RANGE = 330 * CM;
const SAFE = -4;

export function pokeRange(lessons: readonly Lesson[], form: number): number {
  const pokes = lessons.filter(
    ({ move, reach }) => move.forms & (1 << form) && move.stance !== 'air' && !move.special && reach < LONG_RANGE,
  );
  return Math.max(100 * CM, ...pokes.map(({ reach }) => reach));
}

type Use = 'poke' | 'throw' | 'shot' | 'gamble' | 'setup';

function useOf({ move, damage, reach, onBlock }: Lesson): Use {
  if (damage === 0) return 'setup';
  if (move.grab) return 'throw';
  if (reach >= LONG_RANGE && move.hits.length === 0 && onBlock > -12) return 'shot';
  return onBlock >= (move.special ? SAFE - 3 : -13) ? 'poke' : 'gamble';
}

/** How well a move suits this moment, among those of its use. */
function suitability({ mind, ahead }: Thinking, lesson: Lesson, use: Use, gap: number): number {
  const { move, reach, startup, onBlock, worth } = lesson;
  const { foe, me } = mind;
  const [least, most] = move.hints.range ?? [0, Number.POSITIVE_INFINITY];
  if (gap < least || gap > most || !me.owner.run.holds(move.hints.condition)) return 0;
  const thrift = move.cost === 0 ? 1 : move.freeze > 0 ? 0.02 : 0.15;
  const hint = (move.hints.weight / 1000) * thrift;
  if (use === 'setup') return move.hints.range || gap > 280 * CM || foe.state === State.Down ? hint : 0;
  if (gap > reach || lesson.isAntiAir || foe.state === State.Down) return 0;
  if (foe.state === State.Rising && foe.duration - foe.frame >= ahead.freeIn + startup - 1) return 0;
  if (use === 'shot') return move.hints.range || gap > 270 * CM ? hint : hint * (gap > 210 * CM ? 0.2 : 0.02);
  if (use === 'throw') return foe.state === State.Blockstun || isAirborne(foe) ? 0 : (hint * worth) / 120;
  // Up close speed counts, and at the tip of its reach even an unsafe move is hard to punish.
  const safety = onBlock >= SAFE || gap > reach * 0.85 ? 1 : 0.25;
  return (hint * safety * (40 + worth)) / (gap < 130 * CM ? startup * startup * 2 : startup * 16);
}

const SHARES: Readonly<Record<Use, number>> = { poke: 34, throw: 14, shot: 34, gamble: 2, setup: 4 };

function attackIdeas(thinking: Thinking, gap: number, eagerness: number): Idea[] {
  const { mind, level, lessons } = thinking;
  const rated = neutralRoutes(mind.me).flatMap((route) => {
    const lesson = at(lessons, route.move);
    const use = useOf(lesson);
    const fits = route.command.air === isAirborne(mind.me) && isKnown(level, route, lesson, mind.me);
    const rating = fits ? suitability(thinking, lesson, use, gap) : 0;
    return rating > 0 ? { route, lesson, use, rating } : [];
  });
  const totals = new Map<Use, number>();
  for (const { use, rating } of rated) totals.set(use, (totals.get(use) ?? 0) + rating);
  // A use's share is split among its moves, so that a long move list does not crowd out footwork.
  return rated.map(({ route, lesson, use, rating }) => ({
    name: lesson.move.id,
    route,
    weight: (eagerness * SHARES[use] * rating) / Math.max(1, totals.get(use) ?? 0),
  }));
}

function footworkIdeas({ mind, lessons, level }: Thinking, gap: number, danger: number, chance: Chance): Idea[] {
  const { me, foe } = mind;
  const isFar = gap > pokeRange(lessons, me.form);
  const isThreatened = gap < danger && foe.state !== State.Down;
  const shots = lessons.filter((lesson) => lesson.move.forms & (1 << me.form) && useOf(lesson) === 'shot').length;
  const likesRoom = shots > 4 && !isCornered(me);
  const time = 7 + chance.below(12);
  return [
    { name: 'guard', weight: ((isThreatened ? 42 : 3) * level.alertness) / 100, steps: [[1, time]] },
    { name: 'advance', weight: (isFar ? 36 : 12) * (likesRoom && isFar ? 0.4 : 1), steps: [[6, time]] },
    { name: 'retreat', weight: isCornered(me) ? 0 : (isThreatened ? 9 : 3) * (likesRoom ? 2 : 1), steps: [[4, time]] },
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

function draw(ideas: readonly Idea[], weightOf: (idea: Idea) => number, chance: Chance): Idea | undefined {
  let ticket = (chance.below(10_000) / 10_000) * ideas.reduce((sum, idea) => sum + weightOf(idea), 0);
  return ideas.find((idea) => {
    ticket -= weightOf(idea);
    return ticket < 0;
  });
}

/** `danger` is how far the opponent's pokes reach; `trust` is how well each choice has paid so far. */
export function chooseFootsies(
  thinking: Thinking,
  danger: number,
  trust: ReadonlyMap<string, number>,
  chance: Chance,
): Choice {
  const { mind, ahead, level } = thinking;
  const { me, foe } = mind;
  if (chance.percent(level.idleness)) return { name: 'idle', words: held(0, 12 + chance.below(25)), isLoose: true };
  const gap = Math.abs(foe.x - me.x);
  const isAhead =
    (foe.state === State.Blockstun && foe.duration - foe.frame >= ahead.freeIn) || foe.state === State.Rising;
  const isBehind = me.state === State.Blockstun || me.state === State.Rising || me.state === State.Hitstun;
  let ideas = [
    ...attackIdeas(thinking, gap, isAhead ? 4 : isBehind ? 0.5 : 1),
    ...footworkIdeas(thinking, gap, danger, chance),
  ];

  for (let attempt = 0; attempt < 3; attempt++) {
    const idea = draw(ideas, ({ name, weight }) => weight * (trust.get(name) ?? 1), chance);
    if (idea?.steps) {
      const words = idea.steps.flatMap(([digit, ticks]) => held(directionBits(digit, me.side), ticks));
      return { name: idea.name, words, isLoose: idea.steps.length === 1 && !['jump_in', 'hop'].includes(idea.name) };
    }
    if (!idea?.route) break;
    const { move, startup } = at(thinking.lessons, idea.route.move);
    const words = typing(me, idea.route, ahead.freeIn);
    // Where something is seen to be coming, it makes sure that it gets there first.
    const isWary = ahead.threat !== undefined && level.learns;
    const result = tryOut(mind, words, move, 'carries_on', isWary ? Math.max(startup + 8, move.duration) : 0);
    if (result !== 'no_start' && result !== 'beaten') return { name: idea.name, words, isLoose: false };
    ideas = ideas.filter((other) => other !== idea);
  }
  return { name: 'guard', words: held(directionBits(1, me.side), 6), isLoose: true };
}

import { isFree } from '../../core/action/states.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { BUTTONS, directionBits } from '../../core/motion/buttons.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { cancelRoutes, held, isCharge, neutralRoutes, recipeOf, type TypedRoute } from '../recipes.ts';
import { type Forecast, tryOut } from './foresight.ts';
import type { Level } from './levels.ts';
import type { Mind } from './mind.ts';
import type { Lesson } from './study.ts';

// Punishes, anti-airs and combos are all one question: is there a move that lands whatever the opponent does?

export interface Thinking {
  readonly mind: Mind;
  readonly level: Level;
  readonly lessons: readonly Lesson[];
  readonly ahead: Forecast;
}

interface Option {
  readonly lesson: Lesson;
  readonly words: number[];
  readonly worth: number;
}

/** Bounds the work of one thought. */
const MOST_TRIALS = 7;
const REACH_SLACK = 30 * CM;
const HIGHEST_FROM_GROUND = 260 * CM;
const JUMP_WAITS = [9, 14];
const WINNING = 10_000;

/** `wait` ticks of crouch-blocking, which also charges, and then the move. */
export function typing(me: Fighter, route: TypedRoute, wait: number): number[] {
  const recipe = recipeOf(route.command, isAirborne(me) ? me.facing : me.side);
  const mustLetGo = recipe.length === 1 && (me.controls.held & route.command.buttons & BUTTONS) !== 0;
  const rest = isAirborne(me) || !isCharge(route.command) ? 0 : directionBits(1, me.side);
  return [...held(rest, Math.max(wait - recipe.length, mustLetGo ? 1 : 0)), ...recipe];
}

export function isKnown(level: Level, route: TypedRoute, { move }: Lesson, me: Fighter): boolean {
  if (move.cost > me.meter || move.hints.weight === 0) return false;
  // Even a beginner learns a fighter whose moves are all motions.
  const hasPlainInputs = neutralRoutes(me).some(({ command }) => command.motions.length === 0);
  return level.isTrained || !hasPlainInputs || (route.command.motions.length === 0 && move.cost === 0);
}

function worthOf({ mind }: Thinking, lesson: Lesson): number {
  const { me, foe } = mind;
  const scale = foe.combo.damageScale / 1000;
  if (lesson.damage * scale >= foe.health + foe.overshield) return WINNING - lesson.move.cost;
  const isRich = me.meter > me.owner.match.rules.meter.max * 0.9;
  // Until it has seen a hit land, it is only guessing that one has.
  const risk = foe.combo.hits > 0 && mind.confirmedHits === 0 ? Math.max(0, -3 - lesson.onBlock) * 5 : 0;
  return lesson.worth * scale - lesson.move.cost * (isRich ? 0.04 : 0.2) - risk;
}

function couldReach({ ahead, mind }: Thinking, lesson: Lesson, start: number): boolean {
  const contact = start + lesson.startup - 1;
  const tick = Math.min(contact, ahead.gaps.length - 1);
  const height = at(ahead.heights, tick);
  if (lesson.isAntiAir && height === 0) return false;
  if (height - mind.me.y > HIGHEST_FROM_GROUND || at(ahead.gaps, tick) > lesson.reach + REACH_SLACK) return false;
  // Past a threat the forecast says nothing: only a quicker or a protected move is worth a try.
  if (!ahead.threat) return contact <= ahead.openFor;
  return contact <= ahead.threat.in || lesson.move.invincible.length + lesson.move.armor.length > 0;
}

function optionsOf(thinking: Thinking): Option[] {
  const { mind, level, lessons, ahead } = thinking;
  const { me } = mind;
  const options: Option[] = [];
  const offer = (route: TypedRoute, words: () => number[], start: number | undefined): void => {
    const lesson = at(lessons, route.move);
    const isPossible = lesson.damage > 0 && (start === undefined || couldReach(thinking, lesson, start));
    if (isPossible && isKnown(level, route, lesson, me))
      options.push({ lesson, words: words(), worth: worthOf(thinking, lesson) });
  };

  const inAir = isAirborne(me);
  for (const route of cancelRoutes(me)) {
    if (route.command.air === inAir) offer(route, () => typing(me, route, 0), me.hitstop + 1);
  }
  // A link is typed only when its moment is near, so that nothing is decided on an old picture.
  const isNear = ahead.freeIn <= 12 || (options.length > 0 && Number.isFinite(ahead.freeIn));
  const canJump =
    !inAir && mind.foe.combo.hits > 0 && isAirborne(mind.foe) && !isFree(me) && moveOf(me)?.jumpCancels.length;
  for (const route of neutralRoutes(me)) {
    if (route.command.air === inAir && isNear) {
      offer(
        route,
        () => typing(me, route, ahead.freeIn),
        Math.max(ahead.freeIn, route.command.motions[0]?.steps.length ?? 1),
      );
    } else if (route.command.air && canJump && at(lessons, route.move).move.cancels.all.length > 0) {
      const jump = held(directionBits(9, me.side), me.hitstop + 2);
      for (const wait of JUMP_WAITS)
        offer(route, () => [...jump, ...held(0, wait), ...recipeOf(route.command, me.side)], undefined);
    }
  }
  return options.filter(({ worth }) => worth > 0).sort((a, b) => b.worth - a.worth || a.words.length - b.words.length);
}

/** The inputs for the best move that is sure to land, if there is one. `turn` rotates the less likely options into view. */
export function findOpening(thinking: Thinking, turn: number): number[] | undefined {
  const options = optionsOf(thinking);
  const certain = options.slice(0, MOST_TRIALS - 3);
  const rest = options.slice(certain.length);
  const sampled = rest.filter((_, index) => index % Math.ceil(rest.length / 3) === turn % Math.ceil(rest.length / 3));
  for (const { lesson, words } of [...certain, ...sampled]) {
    const patience = lesson.move.shots.length > 0 ? lesson.startup + 20 : lesson.startup + 12;
    if (tryOut(thinking.mind, words, lesson.move, 'defends', patience) === 'lands') return words;
  }
  return undefined;
}

/** An attack for the way down from a jump, blocked or not. */
export function findJumpIn({ mind, level, lessons }: Thinking): number[] | undefined {
  const { me } = mind;
  const routes = neutralRoutes(me).filter((route) => {
    const lesson = at(lessons, route.move);
    return (
      route.command.air &&
      lesson.damage > 0 &&
      !lesson.move.grab &&
      !lesson.move.special &&
      isKnown(level, route, lesson, me)
    );
  });
  const best = routes.sort((a, b) => at(lessons, b.move).damage - at(lessons, a.move).damage).slice(0, 2);
  for (const route of best) {
    const { move, startup } = at(lessons, route.move);
    const words = typing(me, route, 0);
    if (['lands', 'blocked'].includes(tryOut(mind, words, move, 'carries_on', startup + 2))) return words;
  }
  return undefined;
}

import { type Command, type Route, Trigger } from '../core/definitions/move.ts';
import { type Fighter, moveOf } from '../core/match.ts';
import { directionBits } from '../core/motion/buttons.ts';
import { State } from '../core/state/fighter.ts';
import { at } from '../util/lists.ts';

// How a player would type a move.

/** Neutral where it will do, so that nothing more exact is chosen by accident. */
const DIRECTIONS_BY_PREFERENCE = [5, 2, 6, 4, 3, 1, 8, 9, 7];

export function isCharge(command: Command): boolean {
  return command.motions[0]?.charge ?? false;
}

function digitsOf(command: Command): number[] {
  // Of a circle's spellings, one that leaves up for last does not jump.
  const motion = command.motions.find(({ steps }) => !steps.slice(0, -1).includes(8)) ?? command.motions[0];
  if (!motion) return [DIRECTIONS_BY_PREFERENCE.find((digit) => command.directions & (1 << digit)) ?? 5];
  const steps = motion.steps.flatMap((digit, index) => (digit === motion.steps[index - 1] ? [5, digit] : [digit]));
  return motion.charge ? steps.slice(1) : steps;
}

/** One input word a tick. A charge must have been held beforehand. */
export function recipeOf(command: Command, facing: number): number[] {
  const words = digitsOf(command).map((digit) => directionBits(digit, facing));
  const stick = words.pop() ?? 0;
  return [...words, stick | command.buttons, ...(command.trigger & Trigger.Press ? [] : [stick])];
}

export type TypedRoute = Route & { readonly command: Command };

function typed(routes: readonly Route[]): TypedRoute[] {
  return routes.filter((route): route is TypedRoute => route.command !== undefined);
}

/** The inputs that can start a move from neutral. */
export function neutralRoutes(fighter: Fighter): TypedRoute[] {
  const form = at(fighter.character.forms, fighter.form);
  return typed([...form.routes.all, ...form.freeRoutes.all]);
}

/** The inputs that can cancel the fighter's current move. */
export function cancelRoutes(fighter: Fighter): TypedRoute[] {
  return fighter.state === State.Move && !fighter.borrowed ? typed(moveOf(fighter)?.cancels.all ?? []) : [];
}

export function held(word: number, ticks: number): number[] {
  return new Array<number>(Math.max(0, ticks)).fill(word);
}

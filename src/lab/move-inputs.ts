import type { Form } from '../core/definitions/character.ts';
import type { SequenceStep } from '../core/definitions/move.ts';
import { ButtonTrigger, type Command, type Move, type Route } from '../core/definitions/move.ts';
import { type Fighter, moveOf } from '../core/match.ts';
import { directionBits } from '../core/motion/buttons.ts';
import { State } from '../core/state/fighter.ts';
import { NONE } from '../core/units.ts';
import { at } from '../util/lists.ts';

// Turns a move's command into the inputs that a player would make.

/** Neutral comes first, so that a move with a more specific direction does not come out by accident. */
const DIRECTIONS_BY_PREFERENCE = [5, 2, 6, 4, 3, 1, 8, 9, 7];

export function isCharge(command: Command): boolean {
  return command.motions[0]?.charge ?? false;
}

function plainestOf({ directions }: SequenceStep): number {
  return DIRECTIONS_BY_PREFERENCE.find((digit) => directions & (1 << digit)) ?? 5;
}

function digitsOf(command: Command): number[] {
  // Of a 360's variants, prefer one that ends on up, since it does not jump.
  const motion = command.motions.find(({ steps }) => !steps.slice(0, -1).includes(8)) ?? command.motions[0];
  if (!motion) return [plainestOf(command)];
  const steps = motion.steps.flatMap((digit, index) => (digit === motion.steps[index - 1] ? [5, digit] : [digit]));
  return motion.charge ? steps.slice(1) : steps;
}

/** One input word a tick. A charge must have been held beforehand. */
export function commandInputs(command: Command, facing: number): number[] {
  const words = digitsOf(command).map((digit) => directionBits(digit, facing));
  const stick = words.pop() ?? 0;
  // Everything is let go between the presses of a sequence, and before a direction alone.
  const before = command.before.flatMap((step) => [directionBits(plainestOf(step), facing) | step.buttons, 0]);
  if (command.buttons === 0 && command.motions.length === 0 && before.length === 0) before.push(0);
  const press = holdFor(stick | command.buttons, 1 + command.hold);
  return [...before, ...words, ...press, ...(command.trigger === ButtonTrigger.Release ? [stick] : [])];
}

export type CommandRoute = Route & { readonly command: Command };

function typed(routes: readonly Route[]): CommandRoute[] {
  return routes.filter((route): route is CommandRoute => route.command !== undefined);
}

/** The CPU asks for these several times in each decision. */
const routesByForm = new WeakMap<Form, readonly CommandRoute[]>();

/** The inputs that can start a move from neutral. */
export function neutralRoutes(fighter: Fighter): readonly CommandRoute[] {
  const form = at(fighter.character.forms, fighter.form);
  const known = routesByForm.get(form);
  if (known) return known;
  const routes = typed([...form.routes.all, ...form.freeRoutes.all]);
  routesByForm.set(form, routes);
  return routes;
}

/** The inputs that can cancel the fighter's current move. */
export function cancelRoutes(fighter: Fighter): CommandRoute[] {
  return fighter.state === State.Move && !fighter.inOpponentState ? typed(moveOf(fighter)?.cancels.all ?? []) : [];
}

/** Whether it is a partner's move with no input. */
export function isCalledByScript({ performer, inputs }: Move): boolean {
  return performer !== NONE && inputs.length === 0;
}

export function holdFor(word: number, ticks: number): number[] {
  return new Array<number>(Math.max(0, ticks)).fill(word);
}

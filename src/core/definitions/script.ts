import type { Body } from '../match.ts';
import type { Packable } from '../script/packable.ts';
import type { ScriptRunner } from '../script/runner.ts';

/** Where a script starts in its character's code. */
export type Script = number;
export const NO_SCRIPT: Script = 0;

/** Compiled when content loads; conditions hold when not zero. */
export type Expression = (runner: ScriptRunner) => number;
export type Condition = Expression;

export type BodyGetter = (runner: ScriptRunner) => Body | undefined;

/** In the core's units, forwards and upwards. */
export interface VectorGetter {
  readonly x: Packable<Expression>;
  readonly y: Packable<Expression>;
}

export const Flow = {
  /** On to the next action. */
  Next: 0,
  /** The same action again on the next tick. */
  Wait: 1,
  /** The action has moved the script's position itself. */
  Jumped: 2,
  /** The end of a list. */
  Return: 3,
} as const;
export type Flow = (typeof Flow)[keyof typeof Flow];

export type Perform = (runner: ScriptRunner) => Flow;

export interface Action {
  readonly perform: Perform;
  readonly condition: Condition | undefined;
  /** For `repeatable: false`: the variable that records the move instance it last ran in. Otherwise NONE. */
  readonly once: number;
  /** `file:line:column`, for reports. */
  readonly place: string;
}

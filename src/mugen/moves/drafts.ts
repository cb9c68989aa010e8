import type { Controls, Firing, Moment } from '../states/moment.ts';
import type { Controller } from '../states/state-files.ts';
import type { Tick } from '../states/trace.ts';
import type { Omissions } from './omissions.ts';
import type { Opening, Openings } from './openings.ts';
import type { Press } from './presses.ts';
import type { Start } from './situations.ts';
import type { Span, Units } from './units.ts';

export type Outcome = 'hit' | 'block' | 'whiff';
export const OUTCOMES: readonly Outcome[] = ['hit', 'block', 'whiff'];

export interface Input {
  readonly press: Press;
  readonly isInAir: boolean;
}

/** A cancel. One with no inputs is automatic. */
export interface Link {
  readonly into: Draft;
  readonly after: readonly Outcome[];
  readonly frames: Span;
  readonly inputs: readonly Input[];
  readonly condition?: string;
}

/** Why a move that has no input takes over from its parent. It is the last word of its id. */
export type Branch = 'hit' | 'blocked' | 'close' | 'landing' | 'catch';

/** A move's ticks when the opponent is close, if they differ, and the condition that says how close. */
export interface CloseVersion {
  readonly ticks: readonly Tick[];
  readonly condition: string;
  /** The index of the first tick that differs, or -1 if only its HitDefs do. */
  readonly parting: number;
}

/** What follows a throw's catch. */
export interface Grab {
  /** The HitDef that caught the victim. */
  readonly hit: Firing;
  /** The thrower's ticks. */
  readonly ticks: readonly Tick[];
  /** Whether it is a branch that holds a victim whom its parent has already hit. */
  readonly isHold: boolean;
}

/** A move that has been found and traced, but not yet named or converted. */
export interface Draft {
  readonly state: number;
  readonly start: Moment;
  readonly held: Controls;
  /** Its ticks when it misses. */
  readonly ticks: readonly Tick[];
  readonly isCut: boolean;
  /** Its ticks when it hits, and when it is blocked. */
  readonly onHit: readonly Tick[];
  readonly onBlock: readonly Tick[];
  readonly close: CloseVersion | undefined;
  /** The ChangeState that first led to it by a press. */
  readonly opener: Controller | undefined;
  readonly parent: Draft | undefined;
  readonly branch: Branch | undefined;
  /** Empty for a follow-up. */
  readonly starts: Start[];
  readonly inputs: Input[];
  readonly links: Link[];
  readonly jumpCancels: Pick<Link, 'after' | 'frames'>[];
  grab?: Grab;
  /** An air move's ticks from touching the floor. */
  landing?: readonly Tick[];
  /** What follows a catch by its parry. */
  counter?: Draft;
}

/** What the searches for branches and cancels need in order to add moves. */
export interface Finder {
  readonly openings: Openings;
  readonly units: Units;
  readonly omissions: Omissions;
  branch(parent: Draft, branch: Branch, moment: Moment): Draft | undefined;
  follow(parent: Draft, opening: Opening, moment: Moment): Draft | undefined;
}

export function addInput(inputs: Input[], input: Input): void {
  if (!hasInput(inputs, input)) inputs.push(input);
}

export function hasInput(inputs: readonly Input[], { press, isInAir }: Input): boolean {
  return inputs.some((each) => each.press === press && each.isInAir === isInAir);
}

export function isAirborne({ y }: Moment): boolean {
  return y < 0;
}

import { at } from '../../util/lists.ts';
import { frameAt, onePass } from '../states/action-time.ts';
import type { Moment } from '../states/moment.ts';
import { type Assumptions, LANDING_STATE, LONGEST_TRACE, type Tick, type Trace, trace } from '../states/trace.ts';
import { setsVariable } from '../states/variables.ts';

/** The ticks of a move, from its first to its last. */
export interface Course {
  readonly ticks: readonly Tick[];
  /** Whether it would have gone on until a landing, or for ever. */
  readonly isCut: boolean;
}

/** An air move is traced from this height, so that its frames do not depend on the jump. */
const HIGH_UP = -1_000_000;
const LONGEST_FALL = 150;
/** An attack that lasts until the fighter lands gets this many frames, which is longer than any jump. */
export const UNTIL_LANDING = 60;
/** MUGEN's own landing, and its action. */
export const USUAL_LANDING = 3;
const LANDING_ACTION = 47;

export function isHighUp({ y }: Moment): boolean {
  return y < HIGH_UP / 2;
}

export function liftedHighUp(moment: Moment): Moment {
  return moment.with({ y: HIGH_UP });
}

export function isActive({ after, frame }: Tick): boolean {
  return after.hit !== undefined && after.moveType === 'A' && (frame?.hitboxes.length ?? 0) > 0;
}

/** How many ticks of an endless trace it takes for everything in it to have happened once. */
function settledLength(ticks: readonly Tick[]): number {
  const seen = new Set<unknown>();
  let length = 1;
  for (const [index, { after, firings, frame }] of ticks.entries()) {
    const events = firings.map(({ controller }) => controller).filter((controller) => !setsVariable(controller));
    for (const event of [...events, frame, after.hasControl]) {
      if (!seen.has(event)) length = index + 1;
      seen.add(event);
    }
  }
  const { after } = at(ticks, length - 1);
  const rest = after.action && !after.hasControl ? Math.max(0, onePass(after.action) - after.animationTime - 1) : 0;
  const settled = Math.min(ticks.length, length + rest);
  const staysActive = ticks.slice(settled - 1).every(isActive);
  return Math.min(ticks.length, staysActive && isHighUp(after) ? Math.max(settled, UNTIL_LANDING) : settled);
}

/** The tick on which a move leaves is never shown, so what fires on it is added to the one before. */
function withExit({ ticks, exit }: Trace): Tick[] {
  const last = ticks.at(-1);
  if (!last || !exit) return [...ticks];
  const joined = { ...last, firings: [...last.firings, ...exit.firings], entered: [...last.entered, ...exit.entered] };
  if (exit.after.nextState !== LANDING_STATE || exit.after.hasControl) return [...ticks.slice(0, -1), joined];
  const landed = exit.after.with({ state: LANDING_STATE, nextState: undefined, stateType: 'S', moveType: 'I', y: 0 });
  const landing = Array.from({ length: USUAL_LANDING }, (_, time) => {
    const moment = landed.with({ time, animation: LANDING_ACTION, animationTime: time, hit: undefined });
    const frame = frameAt(moment.action, time) ?? last.frame;
    return { before: moment, after: moment, frame, entered: [], firings: [], connects: false };
  });
  return [...ticks.slice(0, -1), joined, ...landing];
}

export function courseOf(start: Moment, assumptions: Assumptions = {}): Course {
  const whole = trace(start, { limit: isHighUp(start) ? LONGEST_FALL : LONGEST_TRACE, ...assumptions });
  // A move that puts itself on the floor has landed.
  const landed = isHighUp(start) ? whole.ticks.findIndex(({ after }) => !isHighUp(after)) : -1;
  if (landed > 0) return { ticks: whole.ticks.slice(0, landed), isCut: true };
  if (whole.exit) return { ticks: withExit(whole), isCut: false };
  return { ticks: whole.ticks.slice(0, settledLength(whole.ticks)), isCut: true };
}

/** What an air move does when it touches the floor, and the moment at which it does. */
export function landingOf({ ticks, isCut }: Course): { start: Moment; ticks: readonly Tick[] } {
  const { before } = at(
    ticks,
    isCut ? ticks.length - 1 : Math.max(ticks.findIndex(isActive), Math.floor(ticks.length / 2)),
  );
  const start = before.with({ y: 0, vy: Math.max(before.vy, 1) });
  const after = courseOf(start).ticks;
  const first = after.findIndex((tick) => tick.after.stateType !== 'A');
  return { start: after[first]?.before ?? start, ticks: first < 0 ? [] : after.slice(first) };
}

import { at } from '../../util/lists.ts';
import type { Controls, Firing, Moment } from '../states/moment.ts';
import { lettersOf } from '../states/state-files.ts';
import { firingsOf, onsetsOf, parameterOf, type Tick } from '../states/trace.ts';
import { courseOf, isHighUp, landingOf, UNTIL_LANDING } from './course.ts';
import {
  type Branch,
  type CloseVersion,
  type Draft,
  type Finder,
  type Grab,
  type Link,
  OUTCOMES,
  type Outcome,
} from './drafts.ts';
import { boundary, nearerThan } from './situations.ts';
import type { Span, Units } from './units.ts';

// A MUGEN move may go another way when it hits, is blocked, comes close or lands. Each way becomes a move of its own,
// which takes over by an automatic cancel.

/** A change this soon after contact is taken to follow contact at any time. */
const AT_ONCE = 3;
/** The height at which an air throw is taken to catch, in the pixels of a screen 320 wide. */
const AIR_THROW_HEIGHT = 70;

function isThrowHit({ controller }: Firing): boolean {
  return /,[NSH]T/.test(lettersOf(controller, 'attr') ?? '');
}

/** The index of the first tick on which `other` does something else, or -1. */
function partingOf(usual: readonly Tick[], other: readonly Tick[], attacks: readonly string[]): number {
  const [own, others] = [usual, other].map((ticks) => new Set(onsetsOf(ticks, ...attacks).map(({ index }) => index)));
  return other.findIndex(({ after }, index) => {
    const same = usual[index]?.after;
    return (
      same?.state !== after.state || same.animation !== after.animation || (others?.has(index) && !own?.has(index))
    );
  });
}

/** The frames from a tick to the last one that is in the same state as the tick before it. */
function restOfState(ticks: readonly Tick[], index: number): Span {
  const first = Math.min(index + 1, ticks.length);
  const { state } = at(ticks, Math.max(0, first - 2)).after;
  const end = ticks.findIndex(({ after }, each) => each >= first - 1 && after.state !== state);
  return [first, end < 0 ? ticks.length : Math.max(first, end + 1)];
}

function addLink(draft: Draft, link: Omit<Link, 'inputs'>): void {
  const twin = draft.links.findIndex(
    ({ into, frames }) => into === link.into && String(frames) === String(link.frames),
  );
  if (twin < 0) draft.links.push({ ...link, inputs: [] });
  else
    draft.links[twin] = { ...link, inputs: [], after: [...new Set([...at(draft.links, twin).after, ...link.after])] };
}

/** Returns how many of the outcome's ticks are still this move's. */
function addContactBranch(draft: Draft, outcome: Outcome, finder: Finder): number {
  const [other, branch]: [readonly Tick[], Branch] =
    outcome === 'hit' ? [draft.onHit, 'hit'] : [draft.onBlock, 'blocked'];
  const index = partingOf(draft.ticks, other, ['hitdef', 'projectile', 'targetbind']);
  const contact = other.findLastIndex(({ connects }, each) => connects && each < index);
  if (contact < 0 || (draft.isCut && index >= draft.ticks.length)) return other.length;
  const into = finder.branch(draft, branch, at(other, index).before);
  const [first, last] = restOfState(draft.ticks, index);
  if (into && into !== draft)
    addLink(draft, { into, after: [outcome], frames: [first, index - contact <= AT_ONCE ? last : first] });
  return index;
}

export function closeVersionOf(
  start: Moment,
  held: Controls,
  ticks: readonly Tick[],
  units: Units,
): CloseVersion | undefined {
  if (start.gap === 0) return undefined;
  const ticksAt = (gap: number): readonly Tick[] => courseOf(start.with({ gap }), { held }).ticks;
  const hitsOf = (each: readonly Tick[]): string =>
    String(onsetsOf(each, 'hitdef').map(({ controller }) => controller.line));
  const close = ticksAt(0);
  const parting = partingOf(ticks, close, ['hitdef', 'projectile']);
  if (parting < 0 && hitsOf(close) === hitsOf(ticks)) return undefined;
  const isAsClose = (other: readonly Tick[]): boolean =>
    partingOf(other, close, []) < 0 && hitsOf(other) === hitsOf(close);
  const condition = nearerThan(boundary(0, start.gap, (gap) => isAsClose(ticksAt(gap))) ?? start.gap, units);
  return { ticks: close, condition, parting };
}

function addCloseBranch(draft: Draft, finder: Finder): void {
  const { close } = draft;
  if (!close || close.parting < 0 || (close.parting === 0 && draft.starts.length > 0)) return;
  const { ticks, condition, parting } = close;
  const into = finder.branch(draft, 'close', at(ticks, parting).before);
  // A cancel cannot replace a move's first frame.
  const frames = restOfState(draft.ticks, Math.max(1, parting));
  if (into && into !== draft) addLink(draft, { into, after: OUTCOMES, frames, condition });
}

function addLanding(draft: Draft, finder: Finder): void {
  const { start, ticks } = landingOf(draft);
  const attacks = ticks.some(({ firings }) =>
    firings.some(({ controller }) => /^(hitdef|projectile)$/.test(controller.type)),
  );
  const into = attacks ? finder.branch(draft, 'landing', start) : undefined;
  const last = Math.max(draft.ticks.length, draft.isCut ? UNTIL_LANDING : 0);
  if (into) addLink(draft, { into, after: OUTCOMES, frames: [1, last], condition: 'self.grounded' });
  else draft.landing = ticks;
}

function addCounter(draft: Draft, finder: Finder): void {
  for (const firing of firingsOf(draft.ticks, 'reversaldef', 'hitoverride')) {
    const nextState = parameterOf(firing, 'p1stateno') ?? parameterOf(firing, 'stateno');
    if (nextState === undefined || draft.counter) continue;
    const hasTarget = firing.controller.type === 'reversaldef';
    const caught = at(draft.ticks, firing.index).after.with({ nextState, gap: 0, hasTarget, lastHit: firing });
    const counter = finder.branch(draft, 'catch', caught);
    if (counter) draft.counter = counter;
  }
}

/** A move is a throw if its first HitDef is one, or if it is a branch that holds its victim until its last blow. */
function grabOf({ start, held, onHit, branch }: Draft): Grab | undefined {
  const lastBind = firingsOf(onHit, 'targetbind').at(-1)?.index ?? -1;
  const holds = lastBind >= 0 && onHit.findLastIndex(({ connects }) => connects) <= lastBind + AT_ONCE;
  const isHold = branch !== undefined && start.hasTarget && holds;
  const caught = isHold ? start : onHit[onHit.findIndex(({ connects }) => connects) + 1]?.before;
  const hit = isHold || onHit.some(({ connects }) => connects) ? caught?.lastHit : undefined;
  if (!caught || !hit || !(isHold || isThrowHit(hit))) return undefined;
  const y = isHighUp(caught) ? -AIR_THROW_HEIGHT * start.program.constants.pixel : caught.y;
  const { ticks } = courseOf(caught.with({ y }), { held, contact: 'hit' });
  return ticks.length > 0 ? { hit, ticks, isHold } : undefined;
}

/** Returns, for each outcome, how many ticks pass before another move takes over. */
export function addBranches(draft: Draft, finder: Finder): Record<Outcome, number> {
  const grab = grabOf(draft);
  if (grab) {
    draft.grab = grab;
    return { hit: 0, block: 0, whiff: 0 };
  }
  if (isHighUp(draft.start)) addLanding(draft, finder);
  const lengths = { hit: addContactBranch(draft, 'hit', finder), block: addContactBranch(draft, 'block', finder) };
  addCloseBranch(draft, finder);
  addCounter(draft, finder);
  return { ...lengths, whiff: draft.ticks.length };
}

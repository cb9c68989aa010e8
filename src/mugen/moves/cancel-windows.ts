import { at } from '../../util/lists.ts';
import type { Moment } from '../states/moment.ts';
import type { Tick } from '../states/trace.ts';
import { isActive } from './course.ts';
import { addInput, type Draft, type Finder, type Input, isAirborne, OUTCOMES, type Outcome } from './drafts.ts';
import type { Opening } from './openings.ts';
import type { Span } from './units.ts';

interface Window {
  readonly frames: Span;
  readonly inputs: Input[];
}

/** The moment as an opening sees it, if its triggers hold then. */
function openMoment({ controller, press }: Opening, probes: readonly Moment[]): Moment | undefined {
  for (const probe of probes) {
    probe.controls = press.controls;
    if (probe.allows(controller) !== false) return probe.with();
  }
  return undefined;
}

/** Triggers may also ask for a distance or for low health, which the move that they lead to has as its condition. */
function probesOf(moment: Moment): Moment[] {
  const far = moment.with({ gap: Number.MAX_SAFE_INTEGER, opponent: 'standing', life: 1 });
  return [moment.with(), moment.gap > 0 ? moment.with({ gap: 0 }) : far];
}

function windowsOf(draft: Draft, ticks: readonly Tick[], outcome: Outcome, finder: Finder): Map<Draft, Window> {
  const windows = new Map<Draft, Window>();
  const targets = new Map<Opening, Draft | undefined>();
  const contact = outcome === 'whiff' ? 0 : ticks.findIndex(({ connects }) => connects);
  for (let index = contact + 1; contact >= 0 && index < Math.min(ticks.length, draft.ticks.length); index++) {
    const { before } = at(ticks, index);
    // Once the fighter has control, `chain` lets any move start.
    if (before.hasControl || before.nextState !== undefined) continue;
    const openings = finder.openings.possibleAt(before);
    const probes = openings.length > 0 ? probesOf(before) : [];
    for (const opening of openings) {
      const moment = openMoment(opening, probes);
      if (!moment) continue;
      if (!targets.has(opening)) targets.set(opening, finder.follow(draft, opening, moment));
      const into = targets.get(opening);
      if (!into) continue;
      const window = windows.get(into) ?? { frames: [index + 1, index + 1], inputs: [] };
      window.frames[1] = index + 1;
      addInput(window.inputs, { press: opening.press, isInAir: isAirborne(moment) });
      windows.set(into, window);
    }
  }
  // Contact was taken to come on the first active frame. A window that opens with it must also serve a later one.
  const endOfHit = draft.ticks.findIndex((tick, index) => index > contact && !isActive(tick));
  for (const { frames } of outcome === 'whiff' ? [] : windows.values())
    if (frames[0] === contact + 2) frames[1] = Math.max(frames[1], endOfHit < 0 ? draft.ticks.length : endOfHit + 1);
  return windows;
}

function addJumpCancel(draft: Draft, ticks: readonly Tick[], outcome: Outcome, { openings, omissions }: Finder): void {
  const jumps = ticks.map(({ before }) => (before.hasControl || !before.contact ? undefined : openings.jumpAt(before)));
  for (const controller of jumps) if (controller) omissions.carry(controller);
  const [first, last] = [jumps.findIndex(Boolean) + 1, Math.min(draft.ticks.length, jumps.findLastIndex(Boolean) + 1)];
  if (first > 0 && first <= last) draft.jumpCancels.push({ after: [outcome], frames: [first, last] });
}

/** Adds a move's cancels, by finding on which of its ticks each opening's triggers hold. */
export function addCancels(draft: Draft, lengths: Readonly<Record<Outcome, number>>, finder: Finder): void {
  const ticks = { hit: draft.onHit, block: draft.onBlock, whiff: draft.ticks };
  const [hit, block, whiff] = OUTCOMES.map((each) =>
    windowsOf(draft, ticks[each].slice(0, lengths[each]), each, finder),
  );
  for (const each of ['hit', 'block'] as const) addJumpCancel(draft, ticks[each].slice(0, lengths[each]), each, finder);
  const firstActive = draft.ticks.findIndex(isActive) + 1;
  for (const [into, { frames, inputs }] of whiff ?? []) {
    // A window that is open whatever happens is written once.
    const isCovered = (other: Window | undefined): boolean =>
      other !== undefined && other.frames[0] >= frames[0] && other.frames[1] <= frames[1];
    const covered = [hit, block].every((windows) => isCovered(windows?.get(into)));
    if (covered) for (const windows of [hit, block]) windows?.delete(into);
    // A projectile's hit counts as the move's, and must not close the window.
    draft.links.push({ into, after: covered || firstActive === 0 ? OUTCOMES : ['whiff'], frames, inputs });
  }
  for (const [into, window] of hit ?? []) {
    const isShared = String(block?.get(into)?.frames) === String(window.frames);
    if (isShared) block?.delete(into);
    draft.links.push({ into, after: isShared ? ['hit', 'block'] : ['hit'], ...window });
  }
  for (const [into, window] of block ?? []) draft.links.push({ into, after: ['block'], ...window });
}

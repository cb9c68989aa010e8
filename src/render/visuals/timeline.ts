import type { Visual } from '../../core/definitions/visual.ts';
import type { MatchEvent } from '../../core/events.ts';
import { type Body, bodyAt, type Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { NONE, TICKS_PER_SECOND } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { smooth } from '../puppet/posing/pose.ts';

type Kind = Visual['kind'];
export type VisualOf<K extends Kind> = Visual & { readonly kind: K };

/** A visual that a script has asked for. Its place is its body's when it was asked for, in the core's units. */
export interface Cue<K extends Kind = Kind> extends Pick<MatchEvent, 'x' | 'y' | 'direction' | 'move' | 'against'> {
  readonly visual: VisualOf<K>;
  readonly body: Body;
  readonly emittedAt: number;
  /** The ticks on which it begins and ends. It begins at infinity until it has been let in. */
  from: number;
  until: number;
  /** Whether its body was an entity that has since gone. `x` and `y` then stay where it last was. */
  hasLostBody: boolean;
  /** The time in milliseconds at which it changed the light of the whole picture, if it did. */
  litAt?: number | undefined;
}

/** A cue is kept for longer than any can last, so that one which it replaced never comes back. */
const KEPT_TICKS = 1300;
const MOST_CUES = 300;
const MOST_LIGHT_CHANGES = 3;
/** Just under a second, so that only a replay at more than its own speed meets this limit first. */
const LIGHT_MILLISECONDS = 950;
const NEVER = Number.POSITIVE_INFINITY;

/** Ticks since a cue began, at a time between two ticks. */
export function ageOf({ from }: Cue, time: number): number {
  return time + 1 - from;
}

/** How a value comes and goes with its cue. */
interface Fade<K extends Kind, T> {
  /** The value with no cue. */
  readonly rest: T;
  readonly valueFor: (cue: Cue<K>) => T;
  readonly mix: (from: T, to: T, share: number) => T;
  /** The ticks that a cue takes to come in, and to go once its time is up. */
  readonly easesOf: (cue: Cue<K>) => readonly [number, number];
}

/** The value at `time`, where each cue takes over from wherever the one before had got to. */
export function fadeThrough<K extends Kind, T>(cues: readonly Cue<K>[], time: number, fade: Fade<K, T>): T {
  const { rest, valueFor, mix, easesOf } = fade;
  const valueAfter = (index: number, replacedAt: number): T => {
    const cue = cues[index];
    if (!cue) return rest;
    const [easeIn, easeOut] = easesOf(cue);
    const overdue = Math.min(time + 1, replacedAt) - cue.until;
    const gone = overdue > 0 ? smooth(overdue / easeOut) : 0;
    if (gone === 1) return rest;
    const age = ageOf(cue, time);
    const own = valueFor(cue);
    const value = age >= easeIn ? own : mix(valueAfter(index - 1, cue.from), own, smooth(age / easeIn));
    return gone > 0 ? mix(value, rest, gone) : value;
  };
  return valueAfter(cues.length - 1, NEVER);
}

/** The visuals of a round. What they show is a function of time alone, so a rewind only has to forget the later ones. */
export class VisualTimeline {
  /** In the order in which they began, and those still to begin anywhere. */
  private cues: Cue[] = [];

  /** Takes the visuals of the tick just stepped. `now` is the time in milliseconds. */
  tick(match: Match, now: number): void {
    const { tick } = match;
    for (const event of match.events) if (event.visual) this.add(match, event, event.visual);
    if (this.cues.length === 0) return;
    this.cues = this.cues.filter((cue) => cue.emittedAt + cue.visual.after > tick - KEPT_TICKS).slice(-MOST_CUES);
    for (const cue of this.cues) {
      const { body } = cue;
      if (body.isFighter || cue.hasLostBody) continue;
      if (body.alive) Object.assign(cue, { x: body.x, y: body.y });
      else cue.hasLostBody = true;
    }
    for (const cue of this.cues.filter(({ from }) => from === NEVER)) this.begin(cue, tick, now);
  }

  /** Adds a visual at the event's body. An event whose `value` is NONE takes back what a wrong guess showed online. */
  add(match: Match, event: Readonly<MatchEvent>, visual: Visual): void {
    const { tick } = match;
    const { x, y, direction, move, against } = event;
    const body = bodyAt(at(match.sides, seatOf(event.player || 1)), event.slot);
    if (event.value !== NONE) {
      const time = { emittedAt: tick, from: NEVER, until: tick + visual.after + visual.ticks };
      this.cues.push({ visual, body, x, y, direction, move, against, hasLostBody: false, ...time });
      return;
    }
    const cue = this.cues.findLast((each) => each.visual === visual && each.body === body && each.until > tick);
    if (cue) cue.until = tick;
  }

  /** Forgets the cues that have not begun. */
  dropWaiting(): void {
    this.cues = this.cues.filter(({ from }) => from !== NEVER);
  }

  /** Forgets whatever happened from `tick` on. */
  rewind(tick: number): void {
    this.cues = this.cues.filter(({ emittedAt }) => emittedAt < tick);
    for (const cue of this.cues) if (cue.from >= tick) Object.assign(cue, { from: NEVER, litAt: undefined });
  }

  /** The cues of a kind that have begun, from the earliest to the latest. Some may be over. */
  begun<K extends Kind>(kind: K): Cue<K>[] {
    return this.cues.filter((cue): cue is Cue<K> => cue.visual.kind === kind && cue.from !== NEVER);
  }

  /** The cues of a kind that are on at `time`. */
  showing<K extends Kind>(kind: K, time: number): Cue<K>[] {
    return this.begun(kind).filter(({ until }) => time + 1 <= until);
  }

  /** A flash that would be one too many is left out, and a darkening waits its turn. */
  private begin(cue: Cue, tick: number, now: number): void {
    const { visual } = cue;
    const due = cue.emittedAt + visual.after;
    if (tick < due || tick >= cue.until) return;
    if (this.changesLight(visual, tick)) {
      const recent = this.cues.filter(
        ({ from, litAt }) =>
          litAt !== undefined && (from > tick - TICKS_PER_SECOND || litAt > now - LIGHT_MILLISECONDS),
      );
      const isShared = recent.some(({ from }) => from === tick);
      if (!isShared && recent.length >= MOST_LIGHT_CHANGES) {
        if (visual.kind === 'flash') this.cues.splice(this.cues.indexOf(cue), 1);
        return;
      }
      if (!isShared) cue.litAt = now;
    }
    cue.from = tick;
    this.cues.push(...this.cues.splice(this.cues.indexOf(cue), 1));
  }

  private changesLight(visual: Visual, tick: number): boolean {
    if (visual.kind !== 'darken') return visual.kind === 'flash';
    const last = this.begun('darken').at(-1);
    return !last || last.until < tick || last.visual.color !== visual.color || last.visual.strength !== visual.strength;
  }
}

import { type Body, teamOf } from '../../core/match.ts';
import type { Transform } from '../../util/transform.ts';
import type { Frame } from '../frame.ts';
import type { Glow } from '../puppet/drawing/part-texture-cache.ts';
import { Afterimages, type PaintCopy, type Trail } from './afterimages.ts';
import type { Cue, VisualTimeline } from './timeline.ts';

/** A tint fades over its last ticks: this many, or half of them. */
const TINT_FADE_TICKS = 8;
/** What a tint's strength is multiplied by with flashes off, since a script can switch one on and off quickly. */
const DAMPING = 0.6;
/** How a body whose time is slowed looks, unless a script says otherwise. */
const SLOWED: Glow & Trail = { color: '#8f7bff', strength: 0.3, covers: true, count: 5 };

function timeOf(body: Body, { blend }: Frame): number {
  return body.owner.match.tick - 1 + blend;
}

function isSlowed(body: Body): boolean {
  return teamOf(body).fighter.slowTicks > 0;
}

/** The tint and afterimages of each fighter and entity. `bodyAt` gives the body for a player's slot. */
export class BodyVisuals {
  private readonly timeline: VisualTimeline;
  private readonly afterimages = new Map<Body, Afterimages>();

  constructor(timeline: VisualTimeline) {
    this.timeline = timeline;
  }

  tintOf(body: Body, frame: Frame): Glow | undefined {
    const time = timeOf(body, frame);
    const cue = this.cueOf('tint', body, time);
    if (!cue) return isSlowed(body) ? SLOWED : undefined;
    const { color, strength, ticks } = cue.visual;
    const left = Math.min(1, (cue.until - time) / Math.min(TINT_FADE_TICKS, ticks / 2));
    const damping = frame.options.flashes && !frame.options.reducedMotion ? 1 : DAMPING;
    return { color, strength: strength * left * damping, covers: true };
  }

  /** Call on every frame, just before the body is drawn. `paint` is usually a `BodyView`'s `copyOf`. */
  drawAfterimages(body: Body, frame: Frame, toScreen: Transform, paint: PaintCopy): void {
    const time = timeOf(body, frame);
    const trail = this.cueOf('afterimages', body, time)?.visual ?? (isSlowed(body) ? SLOWED : undefined);
    if (trail && !this.afterimages.has(body)) this.afterimages.set(body, new Afterimages());
    this.afterimages.get(body)?.draw(frame, time, toScreen, trail, paint);
  }

  clear(): void {
    for (const each of this.afterimages.values()) each.clear();
    this.afterimages.clear();
  }

  /** A later cue on a body replaces an earlier one. */
  private cueOf<K extends 'tint' | 'afterimages'>(kind: K, body: Body, time: number): Cue<K> | undefined {
    const cue = this.timeline.begun(kind).findLast((each) => each.body === body);
    return cue && !cue.hasLostBody && time + 1 <= cue.until ? cue : undefined;
  }
}

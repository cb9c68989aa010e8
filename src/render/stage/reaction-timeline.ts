import { hashRandom } from '../../content/stage/hash-random.ts';
import type { StageLayer } from '../../content/stage/layer.ts';
import type { Reaction } from '../../content/stage/reactions.ts';
import type { Trigger } from '../../content/stage/schema.ts';
import { WEIGHT_NAMES } from '../../core/definitions/attack.ts';
import { isComboHit, type MatchEvent } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import { CM, TICKS_PER_SECOND } from '../../core/units.ts';
import { AT_REST, type ReactionPose, withReaction } from './reaction-pose.ts';

/** One playing of a reaction. */
interface Run {
  /** The match's tick on which it was set off. */
  readonly tick: number;
  /** When it begins, in ticks that were not frozen. */
  readonly start: number;
  readonly away: number;
  readonly isLit: boolean;
}

/** One reaction of one copy of a layer, with its runs from the earliest to the latest. */
interface Track {
  readonly reaction: Reaction;
  readonly parallax: number;
  readonly x: number;
  /** Ticks by which it lags, so that a crowd does not move as one. */
  readonly lag: number;
  runs: Run[];
}

const LONG_COMBO = 5;
const HEAVY = WEIGHT_NAMES.indexOf('heavy');
const MOST_LAG = 8;
/** Lights come on at most twice a second. */
const LIGHT_GAP = TICKS_PER_SECOND / 2;
/** Runs kept on a track, and frozen ticks kept in all. Either outlasts the longest rewind that keeps any reaction. */
const KEPT = { runs: 3, frozen: 60 };

function isTrigger(trigger: Trigger, { type, weight, combo }: Readonly<MatchEvent>, hits = LONG_COMBO): boolean {
  if (trigger === 'hit') return isComboHit(type);
  if (trigger === 'heavy_hit') return type === 'slam' || (type === 'hit' && weight >= HEAVY);
  if (trigger === 'combo') return isComboHit(type) && combo >= hits;
  return type === trigger || (trigger === 'knockdown' && type === 'ground_bounce');
}

function tracksOf({ actor, parallax, at }: StageLayer, seed: number): Track[][] {
  return (actor?.spots ?? []).map(({ x }, spot) => {
    const lag = Math.floor(hashRandom(seed, spot, 0) * MOST_LAG);
    return (actor?.reactions ?? []).map((reaction) => ({ reaction, parallax, x: at[0] + x, lag, runs: [] }));
  });
}

/** The stage's reactions in a round. Each is a function of the time since its event, so a rewind only forgets events. */
export class ReactionTimeline {
  /** By layer and then by spot. */
  private readonly tracks: readonly Track[][][];
  private readonly all: readonly Track[];
  /** The latest of the ticks that a freeze took, in which reactions stand still, and how many there have been. */
  private readonly frozen = { ticks: [] as number[], count: 0 };
  private shownTick = 0;

  constructor(layers: readonly StageLayer[]) {
    this.tracks = layers.map(tracksOf);
    this.all = this.tracks.flat(2);
  }

  /** Takes the events of the tick just stepped. */
  tick({ tick, freeze, events }: Pick<Match, 'tick' | 'freeze' | 'events'>): void {
    const { frozen } = this;
    this.shownTick = tick;
    if (freeze > 0) {
      frozen.count++;
      if (frozen.ticks.push(tick) > KEPT.frozen) frozen.ticks.shift();
    }
    for (const event of events) for (const track of this.all) this.setOff(track, event, tick);
  }

  /** Forgets whatever happened from the tick `from` on, and shows the tick `now`. */
  rewind(from: number, now: number): void {
    const { frozen } = this;
    const isUndone = from <= this.shownTick;
    this.shownTick = now;
    if (!isUndone) return;
    for (const track of this.all) track.runs = track.runs.filter(({ tick }) => tick < from);
    const kept = frozen.ticks.filter((tick) => tick < from);
    frozen.count -= frozen.ticks.length - kept.length;
    frozen.ticks = kept;
  }

  /** How one copy of a layer looks, `blend` of the way from the previous tick to the one that is shown. */
  poseOf(layer: number, spot: number, blend: number): ReactionPose {
    const { frozen, shownTick } = this;
    const now = shownTick - frozen.count - (frozen.ticks.at(-1) === shownTick ? 0 : 1 - blend);
    let pose = AT_REST;
    for (const { reaction, runs } of this.tracks[layer]?.[spot] ?? []) {
      const run = runs.at(-1);
      const seconds = run ? (now - run.start) / TICKS_PER_SECOND : -1;
      if (run && seconds >= 0 && seconds < reaction.seconds) pose = withReaction(pose, reaction, seconds, run);
    }
    return pose;
  }

  private setOff(track: Track, event: Readonly<MatchEvent>, tick: number): void {
    const { reaction, runs } = track;
    if (!reaction.on.some((trigger) => isTrigger(trigger, event, reaction.hits))) return;
    // This is how far apart the two look, with the camera on the event.
    const gap = track.x - (event.x / CM) * track.parallax;
    if (reaction.within !== undefined && Math.abs(gap) > reaction.within) return;
    const now = tick - this.frozen.count;
    // Starting again in the middle would make it jump.
    const last = runs.at(-1);
    if (last && now < last.start + reaction.seconds * TICKS_PER_SECOND) return;
    const hasLight = reaction.light !== undefined;
    const isLit = hasLight && !this.isTooSoonToLight(tick);
    // Lights do not lag, so that those of one event are one flash.
    const run = { tick, start: hasLight ? now : now + track.lag, away: gap < 0 ? -1 : 1, isLit };
    if (runs.push(run) > KEPT.runs) runs.shift();
  }

  private isTooSoonToLight(tick: number): boolean {
    return this.all.some(({ runs }) => runs.some((run) => run.isLit && run.tick < tick && run.tick > tick - LIGHT_GAP));
  }
}

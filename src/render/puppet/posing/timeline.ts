import type { Key, Puppet } from '../../../content/look/puppet.ts';
import { Channel } from '../../../content/look/skeleton.ts';
import { at } from '../../../util/lists.ts';
import { liftMovingFeet } from './footing.ts';
import { lerp, Pose, smooth } from './pose.ts';
import type { Spans } from './spans.ts';

type Ease = NonNullable<Key['ease']>;

const EASINGS: Record<Ease, (way: number) => number> = {
  smooth,
  in: (way) => way * way,
  out: (way) => 1 - (1 - way) ** 3,
  linear: (way) => way,
  hold: () => 0,
};

export interface Moment {
  readonly time: number;
  readonly pose: Pose;
  ease: Ease | undefined;
}

/** Gives `pose` the whole turns of `near`, so that going from one to the other takes the short way. */
export function alignTurns(pose: Pose, near: Pose): Pose {
  for (const channel of [Channel.Spin, Channel.Turn])
    pose.add(channel, 360 * Math.round((near.get(channel) - pose.get(channel)) / 360));
  return pose;
}

interface TimelineOptions {
  readonly loop?: number | undefined;
  /** The pose to end in, in place of the stance. */
  readonly ending?: Pose | undefined;
  /** May change each key's pose in turn. */
  readonly adjust?: (moment: Moment, key: Key) => void;
}

/** An animation's keys as whole poses at known times. */
export class Timeline {
  private readonly moments: Moment[];

  /** It starts and ends in `stance` unless keys say otherwise. */
  constructor(puppet: Puppet, keys: readonly Key[], spans: Spans, stance: Pose, options: TimelineOptions = {}) {
    const [start, end] = spans.get('') ?? [0, 1];
    this.moments = [{ time: start, pose: stance.clone(), ease: undefined }];
    let before = stance;
    for (const key of keys) {
      const span = spans.get(key.span);
      if (!span) continue;
      const pose = (key.fresh ? Pose.rest(puppet) : before.clone()).apply(key);
      const moment = { time: lerp(span[0], span[1], key.share), pose, ease: key.ease };
      options.adjust?.(moment, key);
      this.put(moment);
      before = pose;
    }
    const last = at(this.moments, this.moments.length - 1);
    const { loop, ending = stance } = options;
    const home = loop === undefined ? ending.clone() : this.poseAt(lerp(start, end, loop));
    if (last.time < end) this.put({ time: end, pose: alignTurns(home, last.pose), ease: undefined });
  }

  /** Takes the place of any moment at the same time. */
  put(moment: Moment): void {
    const next = this.moments.findIndex(({ time }) => time >= moment.time);
    if (next < 0) this.moments.push(moment);
    else this.moments.splice(next, at(this.moments, next).time === moment.time ? 1 : 0, moment);
  }

  poseAt(time: number): Pose {
    const index = Math.max(
      0,
      this.moments.findLastIndex((moment) => moment.time <= time),
    );
    const from = at(this.moments, index);
    const to = this.moments[index + 1];
    if (!to || time <= from.time) return from.pose.clone();
    const way = EASINGS[to.ease ?? 'smooth']((time - from.time) / (to.time - from.time));
    return liftMovingFeet(from.pose.towards(to.pose, way), from.pose, to.pose, way);
  }
}

import type { AnimationKey, Puppet } from '../../../content/look/puppet.ts';
import { Channel } from '../../../content/look/skeleton.ts';
import { at } from '../../../util/lists.ts';
import { liftMovingFeet } from './footsteps.ts';
import type { Spans } from './named-frame-ranges.ts';
import { lerp, Pose, smooth } from './pose.ts';

type Ease = NonNullable<AnimationKey['ease']>;

const EASINGS: Record<Ease, (fraction: number) => number> = {
  smooth,
  in: (fraction) => fraction * fraction,
  out: (fraction) => 1 - (1 - fraction) ** 3,
  linear: (fraction) => fraction,
  hold: () => 0,
};

export interface PoseKeyframe {
  readonly time: number;
  readonly pose: Pose;
  ease: Ease | undefined;
}

/**
 * Adds whole turns to `pose` to bring its angles close to `near`'s, so that interpolation takes the short way round.
 */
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
  readonly adjust?: (keyframe: PoseKeyframe, key: AnimationKey) => void;
}

/** An animation's keys, resolved to whole poses at known times. */
export class PoseTimeline {
  private readonly keyframes: PoseKeyframe[];

  /** It starts and ends in `stance` unless keys say otherwise. */
  constructor(
    puppet: Puppet,
    keys: readonly AnimationKey[],
    spans: Spans,
    stance: Pose,
    options: TimelineOptions = {},
  ) {
    const [start, end] = spans.get('') ?? [0, 1];
    this.keyframes = [{ time: start, pose: stance.clone(), ease: undefined }];
    let before = stance;
    for (const key of keys) {
      const span = spans.get(key.span);
      if (!span) continue;
      const pose = (key.fresh ? Pose.rest(puppet) : before.clone()).apply(key);
      const keyframe = { time: lerp(span[0], span[1], key.share), pose, ease: key.ease };
      options.adjust?.(keyframe, key);
      this.put(keyframe);
      before = pose;
    }
    const last = at(this.keyframes, this.keyframes.length - 1);
    const { loop, ending = stance } = options;
    const home = loop === undefined ? ending.clone() : this.poseAt(lerp(start, end, loop));
    if (last.time < end) this.put({ time: end, pose: alignTurns(home, last.pose), ease: undefined });
  }

  /** Inserts a keyframe, replacing any at the same time. */
  put(keyframe: PoseKeyframe): void {
    const next = this.keyframes.findIndex(({ time }) => time >= keyframe.time);
    if (next < 0) this.keyframes.push(keyframe);
    else this.keyframes.splice(next, at(this.keyframes, next).time === keyframe.time ? 1 : 0, keyframe);
  }

  poseAt(time: number): Pose {
    const index = Math.max(
      0,
      this.keyframes.findLastIndex((keyframe) => keyframe.time <= time),
    );
    const from = at(this.keyframes, index);
    const to = this.keyframes[index + 1];
    if (!to || time <= from.time) return from.pose.clone();
    const fraction = EASINGS[to.ease ?? 'smooth']((time - from.time) / (to.time - from.time));
    return liftMovingFeet(from.pose.towards(to.pose, fraction), from.pose, to.pose, fraction);
  }
}

import type { Animation, AnimationKey, Puppet } from '../../../content/look/puppet.ts';
import { FAR_ARM, NEAR_ARM } from '../../../content/look/skeleton.ts';
import { type Hit, hitboxesAt } from '../../../core/definitions/attack.ts';
import type { Physique } from '../../../core/definitions/character.ts';
import { type Grab, type Move, type Placement, Window } from '../../../core/definitions/move.ts';
import { CM, NONE } from '../../../core/units.ts';
import { transformAt, transformPoint } from '../../../util/transform.ts';
import { stepWith } from './footsteps.ts';
import { listedFrame } from './listed-frame.ts';
import { endsInAir, moveSpans, type Spans, throwSpans } from './named-frame-ranges.ts';
import { lerp, Pose, RADIANS } from './pose.ts';
import { type PoseKeyframe, PoseTimeline } from './pose-timeline.ts';
import { reachFor, steer } from './reach.ts';
import { sagOf } from './throw-victim.ts';

/**
 * Where a throw's victim of the usual size is held: the height of its hips, and the offset from there to its collar.
 */
const VICTIM = { hips: 88, collar: 34, depth: 10 };

/** Where a throw's path has the victim on a frame. */
export function placementAt({ path }: Grab, frame: number): Placement {
  const to = path.find((point) => point.frame >= frame) ?? path.at(-1) ?? { frame, x: 60 * CM, y: 0, angle: 0 };
  const from = path.findLast((point) => point.frame < frame) ?? { ...to, frame: 0, y: 0, angle: 0 };
  const fraction = to.frame > from.frame ? (frame - from.frame) / (to.frame - from.frame) : 1;
  return {
    frame,
    x: lerp(from.x, to.x, fraction),
    y: lerp(from.y, to.y, fraction),
    angle: lerp(from.angle, to.angle, fraction),
  };
}

function grip(puppet: Puppet, grab: Grab, { pose, time }: PoseKeyframe, key: AnimationKey): void {
  if (key.grip === 'none' || time > grab.slam) return;
  const placement = placementAt(grab, time);
  const { x, y, angle } = placement;
  const victim = transformAt({ x: x / CM, y: -y / CM - VICTIM.hips * (1 - sagOf(placement)) }, angle * RADIANS);
  if (key.grip !== 'near')
    steer(puppet, pose, FAR_ARM, FAR_ARM.bone + 2, transformPoint(victim, -VICTIM.depth, -VICTIM.collar));
  if (key.grip !== 'far')
    steer(puppet, pose, NEAR_ARM, NEAR_ARM.bone + 2, transformPoint(victim, -VICTIM.depth, -VICTIM.collar / 2));
}

/** A longer hit whose boxes move is followed on only this many of its frames. */
const MOST_FOLLOWING_KEYS = 24;

/** Adds an empty key at the end of each hit whose boxes move, so that later keys go on from where the limb ended. */
function withEndsOfHits(keys: readonly AnimationKey[], move: Move, spans: Spans): AnimationKey[] {
  const timeOf = ({ span, share }: AnimationKey): number => lerp(...(spans.get(span) ?? [Number.NaN, 0]), share);
  const all = [...keys];
  for (const [index, { boxesByFrame, from, to }] of move.hits.entries()) {
    const place = boxesByFrame ? all.findLastIndex((key) => timeOf(key) >= from && timeOf(key) <= to) : NONE;
    const last = all[place];
    if (!last || timeOf(last) === to) continue;
    const empty = { channels: new Map(), shown: new Map(), fresh: false };
    all.splice(place + 1, 0, { ...last, ...empty, span: `hit${index + 1}`, share: 1 });
  }
  return all;
}

/** A move's animation on one puppet, timed to the move's windows and aimed at its hitboxes by inverse kinematics. */
export class MoveAnimation {
  readonly animation: Animation;
  /** The bone that lands each hit, or NONE. */
  readonly strikes = new Map<Hit, number>();
  private readonly puppet: Puppet;
  private readonly move: Move;
  private readonly timeline: PoseTimeline;
  private readonly throwing: PoseTimeline | undefined;

  /** A move that ends in the air eases into the `falling` pose. */
  constructor(puppet: Puppet, physique: Physique, move: Move, animation: Animation, falling: Pose) {
    this.puppet = puppet;
    this.move = move;
    this.animation = animation;
    const stance = Pose.named(puppet, move.stance);
    const spans = moveSpans(move, physique);
    this.timeline = new PoseTimeline(puppet, withEndsOfHits(animation.keys, move, spans), spans, stance, {
      ending: endsInAir(move, physique) ? falling : undefined,
      adjust: (keyframe, key) => {
        this.aimHits(keyframe, key.strike);
        const moving = move.hits.find(
          ({ boxesByFrame, from, to }) => boxesByFrame && from < keyframe.time && keyframe.time <= to,
        );
        if (moving) this.follow(moving, keyframe);
      },
    });
    for (const hit of move.hits.filter((hit) => !this.strikes.has(hit))) this.addDefaultStrike(hit);
    for (const hit of move.hits) if (hit.boxesByFrame) this.addFollowingKeys(hit);

    const { grab } = move;
    const keys = animation.throw.length > 0 ? animation.throw : (puppet.animations.get('throw')?.throw ?? []);
    this.throwing =
      grab &&
      new PoseTimeline(puppet, keys, throwSpans(grab), stance, {
        adjust: (keyframe, key) => grip(puppet, grab, keyframe, key),
      });
  }

  private aimHits(keyframe: PoseKeyframe, strike: number): void {
    for (const hit of this.move.hits.filter(({ from }) => from === keyframe.time)) {
      this.strikes.set(hit, strike);
      keyframe.ease ??= 'in';
      if (strike !== NONE) reachFor(this.puppet, keyframe.pose, strike, hit.boxes, this.animation.extend);
    }
  }

  /** Adds keyframes for a hit that has none: the limb draws back a little, if there is time, and strikes again. */
  private addDefaultStrike(hit: Hit): void {
    const { timeline, move, animation } = this;
    const before = move.hits.findLast(({ to }) => to < hit.from);
    const keyframe: PoseKeyframe = { time: hit.from, pose: timeline.poseAt(hit.from), ease: undefined };
    if (before && hit.from - before.to > 2 && move.leaps.length === 0) {
      const drawnBack = keyframe.pose.towards(timeline.poseAt((move.hits[0]?.from ?? 0) * 0.6), 0.7);
      timeline.put({ time: before.to, pose: timeline.poseAt(before.to), ease: undefined });
      timeline.put({ time: hit.from - 1.5, pose: drawnBack, ease: undefined });
    }
    this.aimHits(keyframe, (before && this.strikes.get(before)) ?? animation.strike);
    timeline.put(keyframe);
  }

  /** Steers the striking bone to where a changing hit's boxes are at the keyframe's time. */
  private follow(hit: Hit, { pose, time }: PoseKeyframe): void {
    const strike = this.strikes.get(hit) ?? NONE;
    const boxes = hitboxesAt(hit, Math.round(time));
    if (strike !== NONE && boxes.length > 0) reachFor(this.puppet, pose, strike, boxes, this.animation.extend);
  }

  private addFollowingKeys(hit: Hit): void {
    if ((this.strikes.get(hit) ?? NONE) === NONE) return;
    const count = Math.min(MOST_FOLLOWING_KEYS, hit.to - hit.from);
    // All are read before any is put, since each would change the timeline under the next.
    const keyframes = Array.from({ length: count }, (_, index): PoseKeyframe => {
      const time = Math.round(lerp(hit.from, hit.to, (index + 1) / count));
      return { time, pose: this.timeline.poseAt(time), ease: 'linear' };
    });
    for (const keyframe of keyframes) {
      this.follow(hit, keyframe);
      this.timeline.put(keyframe);
    }
  }

  poseAt(frame: number): Pose {
    const pose = this.timeline.poseAt(frame);
    stepWith(this.puppet, pose, this.move, frame);
    const { frames, stretches } = this.animation;
    if (frames) pose.sprite = listedFrame(frames, stretches, frame, (frame - 1) / this.move.duration);
    return pose;
  }

  throwPoseAt(frame: number): Pose {
    const { animation, move, puppet } = this;
    const pose = (this.throwing ?? this.timeline).poseAt(frame);
    const source = animation.throwFrames || animation.throw.length > 0 ? animation : puppet.animations.get('throw');
    const progress = (frame - 1) / (move.grab?.duration ?? 1);
    if (source?.throwFrames) pose.sprite = listedFrame(source.throwFrames, source.stretches, frame, progress);
    // With no frames for the throw itself, a sheet keeps hold of its victim as it caught it.
    else if (animation.frames && !source?.throw.some(({ shown }) => shown.size > 0))
      pose.sprite = this.poseAt(move.ends[Window.Commit] + 1).sprite;
    return pose;
  }
}

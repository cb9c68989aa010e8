import type { Puppet } from '../../../content/look/puppet.ts';
import { BONE_NAMES, Channel, LIMBS, type Limb, LimbChannel } from '../../../content/look/skeleton.ts';
import type { Box } from '../../../core/definitions/attack.ts';
import { CM, clamp } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { distance, localOffset, type Point, type Transform } from '../../../util/transform.ts';
import type { Pose } from './pose.ts';
import { percentOf, rootTransform, solveRig, tipIn, tipOf } from './rig.ts';

/** How far a limb may stretch to reach the edge of its hitbox, and, as a last resort, to reach the box at all. */
const STRETCH = 1.1;
const MAX_STRETCH = 1.45;
const STRAIGHT = 88;
const SWELL = 1.2;
/** How far the hips may shift towards the hitbox, in percent of leg length. */
const LUNGE = 16;
const PASSES = 14;
/** The solver stops within this many centimetres of its goal. */
const TOLERANCE = 0.05;

/** The limb whose hand or foot is, or holds, this bone. */
function limbHolding(puppet: Puppet, bone: number): Limb | undefined {
  const extra = puppet.bones[bone - BONE_NAMES.length];
  return extra ? limbHolding(puppet, extra.parent) : LIMBS.find((limb) => limb.bone + 2 === bone);
}

/** Iterative inverse kinematics: moves a hand or foot until `bone`'s tip is as near to `goal` as the limb allows. */
export function steer(puppet: Puppet, pose: Pose, limb: Limb, bone: number, goal: Point): void {
  const percent = percentOf(puppet.skeleton, limb.isArm);
  const whole = rootTransform(puppet, pose);
  let best = { miss: Number.POSITIVE_INFINITY, channels: pose.channels, transforms: [] as Transform[] };
  let gain = 0.7;
  for (let pass = 0; ; pass++) {
    const tried = solveRig(puppet, pose, undefined, bone);
    const miss = distance(tipOf(puppet, tried, bone), goal);
    if (pass === 0 || miss < best.miss) best = { miss, channels: pose.channels.slice(), transforms: tried };
    // A long weapon's tip moves much farther than the hand, so a step that overshoots is undone and halved.
    else gain /= 2;
    pose.channels.set(best.channels);
    if (pass === PASSES || best.miss < TOLERANCE) return;
    const { transforms } = best;
    const error = localOffset(whole, tipOf(puppet, transforms, bone), goal);
    const held = localOffset(whole, at(transforms, limb.bone), at(transforms, limb.bone + 2));
    const [x, y] = [held.x + error.x * gain, held.y + error.y * gain];
    const fit = Math.min(1, (100 * percent * pose.get(limb.channel + LimbChannel.Stretch)) / Math.hypot(x, y));
    if (limb.isArm) pose.set(limb.channel, held.x / percent).set(limb.channel + LimbChannel.Y, -held.y / percent);
    pose
      .add(limb.channel, (x * fit - held.x) / percent)
      .add(limb.channel + LimbChannel.Y, (held.y - y * fit) / percent);
  }
}

function lunge(puppet: Puppet, pose: Pose, bone: number, goal: Point, most: number): void {
  const tip = tipIn(puppet, pose, bone);
  const percent = percentOf(puppet.skeleton, false) * puppet.size;
  const forward = clamp((goal.x - tip.x) / percent, -most, most);
  const legs = LIMBS.filter(({ isArm }) => !isArm);
  const lifted = legs.filter(({ channel }) => pose.get(channel + LimbChannel.Y) > 1);
  const headroom = lifted.length === legs.length ? most : Math.max(0, 92 - pose.get(Channel.HipsY));
  const up = clamp(
    (tip.y - goal.y) / percent,
    -Math.min(most, Math.max(0, pose.get(Channel.HipsY) - 25)),
    Math.min(most, headroom),
  );
  pose.add(Channel.HipsX, forward).add(Channel.HipsY, up);
  for (const { channel } of lifted)
    pose.add(channel, forward).add(channel + LimbChannel.Y, Math.max(up, -pose.get(channel + LimbChannel.Y)));
}

function nearestInside(box: Box, { x, y }: Point): Point {
  const across = Math.min(4 * CM, (box.front - box.back) / 3);
  const upward = Math.min(11 * CM, (box.top - box.bottom) / 3);
  return {
    x: clamp(x * CM, box.back + across, box.front - across) / CM,
    y: -clamp(-y * CM, box.bottom + upward, box.top - upward) / CM,
  };
}

/** Changes a pose so that `bone` lands in one of `boxes`; with `extend`, at the edge that the limb points to. */
export function reachFor(puppet: Puppet, pose: Pose, bone: number, boxes: readonly Box[], extend: boolean): void {
  const limb = limbHolding(puppet, bone);
  if (limb && limb.bone + 2 === bone) pose.set(limb.channel + LimbChannel.Swell, SWELL);
  const transforms = solveRig(puppet, pose, undefined, bone);
  const tip = tipOf(puppet, transforms, bone);
  const gap = (box: Box, point: Point): number => distance(point, nearestInside(box, point));
  const [box] = boxes.toSorted((a, b) => gap(a, tip) - gap(b, tip) || b.front - a.front);
  if (!box) return;

  const root = limb && extend ? at(transforms, limb.bone) : tip;
  const [x, y] = [tip.x - root.x, tip.y - root.y];
  const beyond = Math.abs(x) >= Math.abs(y) ? { x: tip.x + x * 99, y: tip.y } : { x: tip.x, y: tip.y + y * 99 };
  const goal = nearestInside(box, beyond);
  const strain = (to: Point, stretch: number, most: number): void => {
    if (limb) steer(puppet, pose, limb, bone, to);
    lunge(puppet, pose, bone, to, most);
    if (limb) steer(puppet, pose.set(limb.channel + LimbChannel.Stretch, stretch), limb, bone, to);
  };
  if (
    limb &&
    extend &&
    distance(root, at(transforms, limb.bone + 2)) > STRAIGHT * percentOf(puppet.skeleton, limb.isArm) * puppet.size
  ) {
    // A straight limb stays straight when the hitbox is short: the body hangs back, and the limb is foreshortened.
    pose.set(limb.channel + LimbChannel.Fold, 0.18);
    const overshoot = Math.abs(x) >= Math.abs(y) ? (tip.x - goal.x) * Math.sign(x) : 0;
    if (overshoot > 0) pose.add(Channel.HipsX, -Math.sign(x) * Math.min(8, overshoot / 2));
  }
  strain(goal, STRETCH, LUNGE);
  const reached = tipIn(puppet, pose, bone);
  if (gap(box, reached) > 2) strain(nearestInside(box, reached), MAX_STRETCH, LUNGE * 1.5);
}

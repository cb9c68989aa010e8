import type { PoseData } from '../../content/look/animation-schema.ts';
import type { Puppet } from '../../content/look/puppet.ts';
import {
  BONE_NAMES,
  Bone,
  Channel,
  extraChannel,
  LIMBS,
  type Limb,
  LimbChannel,
  NEAR_ARM,
} from '../../content/look/skeleton.ts';
import { clamp } from '../../core/units.ts';
import type { Pose } from '../../render/puppet/posing/pose.ts';
import { solveRig, tipOf } from '../../render/puppet/posing/rig.ts';
import { at } from '../../util/lists.ts';
import { distance, type Point, type Transform } from '../../util/transform.ts';

/** A point of the puppet that can be dragged, and the channels of the pose that move it. */
export interface Joint {
  readonly name: string;
  readonly bone: number;
  readonly channels: readonly number[];
  readonly range: readonly [number, number];
  /** The smallest change that is written. */
  readonly step: number;
  /** The handle is at the bone's tip, not at its root. */
  readonly atTip?: boolean;
  readonly limb?: Limb;
}

const ANYWHERE = { range: [-1000, 1000], step: 1 } as const;

function namesOf({ isNear, isArm }: Limb): { end: string; middle: string } {
  const side = isNear ? 'near' : 'far';
  return { end: `${side}_${isArm ? 'hand' : 'foot'}`, middle: `${side}_${isArm ? 'elbow' : 'knee'}` };
}

/** The draggable joints, in drawing order. */
export function jointsOf(puppet: Puppet): Joint[] {
  const isSolid = (index: number): boolean =>
    puppet.parts.some(({ bone, effect }) => bone === BONE_NAMES.length + index && !effect);
  const props = puppet.bones.flatMap(({ name, loose, flutter, length }, index) =>
    loose > 0 || flutter > 0 || length < 10 || !isSolid(index)
      ? []
      : [{ name, bone: BONE_NAMES.length + index, channels: [extraChannel(index)], atTip: true, ...ANYWHERE }],
  );
  return [
    ...props,
    ...LIMBS.map(
      (limb): Joint => ({
        name: namesOf(limb).middle,
        bone: limb.bone + 1,
        channels: [limb.channel + LimbChannel.Fold],
        range: [-1, 1],
        step: 0.1,
      }),
    ),
    { name: 'twist', bone: NEAR_ARM.bone, channels: [Channel.Twist], range: [-0.5, 1.5], step: 0.05 },
    { name: 'head', bone: Bone.Head, channels: [Channel.Head], atTip: true, ...ANYWHERE },
    { name: 'bend', bone: Bone.Head, channels: [Channel.Bend], ...ANYWHERE },
    { name: 'lean', bone: Bone.Chest, channels: [Channel.Lean], ...ANYWHERE },
    { name: 'hips', bone: Bone.Hips, channels: [Channel.HipsX, Channel.HipsY], ...ANYWHERE },
    ...LIMBS.map((limb) => ({
      name: namesOf(limb).end,
      bone: limb.bone + 2,
      channels: [limb.channel, limb.channel + LimbChannel.Y],
      limb,
      ...ANYWHERE,
    })),
  ];
}

export function pointOf(puppet: Puppet, frames: readonly Transform[], { bone, atTip }: Joint): Point {
  return atTip ? tipOf(puppet, frames, bone) : at(frames, bone);
}

/** Centimetres that one step of a channel must gain to be worth taking, so that a limb at full stretch stops there. */
const MIN_GAIN_CM = 0.04;

/** Inverse kinematics: the pose that brings a joint nearest to `goal`, by hill climbing in steps that can be written. */
export function solveJoint(puppet: Puppet, start: Pose, joint: Joint, goal: Point): Pose {
  const { channels, range, step, limb } = joint;
  const isGrounded = limb && !limb.isArm && Math.abs(start.get(Channel.Spin)) < 1;
  const costOf = (pose: Pose): number => {
    if (isGrounded && pose.get(limb.channel + LimbChannel.Y) < 0) return Number.POSITIVE_INFINITY;
    const effort = Math.hypot(...channels.map((channel) => pose.get(channel) - start.get(channel)));
    return distance(pointOf(puppet, solveRig(puppet, pose, undefined, joint.bone), joint), goal) + effort * MIN_GAIN_CM;
  };
  const deltas = channels.length === 1 ? [[1], [-1]] : [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y]));
  let best = { pose: start, cost: costOf(start) };
  for (let stride = 32 * step; stride >= step; ) {
    const from = best;
    for (const delta of deltas) {
      const pose = from.pose.clone();
      for (const [index, channel] of channels.entries())
        pose.set(channel, clamp(Math.round((pose.get(channel) + at(delta, index) * stride) / step) * step, ...range));
      const cost = costOf(pose);
      if (cost < best.cost - 1e-6) best = { pose, cost };
    }
    if (best === from) stride /= 2;
  }
  return best.pose;
}

const SINGLES = [
  ['lean', Channel.Lean, 0],
  ['bend', Channel.Bend, 0],
  ['head', Channel.Head, 0],
  ['twist', Channel.Twist, 2],
  ['spin', Channel.Spin, 0],
  ['turn', Channel.Turn, 0],
  ['squash', Channel.Squash, 2],
] as const;

/** The YAML keys that turn one pose into another. */
export function keysBetween(puppet: Puppet, from: Pose, to: Pose): PoseData {
  const read = (pose: Pose, first: number, decimals: readonly number[]): number[] =>
    decimals.map((places, index) => Number(pose.get(first + index).toFixed(places)) + 0);
  const changed = (first: number, decimals: readonly number[]): number[] | undefined =>
    String(read(from, first, decimals)) === String(read(to, first, decimals)) ? undefined : read(to, first, decimals);
  const entries: [string, unknown][] = [['hips', changed(Channel.HipsX, [0, 0])]];
  for (const [name, channel, places] of SINGLES) entries.push([name, changed(channel, [places])?.[0]]);
  for (const limb of LIMBS) {
    const end = changed(limb.channel, [0, 0, 0]);
    const channel = limb.channel + LimbChannel.Fold;
    const [fold] = read(to, channel, [1]);
    entries.push([namesOf(limb).end, end?.[2] === 0 ? end.slice(0, 2) : end]);
    // Writing a hand or a foot resets its fold.
    if (end ? fold !== 1 : changed(channel, [1])) entries.push([namesOf(limb).middle, fold]);
  }
  const bones = puppet.bones.flatMap(({ name }, index) => {
    const values = changed(extraChannel(index), [0, 0, 0, 2]);
    return values ? [[name, String(values.slice(1)) === '0,0,1' ? values.slice(0, 1) : values]] : [];
  });
  if (bones.length > 0) entries.push(['bones', Object.fromEntries(bones)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

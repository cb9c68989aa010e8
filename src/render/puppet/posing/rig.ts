import type { ExtraBone, Puppet, Skeleton } from '../../../content/look/puppet.ts';
import {
  BONE_NAMES,
  Bone,
  Channel,
  extraChannel,
  LIMBS,
  type Limb,
  LimbChannel,
  NEAR_LEG,
} from '../../../content/look/skeleton.ts';
import { clamp } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import {
  angleOf,
  compose,
  distance,
  type Point,
  type Transform,
  transformAt,
  transformPoint,
} from '../../../util/transform.ts';
import { lerp, type Pose, RADIANS, smooth } from './pose.ts';

const ORIGIN: Point = { x: 0, y: 0 };
/** The smallest horizontal scale in a pirouette: a flat puppet seen edge on would vanish. */
const THINNEST = 0.72;
const POINTED_TOES = 30 * RADIANS;

/** One percent of a limb, in the drawing's centimetres. */
export function percentOf(skeleton: Skeleton, isArm: boolean): number {
  return (isArm ? skeleton.arm + skeleton.forearm : skeleton.thigh + skeleton.shin) / 100;
}

function fromLegPercent(skeleton: Skeleton, x: number, y: number): Point {
  const percent = percentOf(skeleton, false);
  return { x: x * percent, y: -skeleton.ankle - y * percent };
}

/** The transform of the whole pose: its size, squash, pirouette and spin. */
export function rootTransform({ skeleton, size }: Puppet, pose: Pose): Transform {
  const hips = fromLegPercent(skeleton, pose.get(Channel.HipsX), pose.get(Channel.HipsY));
  const squash = pose.get(Channel.Squash);
  const cos = Math.cos(pose.get(Channel.Turn) * RADIANS);
  const turn = (cos < 0 ? -1 : 1) * lerp(THINNEST, 1, Math.abs(cos));
  const spun = compose(transformAt(hips, 0, turn, 1), transformAt(ORIGIN, -pose.get(Channel.Spin) * RADIANS));
  return compose(
    transformAt(ORIGIN, 0, size / Math.sqrt(squash), size * squash),
    compose(spun, transformAt({ x: -hips.x, y: -hips.y }, 0)),
  );
}

/** Two-bone IK: where the middle joint and the end go. */
function bendLimb(
  root: Point,
  goal: Point,
  upper: number,
  lower: number,
  fold: number,
  stretch: number,
): [Point, Point] {
  const span = clamp(distance(root, goal), Math.abs(upper - lower) + 1, (upper + lower) * stretch);
  const line = transformAt(root, angleOf(root, goal));
  const growth = Math.max(1, span / (upper + lower));
  const along = ((upper * growth) ** 2 - (lower * growth) ** 2 + span ** 2) / (2 * span);
  const aside = Math.sqrt(Math.max(0, (upper * growth) ** 2 - along ** 2));
  return [transformPoint(line, aside * fold, along), transformPoint(line, 0, span)];
}

/** Rises from 0 to 1 as a pose spins away from upright, where the feet should no longer be held to the floor. */
function tumbleOf(pose: Pose): number {
  return smooth(Math.abs(Math.sin((pose.get(Channel.Spin) * RADIANS) / 2)) * 4);
}

/** The rear heel comes up by itself as the hips turn. */
function tiltOf(pose: Pose, { channel, isNear }: Limb, raised: number): number {
  const pivot = isNear ? Math.max(0, pose.get(Channel.Twist)) * 38 * (1 - raised) : 0;
  return (pose.get(channel + LimbChannel.Angle) + pivot) * RADIANS;
}

/** A foot on the floor rolls on to its toes, and drags rather than floats when the leg is too short. */
function ankleOf(skeleton: Skeleton, pose: Pose, limb: Limb, hip: Point, raised: number): Point {
  const { channel } = limb;
  const flat = fromLegPercent(
    skeleton,
    pose.get(channel),
    Math.max(-200 * tumbleOf(pose), pose.get(channel + LimbChannel.Y)),
  );
  const roll = Math.max(0, tiltOf(pose, limb, raised)) * (1 - raised);
  const ball = { x: flat.x + skeleton.foot, y: flat.y + skeleton.ankle };
  const ankle = transformPoint(transformAt(ball, roll), -skeleton.foot, -skeleton.ankle);
  const leg = (skeleton.thigh + skeleton.shin) * pose.get(channel + LimbChannel.Stretch);
  const room = Math.sqrt(Math.max(0, leg ** 2 - (ankle.y - hip.y) ** 2));
  return { x: lerp(clamp(ankle.x, hip.x - room, hip.x + room), ankle.x, raised), y: ankle.y };
}

function limbTransforms({ skeleton, girth }: Puppet, pose: Pose, limb: Limb, root: Point): Transform[] {
  const value = (offset: number): number => pose.get(limb.channel + offset);
  const [upper, lower] = limb.isArm ? [skeleton.arm, skeleton.forearm] : [skeleton.thigh, skeleton.shin];
  const percent = percentOf(skeleton, limb.isArm);
  const raised = limb.isArm ? 1 : Math.max(smooth(value(LimbChannel.Y) / 22), tumbleOf(pose));
  const floor = -skeleton.ankle + 999 * tumbleOf(pose);
  const goal = limb.isArm
    ? {
        x: root.x + value(LimbChannel.X) * percent,
        y: Math.min(floor - skeleton.hand * 0.3, root.y - value(LimbChannel.Y) * percent),
      }
    : ankleOf(skeleton, pose, limb, root, raised);
  // A rear knee points at the viewer, as in any open stance, until the hips turn or sink.
  const splay =
    limb === NEAR_LEG ? smooth((root.x - goal.x) / (25 * percent)) * smooth(pose.get(Channel.HipsY) / 30 - 1.4) : 0;
  const open = splay * (1 - raised) * (1 - 0.6 * smooth(pose.get(Channel.Twist)));
  const fold = value(LimbChannel.Fold) * (limb.isArm ? -1 : 1 - 0.72 * open);
  const [bent, end] = bendLimb(root, goal, upper, lower, fold, value(LimbChannel.Stretch));
  const middle = { x: bent.x, y: Math.min(floor, bent.y) };
  const follow = angleOf(middle, end) + (limb.isArm ? 0 : POINTED_TOES);
  const swell = value(LimbChannel.Swell);
  return [
    transformAt(root, angleOf(root, middle), girth, distance(root, middle) / upper),
    transformAt(middle, angleOf(middle, end), girth, distance(middle, end) / lower),
    transformAt(end, follow * raised + tiltOf(pose, limb, raised), swell * (limb.isArm ? girth : 1)),
  ];
}

function bodyTransforms(puppet: Puppet, pose: Pose): Transform[] {
  const { skeleton, girth } = puppet;
  const lean = pose.get(Channel.Lean) * RADIANS;
  const curl = lean + pose.get(Channel.Bend) * RADIANS;
  const twist = pose.get(Channel.Twist);
  const centre = fromLegPercent(skeleton, pose.get(Channel.HipsX), pose.get(Channel.HipsY));
  const hips = transformAt(centre, lean * 0.75, girth, 1);
  const belly = transformAt(centre, lean, girth, 1);
  const sideOn = 1 - 0.1 * Math.sin(Math.PI * clamp(twist, -0.3, 1));
  const chest = transformAt(transformPoint(belly, 0, -skeleton.belly), curl, girth * sideOn, 1);
  const nod = clamp(pose.get(Channel.Head) * RADIANS, curl - 0.8, curl + 0.8);
  const head = transformAt(transformPoint(chest, skeleton.neck, -skeleton.chest), nod);
  const [spread, drop] = skeleton.shoulders;
  const limbs = LIMBS.flatMap((limb) => {
    const lead = (limb.isNear ? -1 : 1) * (1 - twist * (limb.isArm ? 1.8 : 1.4));
    const root = limb.isArm
      ? transformPoint(chest, spread * lead, drop - skeleton.chest)
      : transformPoint(hips, skeleton.hips * lead, 0);
    return limbTransforms(puppet, pose, limb, root);
  });
  return [hips, belly, chest, head, ...limbs];
}

/** Returns the simulated angle of a loose bone, such as hair or cloth, given its posed angle. */
export type Sway = (index: number, joint: Point, angle: number) => number;

function extraTransform(
  puppet: Puppet,
  pose: Pose,
  index: number,
  parent: Transform,
  whole: Transform,
  sway: Sway,
): Transform {
  const bone: ExtraBone = at(puppet.bones, index);
  const value = (offset: number): number => pose.get(extraChannel(index) + offset);
  const place = { x: bone.x + value(1), y: bone.y + value(2) };
  const angle = (bone.angle + value(0)) * RADIANS;
  const joint = transformPoint(parent, place.x, place.y);
  const isLoose = bone.loose > 0 || bone.flutter > 0;
  const hanging = (wanted: number): Transform => transformAt(joint, sway(index, joint, wanted), puppet.size * value(3));
  // A loose, upright bone follows gravity and the wind, however the body is spun.
  if (bone.upright)
    return isLoose ? hanging(angle) : { ...compose(whole, transformAt(ORIGIN, angle, value(3))), ...joint };
  const rigid = compose(parent, transformAt(place, angle, value(3)));
  return isLoose ? hanging(angleOf(joint, transformPoint(rigid, 0, 1))) : rigid;
}

export function waveOf(bone: ExtraBone, time: number): number {
  return bone.flutter * RADIANS * (Math.sin(time * 0.15 - bone.lag) + 0.35 * Math.sin(time * 0.057 - bone.lag * 0.6));
}

/** Every bone's transform, relative to the fighter's feet and facing right. Extra bones after `last` are left out. */
export function solveRig(puppet: Puppet, pose: Pose, sway?: Sway, last = Number.POSITIVE_INFINITY): Transform[] {
  const whole = rootTransform(puppet, pose);
  const transforms = [
    transformAt(ORIGIN, 0, puppet.size),
    ...bodyTransforms(puppet, pose).map((transform) => compose(whole, transform)),
  ];
  const still: Sway = (index, joint, angle) => {
    const bone = at(puppet.bones, index);
    return aboveFloor(joint, angle + waveOf(bone, 0), bone.length * puppet.size);
  };
  for (const [index, bone] of puppet.bones.entries()) {
    if (transforms.length > last) break;
    transforms.push(extraTransform(puppet, pose, index, at(transforms, bone.parent), whole, sway ?? still));
  }
  return transforms;
}

function aboveFloor(joint: Point, angle: number, length: number): number {
  const steepest = Math.acos(clamp((-2 - joint.y) / length, 0, 1));
  return Math.abs(angle) >= steepest ? angle : angle < 0 ? -steepest : steepest;
}

/** The point of a bone that strikes: knuckles, toes, knee, elbow, brow or a weapon's tip. */
export function tipOf({ skeleton, bones }: Puppet, transforms: readonly Transform[], bone: number): Point {
  const transform = at(transforms, bone);
  const extra = bones[bone - BONE_NAMES.length];
  if (extra) return transformPoint(transform, 0, extra.length);
  if (bone === Bone.Head) return transformPoint(transform, skeleton.head * 0.25, -skeleton.head * 0.7);
  if (bone === Bone.Chest) return transformPoint(transform, skeleton.shoulders[0], -skeleton.chest * 0.7);
  const limb = LIMBS.findLast((limb) => limb.bone <= bone);
  if (!limb) return transform;
  if (bone < limb.bone + 2) return at(transforms, bone + 1);
  return limb.isArm
    ? transformPoint(transform, 0, skeleton.hand * 0.8)
    : transformPoint(transform, skeleton.foot * 0.7, skeleton.ankle * 0.7);
}

export function tipIn(puppet: Puppet, pose: Pose, bone: number): Point {
  return tipOf(puppet, solveRig(puppet, pose, undefined, bone), bone);
}

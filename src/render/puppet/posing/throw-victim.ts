import { PLAIN, styled } from '../../../content/look/frame-list.ts';
import type { Puppet } from '../../../content/look/puppet.ts';
import { Bone, Channel, FAR_LEG, LIMBS, LimbChannel, NEAR_LEG } from '../../../content/look/skeleton.ts';
import type { Placement } from '../../../core/definitions/move.ts';
import { CM } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { compose, transformAt, transformPoint } from '../../../util/transform.ts';
import { lerp, type Pose, RADIANS, smooth, spriteIn } from './pose.ts';
import { percentOf, solveRig } from './rig.ts';

/** Heights in centimetres: below `SLAMMED` a victim is being slammed, and above `CARRIED` it is being carried. */
const SLAMMED = 30;
const CARRIED = 120;
/** The share of their height that the hips lose in lying down. */
const LYING = 0.9;

/** The fraction of their height by which a rotated victim's hips sink, so that a flat slam reaches the floor. */
export function sagOf({ y, angle }: Placement): number {
  return LYING * Math.sin(angle * RADIANS) ** 2 * (1 - smooth((y / CM - SLAMMED) / (CARRIED - SLAMMED)));
}

function raise(pose: Pose, percent: number): void {
  for (const channel of [Channel.HipsY, FAR_LEG.channel + LimbChannel.Y, NEAR_LEG.channel + LimbChannel.Y])
    pose.add(channel, percent);
}

/** A sheet's frame is turned whole, about the middle of its body. */
function rotateSprite(puppet: Puppet, pose: Pose, placement: Placement): Pose {
  if (placement.angle === 0) return pose;
  const middle = (puppet.skeleton.height * puppet.size) / 2;
  const turned = transformAt({ x: 0, y: -middle * (1 - sagOf(placement)) }, -placement.angle * RADIANS);
  pose.sprite = styled(spriteIn(puppet, pose), { ...PLAIN, ...compose(turned, transformAt({ x: 0, y: middle }, 0)) });
  return pose;
}

/** Turns a throw's victim as its path says, keeping all of the body above the floor. */
export function rotateVictim(puppet: Puppet, pose: Pose, placement: Placement): Pose {
  if (puppet.isSheet) return rotateSprite(puppet, pose, placement);
  const { skeleton, size } = puppet;
  const sag = sagOf(placement);
  // The body straightens, or its head and limbs would prop it up.
  for (const channel of [Channel.Lean, Channel.Bend]) pose.set(channel, pose.get(channel) * (1 - sag));
  for (const { channel, isArm } of LIMBS) {
    pose.set(channel, pose.get(channel) * (1 - sag));
    const straight = (isArm ? 0 : pose.get(Channel.HipsY)) - 100;
    pose.set(channel + LimbChannel.Y, lerp(pose.get(channel + LimbChannel.Y), straight, sag));
  }
  raise(pose.add(Channel.Spin, placement.angle), -pose.get(Channel.HipsY) * sag);
  const transforms = solveRig(puppet, pose, undefined, 0);
  const skull = transformPoint(at(transforms, Bone.Head), 0, -skeleton.head / 2);
  const lowest = Math.max(
    skull.y + (skeleton.head * size) / 2,
    ...transforms.slice(Bone.Hips).map(({ y }) => y + skeleton.ankle * size),
  );
  raise(pose, Math.max(0, lowest - Math.max(0, placement.y / CM)) / (percentOf(skeleton, false) * size));
  return pose;
}

import type { Drawing, PoseChange, Puppet } from '../../../content/look/puppet.ts';
import { Channel, extraChannel, LIMBS, type Limb, LimbChannel } from '../../../content/look/skeleton.ts';
import { clamp } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';

export const RADIANS = Math.PI / 180;

export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

export function smooth(fraction: number): number {
  const within = clamp(fraction, 0, 1);
  return within * within * (3 - 2 * within);
}

/** A foot this high is kicking, not stepping. */
const KICK_HEIGHT = 30;

/** A puppet's pose, as the channel values that authors write. */
export class Pose {
  readonly channels: Float64Array;
  /** The variant of each part. */
  readonly shown: Uint16Array;
  /** For a sheet: the frame that a list of `frames` shows, in place of the one in `shown`. */
  sprite: Drawing | undefined;

  constructor(channels: Float64Array, shown: Uint16Array, sprite?: Drawing) {
    this.sprite = sprite;
    this.channels = channels;
    this.shown = shown;
  }

  /** Standing straight, with the arms down. */
  static rest(puppet: Puppet): Pose {
    const pose = new Pose(new Float64Array(extraChannel(puppet.bones.length)), new Uint16Array(puppet.parts.length));
    if (puppet.isSheet) pose.shown.fill(puppet.restFrame);
    pose.sprite = puppet.animations.get('idle')?.frames?.frames.find(({ shapes }) => shapes.length > 0);
    pose.set(Channel.HipsY, 100).set(Channel.Squash, 1);
    for (const { channel, isArm } of LIMBS) pose.channels.set([0, isArm ? -95 : 0, 0, 1, 1, 1], channel);
    for (const index of puppet.bones.keys()) pose.set(extraChannel(index) + 3, 1);
    return pose;
  }

  static named(puppet: Puppet, name: string): Pose {
    return Pose.rest(puppet).apply(puppet.poses.get(name));
  }

  get(channel: number): number {
    return this.channels[channel] ?? 0;
  }

  set(channel: number, value: number): this {
    this.channels[channel] = value;
    return this;
  }

  add(channel: number, amount: number): this {
    return this.set(channel, this.get(channel) + amount);
  }

  clone(): Pose {
    return new Pose(this.channels.slice(), this.shown.slice(), this.sprite);
  }

  apply(change: PoseChange | undefined): this {
    for (const [channel, value] of change?.channels ?? []) this.channels[channel] = value;
    for (const [part, variant] of change?.shown ?? []) this.shown[part] = variant;
    if (change?.shown.size) this.sprite = undefined;
    return this;
  }

  /** Takes another pose's variants and frame, which cannot be blended. */
  showAs(other: Pose): this {
    this.shown.set(other.shown);
    this.sprite = other.sprite;
    return this;
  }

  /** Interpolates towards `to`. Variants stay as this pose's until the end. */
  towards(to: Pose, fraction: number): Pose {
    if (fraction >= 1) return to.clone();
    const mixed = new Pose(
      this.channels.map((value, channel) => lerp(value, to.get(channel), fraction)),
      this.shown.slice(),
      this.sprite,
    );
    for (const limb of LIMBS) {
      const height = Math.max(this.get(limb.channel + LimbChannel.Y), to.get(limb.channel + LimbChannel.Y));
      if (limb.isArm || height > KICK_HEIGHT) mixed.swing(limb, this, to, fraction);
    }
    return mixed;
  }

  /** The offset from the shoulder or the hips to the limb's end. */
  private reachOf({ channel, isArm }: Limb): [number, number] {
    return [
      this.get(channel) - (isArm ? 0 : this.get(Channel.HipsX)),
      this.get(channel + LimbChannel.Y) - (isArm ? 0 : this.get(Channel.HipsY)),
    ];
  }

  /** Moves a limb's end along an arc: linear interpolation would fold the limb up halfway. */
  private swing(limb: Limb, from: Pose, to: Pose, fraction: number): void {
    const [x, y] = this.reachOf(limb);
    const wanted = lerp(Math.hypot(...from.reachOf(limb)), Math.hypot(...to.reachOf(limb)), fraction);
    const growth = Math.min(2.5, wanted / Math.max(1, Math.hypot(x, y))) - 1;
    this.add(limb.channel, x * growth).add(limb.channel + LimbChannel.Y, y * growth);
  }
}

/** The frame that a sheet shows in a pose. */
export function spriteIn({ parts }: Puppet, pose: Pose): Drawing {
  return pose.sprite ?? at(at(parts, 0).variants, pose.shown[0] ?? 0);
}

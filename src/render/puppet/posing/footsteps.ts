import type { Animation, Puppet } from '../../../content/look/puppet.ts';
import { FAR_LEG, type Limb, LimbChannel, NEAR_LEG } from '../../../content/look/skeleton.ts';
import { type Move, Window } from '../../../core/definitions/move.ts';
import { CM, clamp } from '../../../core/units.ts';
import { type Pose, smooth } from './pose.ts';
import { percentOf } from './rig.ts';

/** The longest travel shown as a step, in percent of leg length. More is a slide or a rush, left to the animation. */
export const LONGEST_STEP = 55;

/** Converts a distance in the core's units to percent of leg length. */
export function toLegPercent(puppet: Puppet, length: number): number {
  return length / CM / (percentOf(puppet.skeleton, false) * puppet.size);
}

function shift(pose: Pose, leg: Limb, forward: number, up: number): void {
  pose.add(leg.channel, forward).add(leg.channel + LimbChannel.Y, up);
}

/** Lifts a foot that moves along the floor between two keyframes, so that it steps and does not slide. */
export function liftMovingFeet(pose: Pose, from: Pose, to: Pose, fraction: number): Pose {
  for (const leg of [FAR_LEG, NEAR_LEG]) {
    const height = Math.max(from.get(leg.channel + LimbChannel.Y), to.get(leg.channel + LimbChannel.Y));
    const length = Math.abs(to.get(leg.channel) - from.get(leg.channel));
    if (height < 1) shift(pose, leg, 0, Math.min(7, length * 0.3) * Math.sin(Math.PI * fraction));
  }
  return pose;
}

/** Applies a walk cycle. A planted foot moves back exactly as fast as the body moves forward. */
export function walk(pose: Pose, gait: NonNullable<Animation['gait']>, progress: number, direction: number): void {
  const { stride, lift, contact } = gait;
  for (const leg of [FAR_LEG, NEAR_LEG]) {
    const leads = leg.isNear === direction < 0;
    const phase = (progress + contact / 2 + (leads ? 0.5 : 0)) % 1;
    const swing = Math.max(0, (phase - contact) / (1 - contact));
    const forward = phase < contact ? 0.5 - phase / contact : smooth(swing) - 0.5;
    const height = Math.sin(Math.PI * swing);
    shift(pose, leg, direction * forward * stride * contact, lift * height);
    pose.add(leg.channel + LimbChannel.Angle, height * 12);
  }
}

export type Foot = 'left' | 'right';

/** The foot that comes down between two points of a walk. */
export function footfall(from: number, to: number, contact = 0.5): Foot | undefined {
  const stepsAt = (progress: number): number => Math.floor(progress * 2 + contact);
  if (stepsAt(to) === stepsAt(from)) return undefined;
  return stepsAt(to) % 2 ? 'left' : 'right';
}

/** Turns a move's short travel into a step: one foot goes ahead, and the other stays put until the recovery. */
export function stepWith(puppet: Puppet, pose: Pose, move: Move, frame: number): void {
  for (const { from, to, x } of move.stance === 'air' ? [] : move.travel) {
    const length = toLegPercent(puppet, x);
    if (Math.abs(length) > LONGEST_STEP || move.leaps.length > 0) continue;
    const [leading, trailing] = length > 0 ? [FAR_LEG, NEAR_LEG] : [NEAR_LEG, FAR_LEG];
    const fraction = clamp((frame - from + 1) / (to - from + 1), 0, 1);
    const lift = Math.min(7, Math.abs(length) * 0.35);
    const behind = smooth(((pose.get(leading.channel) - pose.get(trailing.channel)) * Math.sign(length)) / 30);
    const planted = behind * (1 - smooth(pose.get(trailing.channel + LimbChannel.Y) / 20));
    const rest = Math.max(to, move.ends[Window.Active]);
    const closing = smooth(((frame - rest) / Math.max(1, move.duration - rest) - 0.35) / 0.55);
    shift(pose, leading, 0, lift * Math.sin(Math.PI * fraction));
    shift(pose, trailing, -length * fraction * (1 - closing) * planted, lift * Math.sin(Math.PI * closing));
  }
}

import { showsFrames } from '../../../content/look/sheet-animations.ts';
import { FAR_LEG, LimbChannel, NEAR_LEG } from '../../../content/look/skeleton.ts';
import type { Move } from '../../../core/definitions/move.ts';
import { type Fighter, isAirborne } from '../../../core/match.ts';
import type { Animator } from './animator.ts';
import { lerp, type Pose } from './pose.ts';

/** A foot this high, in percent of the leg, is where the animation means it to be even in the air. */
const LIFTED = 25;

/**
 * The pose of a system's move, whose one animation has to suit every fighter, on the floor and off it. In the air, feet
 * that it plants hang as in a fall. A sheet with no frames for it shows its guard, or in the air its fall.
 */
export function systemPoseOf(animator: Animator, move: Move, fighter: Fighter): Pose {
  const timed = animator.moveAnimation(move);
  const pose = timed.poseAt(fighter.frame);
  if (animator.puppet.isSheet && !showsFrames(timed.animation)) {
    if (isAirborne(fighter)) return animator.play('fall', 0);
    return move.parry?.spans.some(({ to }) => fighter.frame <= to) ? animator.play('block', 0) : pose;
  }
  if (!isAirborne(fighter) || move.stance === 'air' || move.leaps.length > 0) return pose;
  const falling = animator.play('fall', 0);
  for (const { channel } of [FAR_LEG, NEAR_LEG]) {
    const planted = Math.max(0, 1 - pose.get(channel + LimbChannel.Y) / LIFTED);
    for (let each = channel; each <= channel + LimbChannel.Angle; each++)
      pose.set(each, lerp(pose.get(each), falling.get(each), planted));
  }
  return pose;
}

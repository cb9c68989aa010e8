import { Channel, FAR_LEG } from '../../../content/look/skeleton.ts';
import type { Animator } from './animator.ts';
import type { Pose } from './pose.ts';

/** An animation that a script plays over whatever a body is doing. */
export class Gesture {
  private readonly name: string;
  private readonly ticks: number;
  private age = 0;

  constructor(name: string, ticks: number) {
    this.name = name;
    this.ticks = ticks;
  }

  /** Standing still, the whole body makes the gesture; otherwise only the arms, shoulders and face do. */
  advanceOver(pose: Pose, animator: Animator, isStill: boolean, isFrozen: boolean): Pose {
    if (this.age >= this.ticks) return pose;
    if (!isFrozen) this.age++;
    const over = animator.playTimed(this.name, this.age, this.age / Math.max(1, this.ticks));
    if (isStill) return over;
    over.channels.set(pose.channels.subarray(0, Channel.Twist));
    over.channels.set(pose.channels.subarray(Channel.Spin, Channel.Squash + 1), Channel.Spin);
    over.channels.set(pose.channels.subarray(FAR_LEG.channel, FAR_LEG.channel + 12), FAR_LEG.channel);
    return over;
  }
}

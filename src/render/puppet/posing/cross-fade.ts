import { Channel } from '../../../content/look/skeleton.ts';
import { type Pose, smooth } from './pose.ts';
import { alignTurns } from './pose-timeline.ts';

/** Keeps a body's last two poses, and eases from one animation into the next. */
export class CrossFade {
  private before: Pose;
  private now: Pose;
  private easing: { readonly from: Pose; readonly ticks: number; age: number } | undefined;

  constructor(pose: Pose) {
    this.before = this.now = pose;
  }

  /** `easeTicks` is given on the tick on which the animation changes. */
  advance(wanted: Pose, turned: boolean, easeTicks: number | undefined): void {
    if (turned) this.now.set(Channel.Spin, -this.now.get(Channel.Spin));
    if (easeTicks !== undefined) this.easing = { from: this.now, ticks: easeTicks, age: 0 };
    const { easing } = this;
    const fraction = easing && ++easing.age < easing.ticks ? smooth(easing.age / easing.ticks) : 1;
    const pose = easing && fraction < 1 ? alignTurns(easing.from, wanted).towards(wanted, fraction) : wanted;
    pose.showAs(wanted);
    this.before = easeTicks !== undefined && fraction === 1 ? pose : alignTurns(this.now, pose);
    this.now = pose;
  }

  poseAt(blend: number): Pose {
    return this.before.towards(this.now, blend).showAs(this.now);
  }
}

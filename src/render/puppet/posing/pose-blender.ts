import { Channel, FAR_LEG } from '../../../content/look/skeleton.ts';
import { type Fighter, moveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { assertNever } from '../../../util/assert-never.ts';
import { isWaitingToLand } from './animation-for-state.ts';
import type { Animator } from './animator.ts';
import { type Pose, smooth } from './pose.ts';
import { alignTurns } from './pose-timeline.ts';

/** The ticks taken to blend from the last pose into a new state's. A hit reaction shows at once. */
function easingOf(fighter: Fighter, before: State): number {
  switch (fighter.state) {
    case State.Hitstun:
    case State.Blockstun:
    case State.GuardBreak:
      return before === State.Juggle && fighter.frame > 1 ? 4 : 0;
    case State.Juggle:
      return before === State.Thrown ? 7 : 0;
    case State.Down:
    case State.Intro:
      return 0;
    case State.Move:
      return isWaitingToLand(fighter) ? 5 : Math.min(4, moveOf(fighter)?.hits[0]?.from ?? 4);
    case State.Land:
    case State.PreJump:
      return 2;
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.Jump:
    case State.Dash:
    case State.Backdash:
    case State.Run:
    case State.AirDash:
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.AirRecovery:
    case State.Rising:
    case State.Win:
    case State.Lose:
      return 5;
    default:
      return assertNever(fighter.state);
  }
}

interface Gesture {
  readonly name: string;
  readonly ticks: number;
  age: number;
}

/** Cross-fades from one state's animation to the next, and layers a script's animations over them. */
export class PoseBlender {
  private readonly animator: Animator;
  private before: Pose;
  private now: Pose;
  private seen: { state: State; serial: number; frame: number };
  private easing: { readonly from: Pose; readonly ticks: number; age: number } | undefined;
  private gesture: Gesture | undefined;

  constructor(animator: Animator, fighter: Fighter) {
    this.animator = animator;
    this.before = this.now = animator.poseOf(fighter);
    this.seen = { state: fighter.state, serial: fighter.moveSerial, frame: fighter.frame };
  }

  play(name: string, ticks: number): void {
    this.gesture = { name, ticks, age: 0 };
  }

  /** Standing still, the whole body makes the gesture; otherwise only the arms, shoulders and face do. */
  private withGesture(pose: Pose, fighter: Fighter): Pose {
    const { gesture } = this;
    if (!gesture || gesture.age >= gesture.ticks) return pose;
    if (!fighter.frozen) gesture.age++;
    const over = this.animator.play(gesture.name, gesture.age / Math.max(1, gesture.ticks));
    if (fighter.state === State.Stand) return over;
    over.channels.set(pose.channels.subarray(0, Channel.Twist));
    over.channels.set(pose.channels.subarray(Channel.Spin, Channel.Squash + 1), Channel.Spin);
    over.channels.set(pose.channels.subarray(FAR_LEG.channel, FAR_LEG.channel + 12), FAR_LEG.channel);
    return over;
  }

  advance(fighter: Fighter, turned: boolean): void {
    const { seen } = this;
    const { state, moveSerial: serial, frame } = fighter;
    if (turned) this.now.set(Channel.Spin, -this.now.get(Channel.Spin));
    const startsFalling = isWaitingToLand(fighter) && seen.frame <= fighter.duration;
    const changed = state !== seen.state || serial !== seen.serial || frame < seen.frame || startsFalling;
    if (changed) this.easing = { from: this.now, ticks: easingOf(fighter, seen.state), age: 0 };
    this.seen = { state, serial, frame };

    const wanted = this.withGesture(this.animator.poseOf(fighter), fighter);
    const { easing } = this;
    const fraction = easing && ++easing.age < easing.ticks ? smooth(easing.age / easing.ticks) : 1;
    const pose = easing && fraction < 1 ? alignTurns(easing.from, wanted).towards(wanted, fraction) : wanted;
    pose.shown.set(wanted.shown);
    this.before = changed && fraction === 1 ? pose : alignTurns(this.now, pose);
    this.now = pose;
  }

  poseAt(blend: number): Pose {
    const pose = this.before.towards(this.now, blend);
    pose.shown.set(this.now.shown);
    return pose;
  }
}

import { type Fighter, moveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { assertNever } from '../../../util/assert-never.ts';
import { isWaitingToLand } from './animation-for-state.ts';
import type { Animator } from './animator.ts';
import { CrossFade } from './cross-fade.ts';
import { Gesture } from './gesture.ts';
import type { Pose } from './pose.ts';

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

/** Cross-fades from one state's animation to the next, and layers a script's animations over them. */
export class PoseBlender {
  private readonly animator: Animator;
  private readonly fade: CrossFade;
  private seen: { state: State; serial: number; frame: number };
  private gesture: Gesture | undefined;

  constructor(animator: Animator, fighter: Fighter) {
    this.animator = animator;
    this.fade = new CrossFade(animator.poseOf(fighter));
    this.seen = { state: fighter.state, serial: fighter.moveSerial, frame: fighter.frame };
  }

  play(name: string, ticks: number): void {
    this.gesture = new Gesture(name, ticks);
  }

  advance(fighter: Fighter, turned: boolean): void {
    const { seen, animator } = this;
    const { state, moveSerial: serial, frame } = fighter;
    const startsFalling = isWaitingToLand(fighter) && seen.frame <= fighter.duration;
    const changed = state !== seen.state || serial !== seen.serial || frame < seen.frame || startsFalling;
    this.seen = { state, serial, frame };
    const pose = animator.poseOf(fighter);
    const wanted = this.gesture?.advanceOver(pose, animator, state === State.Stand, !!fighter.frozen) ?? pose;
    this.fade.advance(wanted, turned, changed ? easingOf(fighter, seen.state) : undefined);
  }

  poseAt(blend: number): Pose {
    return this.fade.poseAt(blend);
  }
}

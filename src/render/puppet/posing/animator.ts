import { type FrameList, findFrames } from '../../../content/look/frame-list.ts';
import type { Animation, Drawing, Puppet } from '../../../content/look/puppet.ts';
import type { Physique } from '../../../core/definitions/character.ts';
import type { Grab, Move, Stance } from '../../../core/definitions/move.ts';
import { type Fighter, moveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { NONE } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { isWaitingToLand, stateAnimationOf } from './animation-for-state.ts';
import { type Foot, footfall, toLegPercent, walk } from './footsteps.ts';
import { frameAtProgress, listedFrame } from './listed-frame.ts';
import { MoveAnimation, placementAt } from './move-animation.ts';
import { PLAIN_SPANS } from './named-frame-ranges.ts';
import { Pose } from './pose.ts';
import { PoseTimeline } from './pose-timeline.ts';
import { systemPoseOf } from './system-pose.ts';
import { rotateVictim } from './throw-victim.ts';

const STILL: Animation = {
  keys: [],
  throw: [],
  strike: NONE,
  extend: false,
  smear: false,
  ticks: 60,
  loop: 0,
  gait: undefined,
};

function stanceOf(name: string): Stance {
  if (/(^|_)crouch(_|$)/.test(name)) return 'crouch';
  return /(^|_)air(_|$)|^jump|^fall$/.test(name) ? 'air' : 'stand';
}

function stanceOfMove(name: string): Stance {
  if (['sweep', 'slide'].includes(name)) return 'crouch';
  return ['dive_kick', 'drop_kick', 'splash'].includes(name) ? 'air' : stanceOf(name);
}

/** Poses one puppet. A pose depends on the match's state alone; what is kept here is only a cache. */
export class Animator {
  readonly puppet: Puppet;
  readonly physique: Physique;
  private readonly moveAnimations = new Map<Move, MoveAnimation>();
  private readonly timelines = new Map<string, PoseTimeline>();
  private readonly opponent: readonly Puppet[];
  private readonly victimFrames = new Map<Animation, FrameList | undefined>();

  /** `opponent` is the other fighter's puppet in each form, whose throws may choose this one's frames. */
  constructor(puppet: Puppet, physique: Physique, opponent: readonly Puppet[] = []) {
    this.opponent = opponent;
    this.puppet = puppet;
    this.physique = physique;
  }

  private animation(name: string | undefined): Animation {
    return this.puppet.animations.get(name ?? '') ?? STILL;
  }

  moveAnimation(move: Move): MoveAnimation {
    const known = this.moveAnimations.get(move);
    if (known) return known;
    const name = this.puppet.moves[move.index] ?? '';
    // A partner has no stances, so its move starts from the one that the animation was made for.
    const posed = move.performer === NONE ? move : { ...move, stance: stanceOfMove(name), mustLand: false };
    const made = new MoveAnimation(this.puppet, this.physique, posed, this.animation(name), this.play('fall', 0));
    this.moveAnimations.set(move, made);
    return made;
  }

  /** The pose of a named animation, outside any move. `progress` runs from 0 to 1. */
  play(name: string, progress: number): Pose {
    const { keys, loop, gait, frames } = this.animation(name);
    if (frames) return this.showing(frameAtProgress(frames, progress));
    const timeline =
      this.timelines.get(name) ??
      new PoseTimeline(this.puppet, keys, PLAIN_SPANS, Pose.named(this.puppet, stanceOf(name)), { loop });
    this.timelines.set(name, timeline);
    const time = progress <= 1 || loop === undefined ? progress : loop + ((progress - 1) % (1 - loop));
    const pose = timeline.poseAt(time);
    if (gait) walk(pose, gait, time, name === 'walk_back' ? -1 : 1);
    return pose;
  }

  /** As `play`, on `frame` of something that has a length of its own. Keys always fit that length, and `frames` only if they stretch. */
  playTimed(name: string, frame: number, progress: number): Pose {
    const { frames, stretches } = this.animation(name);
    return frames ? this.showing(listedFrame(frames, stretches, frame, progress)) : this.play(name, progress);
  }

  /** Its pose on `frame` of a throw. `thrower` is the animation of the move that caught it. */
  victimPose(grab: Grab, frame: number, thrower: Animation | undefined, ownFrame = frame): Pose {
    const list = thrower && this.victimFramesOf(thrower);
    if (list) return this.showing(listedFrame(list, thrower.stretches, frame, (frame - 1) / grab.slam));
    const pose = this.play('thrown', this.progressAt('thrown', ownFrame));
    return rotateVictim(this.puppet, pose, placementAt(grab, frame));
  }

  private showing(sprite: Drawing): Pose {
    return Object.assign(Pose.rest(this.puppet), { sprite });
  }

  private victimFramesOf(thrower: Animation): FrameList | undefined {
    const { victimFrames: named } = thrower;
    if (!named || !this.puppet.isSheet) return undefined;
    if (!this.victimFrames.has(thrower))
      this.victimFrames.set(thrower, findFrames(named, at(this.puppet.parts, 0).variants));
    return this.victimFrames.get(thrower);
  }

  /**
   * An animation's progress on a frame. A walk is timed by distance, so that feet do not slide, and the rest by
   * `ticks`.
   */
  progressAfter(name: string, frame: number, distance: number): number {
    const { gait, ticks } = this.animation(name);
    return gait ? toLegPercent(this.puppet, distance) / gait.stride : (frame - 1) / ticks;
  }

  private progressAt(name: string, frame: number): number {
    const { walk, walkBack, run } = this.physique;
    const speed = name === 'walk_back' ? walkBack : name === 'run' ? run : walk;
    return this.progressAfter(name, frame, frame * speed);
  }

  footfallOf(fighter: Fighter): Foot | undefined {
    const { state, frame, frozen } = fighter;
    if (frozen || (state !== State.Walk && state !== State.WalkBack && state !== State.Run)) return undefined;
    const { name } = stateAnimationOf(fighter);
    const from = Math.max(0, this.progressAt(name, frame - 1));
    return footfall(from, this.progressAt(name, frame), this.animation(name).gait?.contact);
  }

  poseOf(fighter: Fighter): Pose {
    const move = moveOf(fighter);
    if (isWaitingToLand(fighter)) return this.play('fall', this.progressAt('fall', fighter.frame - fighter.duration));
    if (move && !fighter.inOpponentState) {
      if (move.isSystem && fighter.state === State.Move) return systemPoseOf(this, move, fighter);
      const moveAnimation = this.moveAnimation(move);
      return fighter.state === State.Throwing
        ? moveAnimation.throwPoseAt(fighter.frame)
        : moveAnimation.poseAt(fighter.frame);
    }
    if (move?.animation && this.puppet.animations.has(move.animation))
      return this.playTimed(move.animation, fighter.frame, fighter.frame / move.duration);
    const { opponent, frame } = fighter;
    const caughtBy = fighter.state === State.Thrown ? moveOf(opponent) : undefined;
    if (caughtBy?.grab) {
      const thrower = this.opponent[opponent.form];
      const animation = thrower?.animations.get(thrower.moves[caughtBy.index] ?? '');
      return this.victimPose(caughtBy.grab, opponent.frame, animation, frame);
    }
    const { name, progress } = stateAnimationOf(fighter);
    return progress === undefined
      ? this.play(name, this.progressAt(name, frame))
      : this.playTimed(name, frame, progress);
  }
}

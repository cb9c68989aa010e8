import type { Animation, Puppet } from '../../../content/look/puppet.ts';
import type { Physique } from '../../../core/definitions/character.ts';
import type { Move, Stance } from '../../../core/definitions/move.ts';
import { type Fighter, moveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { NONE } from '../../../core/units.ts';
import { isWaitingToLand, stateAnimationOf } from './animation-for-state.ts';
import { type Foot, footfall, toLegPercent, walk } from './footsteps.ts';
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

  constructor(puppet: Puppet, physique: Physique) {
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
    const { keys, loop, gait } = this.animation(name);
    const timeline =
      this.timelines.get(name) ??
      new PoseTimeline(this.puppet, keys, PLAIN_SPANS, Pose.named(this.puppet, stanceOf(name)), { loop });
    this.timelines.set(name, timeline);
    const time = progress <= 1 || loop === undefined ? progress : loop + ((progress - 1) % (1 - loop));
    const pose = timeline.poseAt(time);
    if (gait) walk(pose, gait, time, name === 'walk_back' ? -1 : 1);
    return pose;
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
      return this.play(move.animation, fighter.frame / move.duration);
    const { name, progress } = stateAnimationOf(fighter);
    const pose = this.play(name, progress ?? this.progressAt(name, fighter.frame));
    const grab = fighter.state === State.Thrown ? moveOf(fighter.opponent)?.grab : undefined;
    return grab ? rotateVictim(this.puppet, pose, placementAt(grab, fighter.opponent.frame)) : pose;
  }
}

import type { Animation, Puppet } from '../../../content/look/puppet.ts';
import type { Physique } from '../../../core/definitions/character.ts';
import type { Move, Stance } from '../../../core/definitions/move.ts';
import { type Fighter, moveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { NONE } from '../../../core/units.ts';
import { cueOf, isWaitingToLand } from './cues.ts';
import { type Foot, footfall, inLegs, walk } from './footing.ts';
import { Performance, placementAt } from './performance.ts';
import { Pose } from './pose.ts';
import { PLAIN_SPANS } from './spans.ts';
import { Timeline } from './timeline.ts';
import { tipped } from './tipping.ts';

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

/** Poses one puppet. A pose depends on the match's state alone; what is kept here is only a cache. */
export class Actor {
  readonly puppet: Puppet;
  private readonly physique: Physique;
  private readonly moveAnimations = new Map<Move, Performance>();
  private readonly timelines = new Map<string, Timeline>();

  constructor(puppet: Puppet, physique: Physique) {
    this.puppet = puppet;
    this.physique = physique;
  }

  private animation(name: string | undefined): Animation {
    return this.puppet.animations.get(name ?? '') ?? STILL;
  }

  performance(move: Move): Performance {
    const known = this.moveAnimations.get(move);
    if (known) return known;
    const animation = this.animation(this.puppet.moves[move.index]);
    const made = new Performance(this.puppet, this.physique, move, animation, this.play('fall', 0));
    this.moveAnimations.set(move, made);
    return made;
  }

  /** The pose of a named animation, outside any move. `progress` runs from 0 to 1. */
  play(name: string, progress: number): Pose {
    const { keys, loop, gait } = this.animation(name);
    const timeline =
      this.timelines.get(name) ??
      new Timeline(this.puppet, keys, PLAIN_SPANS, Pose.named(this.puppet, stanceOf(name)), { loop });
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
  private progressAt(name: string, frame: number): number {
    const { gait, ticks } = this.animation(name);
    const { walk, walkBack, run } = this.physique;
    const speed = name === 'walk_back' ? walkBack : name === 'run' ? run : walk;
    return gait ? (frame * inLegs(this.puppet, speed)) / gait.stride : (frame - 1) / ticks;
  }

  footfallOf(fighter: Fighter): Foot | undefined {
    const { state, frame, frozen } = fighter;
    if (frozen || (state !== State.Walk && state !== State.WalkBack && state !== State.Run)) return undefined;
    const { name } = cueOf(fighter);
    const from = Math.max(0, this.progressAt(name, frame - 1));
    return footfall(from, this.progressAt(name, frame), this.animation(name).gait?.contact);
  }

  poseOf(fighter: Fighter): Pose {
    const move = moveOf(fighter);
    if (isWaitingToLand(fighter)) return this.play('fall', this.progressAt('fall', fighter.frame - fighter.duration));
    if (move && !fighter.borrowed) {
      const moveAnimation = this.performance(move);
      return fighter.state === State.Throwing
        ? moveAnimation.throwPoseAt(fighter.frame)
        : moveAnimation.poseAt(fighter.frame);
    }
    if (move?.animation && this.puppet.animations.has(move.animation))
      return this.play(move.animation, fighter.frame / move.duration);
    const { name, progress } = cueOf(fighter);
    const pose = this.play(name, progress ?? this.progressAt(name, fighter.frame));
    const grab = fighter.state === State.Thrown ? moveOf(fighter.opponent)?.grab : undefined;
    return grab ? tipped(this.puppet, pose, placementAt(grab, fighter.opponent.frame)) : pose;
  }
}

import { type Move, within } from '../../../core/definitions/move.ts';
import { type Entity, kindOf, partnerMoveOf } from '../../../core/match.ts';
import { State } from '../../../core/state/fighter.ts';
import { CM } from '../../../core/units.ts';
import type { Animator } from './animator.ts';
import { CrossFade } from './cross-fade.ts';
import { LONGEST_STEP, toLegPercent } from './footsteps.ts';
import { Gesture } from './gesture.ts';
import { type Pose, smooth } from './pose.ts';

/** A follower creeps the last of the way to its place. Below this speed it is shown standing. */
const WALK_SPEED = 0.3 * CM;
/** It runs from this many times a fighter's walking speed, and walks again below the second. */
const RUN_FROM = 2.2;
const RUN_UNTIL = 1.4;
const LANDING_TICKS = 7;
const EASE_TICKS = 5;
const RUN_UP_EASE_TICKS = 3;

/** What a partner is seen to do. `use` tells one move or flinch from the next. */
interface Activity {
  readonly name: string;
  readonly use?: number;
  readonly progress?: number;
}

/** Poses one partner. The match does not say whether it walks, so that is read from how it moves. */
export class PartnerPoser {
  private readonly animator: Animator;
  private readonly fade: CrossFade;
  private activity: Activity = { name: 'idle' };
  /** The ticks spent on the activity, and the ground covered. */
  private ticks = 0;
  private distance = 0;
  private gesture: Gesture | undefined;

  constructor(animator: Animator, partner: Entity) {
    this.animator = animator;
    this.activity = this.activityOf(partner);
    this.fade = new CrossFade(this.poseOf(partner));
  }

  play(name: string, ticks: number): void {
    if (this.animator.puppet.animations.has(name)) this.gesture = new Gesture(name, ticks);
  }

  advance(partner: Entity, turned: boolean): void {
    const before = this.activity;
    const activity = this.activityOf(partner);
    this.activity = activity;
    const isFlinch = activity.progress !== undefined && partner.stun > 0;
    const isHitAgain = isFlinch && (activity.progress ?? 0) < (before.progress ?? 0);
    const changed = activity.name !== before.name || activity.use !== before.use || isHitAgain;
    if (changed) this.ticks = this.distance = 0;
    if (!partner.frozen) this.ticks++;
    this.distance += Math.abs(partner.x - partner.previousX);
    if (isFlinch) this.gesture = undefined;

    const pose = this.poseOf(partner);
    const wanted = this.gesture?.advanceOver(pose, this.animator, activity.name === 'idle', !!partner.frozen) ?? pose;
    const easeTicks = isFlinch ? 0 : Math.min(EASE_TICKS, partnerMoveOf(partner)?.hits[0]?.from ?? EASE_TICKS);
    this.fade.advance(wanted, turned, changed ? easeTicks : undefined);
  }

  /** Once the partner has been destroyed, it falls. `progress` runs from 0 to 1. */
  advanceFall(progress: number): void {
    this.fade.advance(this.animator.play('launch', progress), false, progress === 0 ? 0 : undefined);
  }

  poseAt(blend: number): Pose {
    return this.fade.poseAt(blend);
  }

  private activityOf(partner: Entity): Activity {
    const { name } = this.activity;
    const isAirborne = partner.y > 0;
    if (partner.stun > 0)
      return { name: isAirborne ? 'hit_air' : 'hit_high', progress: 1 - partner.stun / partner.stunLength };
    if (partner.performing) return { name: 'move', use: partner.moveSerial };
    // A weightless partner hovers in its stance.
    if (isAirborne) return { name: kindOf(partner).gravity > 0 ? 'fall' : 'idle' };
    if (partner.frozen && this.activity.use === undefined && this.activity.progress === undefined) return this.activity;
    if (name === 'fall' || (name === 'land' && this.ticks < LANDING_TICKS)) return { name: 'land' };
    const speed = (partner.x - partner.previousX) * partner.facing;
    if (speed > this.animator.physique.walk * (name === 'run' ? RUN_UNTIL : RUN_FROM)) return { name: 'run' };
    if (Math.abs(speed) > WALK_SPEED) return { name: speed > 0 ? 'walk' : 'walk_back' };
    const { state } = partner.owner.fighter;
    return { name: state === State.Win ? 'win' : state === State.Lose ? 'lose' : 'idle' };
  }

  private poseOf(partner: Entity): Pose {
    const { animator, ticks, distance } = this;
    const { name, progress } = this.activity;
    const move = partnerMoveOf(partner);
    if (move) return this.withRunUp(animator.moveAnimation(move).poseAt(partner.moveFrame), move, partner);
    if (name === 'land') return animator.playTimed(name, ticks, ticks / LANDING_TICKS);
    if (progress !== undefined) return animator.playTimed(name, ticks, progress);
    return animator.play(name, animator.progressAfter(name, ticks, distance));
  }

  /** A stock strike is made on the spot, so a partner who rushes in with one runs until it is about to strike. */
  private withRunUp(pose: Pose, move: Move, { moveFrame, y }: Entity): Pose {
    const { animator } = this;
    const { puppet } = animator;
    const isChosen = move.animation !== undefined || [move.id, ...move.like].includes(puppet.moves[move.index] ?? '');
    const rush = move.travel.find((span) => within(span, moveFrame) && toLegPercent(puppet, span.x) > LONGEST_STEP);
    if (!rush || isChosen || y > 0) return pose;
    const end = Math.min(rush.to + 1, move.hits[0]?.from ?? rush.to + 1);
    const share = smooth(Math.min(moveFrame - rush.from + 1, end - moveFrame) / RUN_UP_EASE_TICKS);
    const run = animator.play('run', animator.progressAfter('run', this.ticks, this.distance));
    return pose.towards(run, share).showAs(share > 0.5 ? run : pose);
  }
}

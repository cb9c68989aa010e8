import type { LoadedCharacter } from '../content/character/load.ts';
import { FAR_LEG, LimbChannel, NEAR_LEG } from '../content/look/skeleton.ts';
import { type Body, type Fighter, kindOf, type Match, moveOf } from '../core/match.ts';
import { roundWinner } from '../core/round.ts';
import { seatOf } from '../core/seat.ts';
import { State } from '../core/state/fighter.ts';
import { RoundPhase } from '../core/state/match.ts';
import { CM, clamp } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { drawPositionOf, heightOf } from './body-position.ts';
import {
  type CameraLimits,
  type CameraTarget,
  follow,
  frameTargets,
  lerpShot,
  MIN_VIEW_HEIGHT,
  PAST_WALL,
  type Shot,
} from './camera.ts';
import { DecayingPulse } from './effects/decaying-pulse.ts';
import { slowMotionOf } from './effects/ko-slow-motion.ts';
import { SuperFreeze } from './effects/super-freeze.ts';
import type { Size } from './fit.ts';
import type { ViewOptions } from './options.ts';
import { Animator } from './puppet/posing/animator.ts';
import { toLegPercent } from './puppet/posing/footsteps.ts';
import { placementAt } from './puppet/posing/move-animation.ts';
import { lerp, smooth } from './puppet/posing/pose.ts';
import { type Viewport, viewportOf } from './viewport.ts';
import { framingOf } from './visuals/scripted-shots.ts';
import { ageOf, type VisualTimeline } from './visuals/timeline.ts';

const EMPHASIS_ZOOM = 1.14;
/** Centimetres of extra room over a juggled body, for its arms and the next blow. */
const JUGGLE_HEADROOM = 30;
/** The ticks that the camera takes to pan to a round's winner, and the centimetres it keeps on the loser's side. */
const PAN_TO_WINNER_TICKS = 50;
const LOSER_MARGIN = 170;
/** Centimetres of a stage's art that lie beyond what the camera shows past a wall. */
const SPARE_ART = 10;
/** A shot of a partner takes it to be this many centimetres tall. */
const PARTNER_HEIGHT = 150;
/** How many ticks ahead the camera predicts a fighter's rise. */
const LOOKAHEAD_TICKS = { flight: 4, throw: 12 };

/** How much higher the fighter is about to be, in centimetres. */
function climbOf(fighter: Fighter): number {
  const { opponent } = fighter;
  const grab = fighter.state === State.Thrown ? moveOf(opponent)?.grab : undefined;
  if (!grab) return (Math.max(0, fighter.vy) * LOOKAHEAD_TICKS.flight) / CM;
  return (
    Math.max(0, placementAt(grab, opponent.frame + LOOKAHEAD_TICKS.throw).y - placementAt(grab, opponent.frame).y) / CM
  );
}

/** How high a thrower leaps. Only its animation knows: the match keeps it on the floor. */
function leapOf(fighter: Fighter, animator: Animator): number {
  if (fighter.state !== State.Throwing) return 0;
  const pose = animator.poseOf(fighter);
  const feet = Math.min(...[FAR_LEG, NEAR_LEG].map((leg) => pose.get(leg.channel + LimbChannel.Y)));
  return Math.max(0, feet) / toLegPercent(animator.puppet, CM);
}

function targetOf(fighter: Fighter, animator: Animator): CameraTarget {
  const height = heightOf(fighter);
  const { x, y } = drawPositionOf(fighter);
  // A body laid out flat reaches farther back than one that stands.
  const isFlat =
    fighter.state === State.Down ||
    (fighter.state === State.Juggle && (fighter.fall.knockdown || fighter.health === 0));
  return {
    x: x - (isFlat ? fighter.facing * height * 0.25 : 0),
    y: leapOf(fighter, animator) - y,
    height: height + climbOf(fighter) + (fighter.state === State.Juggle ? JUGGLE_HEADROOM : 0),
  };
}

function limitsOf(match: Match, screen: Size): CameraLimits {
  return { aspect: screen.width / screen.height, wall: match.rules.arena.wall / CM };
}

/** Moves the camera, and tracks screen shake and the dimming of the stage. */
export class CameraController {
  readonly shake = new DecayingPulse(16);
  /** How dark the stage is, from 0 to 1. */
  stageDim = 0;
  /** How far a shot's black bars had come in when the viewport was last worked out, from 0 to 1. */
  bars = 0;
  private readonly timeline: VisualTimeline;
  private readonly superFreeze = new SuperFreeze();
  private previous: Shot = { x: 0, lift: 0, height: 1 };
  private shot = this.previous;
  /** Indexed by seat, then by form. */
  private readonly animators: readonly (readonly Animator[])[];

  constructor(fighters: readonly LoadedCharacter[], timeline: VisualTimeline) {
    this.timeline = timeline;
    this.animators = fighters.map(({ look, character }) =>
      look.puppets.map((puppet, form) => new Animator(puppet, at(character.forms, form).physique)),
    );
  }

  /** Jumps to the right shot with no easing. */
  cut(match: Match, screen: Size): void {
    this.previous = this.shot = this.shotOf(match, screen);
    this.superFreeze.clear();
    this.stageDim = this.superFreeze.isOn(match) ? 1 : 0;
    this.shake.clear();
  }

  tick(match: Match, screen: Size, options: ViewOptions): void {
    const isSuper = this.superFreeze.isOn(match);
    const emphasis = isSuper ? 1 : slowMotionOf(match);
    const zoomsIn = emphasis === 1 && !options.reducedMotion;
    this.previous = this.shot;
    const hurries = zoomsIn || match.fighters.some(({ state }) => state === State.Throwing);
    this.shot = follow(
      this.shot,
      this.shotOf(match, screen, zoomsIn ? EMPHASIS_ZOOM : 1),
      limitsOf(match, screen),
      hurries,
    );
    this.stageDim += ((isSuper ? 1 : emphasis * 0.6) - this.stageDim) * 0.3;
  }

  viewport(match: Match, blend: number, screen: Size, options: ViewOptions): Viewport {
    const time = match.tick - 1 + blend;
    const limits = limitsOf(match, screen);
    const ordinary = lerpShot(this.previous, this.shot, blend);
    const framing = framingOf(ordinary, this.timeline.begun('camera'), time, limits, (body) =>
      this.locate(body, blend),
    );
    this.bars = framing.bars;
    if (options.reducedMotion) return viewportOf(ordinary, screen, [0, 0]);
    const { x, height, panX, panY } = framing;
    // A close-up shakes no farther on the screen than the ordinary view.
    const shake = options.shake ? this.shakeAt(time) * Math.min(1, height / MIN_VIEW_HEIGHT) : 0;
    const travel = limits.wall + PAST_WALL + SPARE_ART - (height * limits.aspect) / 2;
    const middle = clamp(x + panX - shake * Math.sin(time * 2.3), -travel, travel);
    return viewportOf(framing, screen, [x - middle, panY + shake * 0.7 * Math.cos(time * 2.9)]);
  }

  private shakeAt(time: number): number {
    const scripted = this.timeline
      .showing('shake', time)
      .map(
        (cue) =>
          cue.visual.distance * Math.min(1, (2 * (cue.visual.ticks + 1 - ageOf(cue, time))) / cue.visual.ticks) ** 2,
      );
    return Math.max(this.shake.at(time), ...scripted);
  }

  /** Where a scripted shot finds a body. */
  private locate(body: Body, blend: number): CameraTarget {
    const { x, y } = drawPositionOf(body, blend);
    if (!body.isFighter) return { x, y: -y, height: kindOf(body).isPartner ? PARTNER_HEIGHT : 0 };
    const animator = at(at(this.animators, seatOf(body.owner.player)), body.form);
    return { x, y: leapOf(body, animator) - y, height: heightOf(body) };
  }

  private shotOf(match: Match, screen: Size, closer = 1): Shot {
    const target = (seat: number): CameraTarget => {
      const fighter = at(match.fighters, seat);
      return targetOf(fighter, at(at(this.animators, seat), fighter.form));
    };
    const [one, two] = [target(0), target(1)];
    const winner = match.round.phase >= RoundPhase.Result ? roundWinner(match) : 0;
    if (winner === 0) return frameTargets([one, two], limitsOf(match, screen), closer);
    // Frame the winner, and include the loser only if near.
    const [victor, loser] = winner === 1 ? [one, two] : [two, one];
    const share = smooth(match.round.phase === RoundPhase.Result ? match.round.frame / PAN_TO_WINNER_TICKS : 1);
    const x = lerp(loser.x, clamp(loser.x, victor.x - LOSER_MARGIN, victor.x + LOSER_MARGIN), share);
    return frameTargets([victor, { ...loser, x }], limitsOf(match, screen), closer);
  }
}

import type { LoadedCharacter } from '../content/character/load.ts';
import { FAR_LEG, LimbChannel, NEAR_LEG } from '../content/look/skeleton.ts';
import { type Fighter, type Match, moveOf } from '../core/match.ts';
import { roundWinner } from '../core/round.ts';
import { State } from '../core/state/fighter.ts';
import { RoundPhase } from '../core/state/match.ts';
import { CM, clamp } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { heightOf } from './body-position.ts';
import { type CameraLimits, type CameraTarget, follow, frameTargets, lerpShot, type Shot } from './camera.ts';
import { DecayingPulse } from './effects/decaying-pulse.ts';
import { slowMotionOf } from './effects/ko-slow-motion.ts';
import type { Size } from './fit.ts';
import type { ViewOptions } from './options.ts';
import { Animator } from './puppet/posing/animator.ts';
import { toLegPercent } from './puppet/posing/footsteps.ts';
import { placementAt } from './puppet/posing/move-animation.ts';
import { lerp, smooth } from './puppet/posing/pose.ts';
import { type Viewport, viewportOf } from './viewport.ts';

const EMPHASIS_ZOOM = 1.14;
/** Centimetres of extra room over a juggled body, for its arms and the next blow. */
const JUGGLE_HEADROOM = 30;
/** The ticks that the camera takes to pan to a round's winner, and the centimetres it keeps on the loser's side. */
const PAN_TO_WINNER_TICKS = 50;
const LOSER_MARGIN = 170;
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
  // A body laid out flat reaches farther back than one that stands.
  const isFlat =
    fighter.state === State.Down ||
    (fighter.state === State.Juggle && (fighter.fall.knockdown || fighter.health === 0));
  return {
    x: fighter.x / CM - (isFlat ? fighter.facing * height * 0.25 : 0),
    y: fighter.y / CM + leapOf(fighter, animator),
    height: height + climbOf(fighter) + (fighter.state === State.Juggle ? JUGGLE_HEADROOM : 0),
  };
}

function limitsOf(match: Match, screen: Size): CameraLimits {
  return { aspect: screen.width / screen.height, wall: match.rules.arena.wall / CM };
}

/** Moves the camera, and tracks screen shake, screen flash and the dimming of the stage. */
export class CameraController {
  readonly shake = new DecayingPulse(16);
  readonly flash = new DecayingPulse(12);
  /** How dark the stage is, from 0 to 1. */
  stageDim = 0;
  private previous: Shot = { x: 0, lift: 0, height: 1 };
  private shot = this.previous;
  /** Indexed by seat, then by form. */
  private readonly animators: readonly (readonly Animator[])[];

  constructor(fighters: readonly LoadedCharacter[]) {
    this.animators = fighters.map(({ look, character }) =>
      look.puppets.map((puppet, form) => new Animator(puppet, at(character.forms, form).physique)),
    );
  }

  /** Jumps to the right shot with no easing. */
  cut(match: Match, screen: Size): void {
    this.previous = this.shot = this.shotOf(match, screen);
    this.stageDim = match.freeze > 0 ? 1 : 0;
    this.shake.clear();
    this.flash.clear();
  }

  tick(match: Match, screen: Size, options: ViewOptions): void {
    const emphasis = match.freeze > 0 ? 1 : slowMotionOf(match);
    const zoomsIn = emphasis === 1 && !options.reducedMotion;
    this.previous = this.shot;
    const hurries = zoomsIn || match.fighters.some(({ state }) => state === State.Throwing);
    this.shot = follow(
      this.shot,
      this.shotOf(match, screen, zoomsIn ? EMPHASIS_ZOOM : 1),
      limitsOf(match, screen),
      hurries,
    );
    this.stageDim += ((match.freeze > 0 ? 1 : emphasis * 0.6) - this.stageDim) * 0.3;
  }

  viewport(time: number, blend: number, screen: Size, options: ViewOptions): Viewport {
    const shake = options.shake && !options.reducedMotion ? this.shake.at(time) : 0;
    return viewportOf(lerpShot(this.previous, this.shot, blend), screen, [
      shake * Math.sin(time * 2.3),
      shake * 0.7 * Math.cos(time * 2.9),
    ]);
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

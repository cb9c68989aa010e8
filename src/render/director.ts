import type { LoadedCharacter } from '../content/character/load.ts';
import { FAR_LEG, LimbChannel, NEAR_LEG } from '../content/look/skeleton.ts';
import { type Fighter, type Match, moveOf } from '../core/match.ts';
import { roundWinner } from '../core/round.ts';
import { State } from '../core/state/fighter.ts';
import { RoundPhase } from '../core/state/match.ts';
import { CM, clamp } from '../core/units.ts';
import { at } from '../util/lists.ts';
import { aim, between, type Frame, follow, type Shot, type Subject } from './camera.ts';
import { Jolt, knockOutHold } from './effects/drama.ts';
import type { Size } from './fit.ts';
import { type Lens, lensOf } from './lens.ts';
import type { ViewOptions } from './options.ts';
import { heightOf } from './place.ts';
import { Actor } from './puppet/posing/actor.ts';
import { inLegs } from './puppet/posing/footing.ts';
import { placementAt } from './puppet/posing/performance.ts';
import { lerp, smooth } from './puppet/posing/pose.ts';

const LEAN_IN = 1.14;
/** Centimetres of extra room over a juggled body, for its arms and the next blow. */
const FLAILING = 30;
/** The ticks that the camera takes to go over to a round's winner, and the centimetres it keeps on the loser's side. */
const TO_WINNER = 50;
const BESIDE = 170;
/** Ticks by which the camera sees a climb coming. */
const FORESIGHT = { flight: 4, throw: 12 };

/** How much higher it is about to be, in centimetres. */
function climbOf(fighter: Fighter): number {
  const { opponent } = fighter;
  const grab = fighter.state === State.Thrown ? moveOf(opponent)?.grab : undefined;
  if (!grab) return (Math.max(0, fighter.vy) * FORESIGHT.flight) / CM;
  return Math.max(0, placementAt(grab, opponent.frame + FORESIGHT.throw).y - placementAt(grab, opponent.frame).y) / CM;
}

/** A thrower who leaps does so only in its animation: the match keeps it on the floor. */
function leapOf(fighter: Fighter, actor: Actor): number {
  if (fighter.state !== State.Throwing) return 0;
  const pose = actor.poseOf(fighter);
  const feet = Math.min(...[FAR_LEG, NEAR_LEG].map((leg) => pose.get(leg.channel + LimbChannel.Y)));
  return Math.max(0, feet) / inLegs(actor.puppet, CM);
}

function subjectOf(fighter: Fighter, actor: Actor): Subject {
  const height = heightOf(fighter);
  // A body laid out flat reaches farther back than one that stands.
  const isFlat =
    fighter.state === State.Down ||
    (fighter.state === State.Juggle && (fighter.fall.knockdown || fighter.health === 0));
  return {
    x: fighter.x / CM - (isFlat ? fighter.facing * height * 0.25 : 0),
    y: fighter.y / CM + leapOf(fighter, actor),
    height: height + climbOf(fighter) + (fighter.state === State.Juggle ? FLAILING : 0),
  };
}

function frameOf(match: Match, screen: Size): Frame {
  return { aspect: screen.width / screen.height, wall: match.rules.arena.wall / CM };
}

/** Works the camera and the lights. */
export class Director {
  readonly shake = new Jolt(16);
  readonly flash = new Jolt(12);
  /** How dark the stage is, from 0 to 1. */
  gloom = 0;
  private previous: Shot = { x: 0, lift: 0, height: 1 };
  private shot = this.previous;
  /** For each fighter, each form's. */
  private readonly actors: readonly (readonly Actor[])[];

  constructor(fighters: readonly LoadedCharacter[]) {
    this.actors = fighters.map(({ look, character }) =>
      look.puppets.map((puppet, form) => new Actor(puppet, at(character.forms, form).physique)),
    );
  }

  /** Goes straight to the right shot. */
  cut(match: Match, screen: Size): void {
    this.previous = this.shot = this.shotOf(match, screen);
    this.gloom = match.freeze > 0 ? 1 : 0;
    this.shake.clear();
    this.flash.clear();
  }

  tick(match: Match, screen: Size, options: ViewOptions): void {
    const drama = match.freeze > 0 ? 1 : knockOutHold(match);
    const leansIn = drama === 1 && !options.reducedMotion;
    this.previous = this.shot;
    const hurries = leansIn || match.fighters.some(({ state }) => state === State.Throwing);
    this.shot = follow(this.shot, this.shotOf(match, screen, leansIn ? LEAN_IN : 1), frameOf(match, screen), hurries);
    this.gloom += ((match.freeze > 0 ? 1 : drama * 0.6) - this.gloom) * 0.3;
  }

  lens(time: number, blend: number, screen: Size, options: ViewOptions): Lens {
    const shake = options.shake && !options.reducedMotion ? this.shake.at(time) : 0;
    return lensOf(between(this.previous, this.shot, blend), screen, [
      shake * Math.sin(time * 2.3),
      shake * 0.7 * Math.cos(time * 2.9),
    ]);
  }

  private shotOf(match: Match, screen: Size, closer = 1): Shot {
    const subject = (seat: number): Subject => {
      const fighter = at(match.fighters, seat);
      return subjectOf(fighter, at(at(this.actors, seat), fighter.form));
    };
    const [one, two] = [subject(0), subject(1)];
    const winner = match.round.phase >= RoundPhase.Result ? roundWinner(match) : 0;
    if (winner === 0) return aim([one, two], frameOf(match, screen), closer);
    // The winner has the picture, with as much of the loser as is near.
    const [star, other] = winner === 1 ? [one, two] : [two, one];
    const share = smooth(match.round.phase === RoundPhase.Result ? match.round.frame / TO_WINNER : 1);
    const x = lerp(other.x, clamp(other.x, star.x - BESIDE, star.x + BESIDE), share);
    return aim([star, { ...other, x }], frameOf(match, screen), closer);
  }
}

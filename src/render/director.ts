import type { Fighter, Match } from '../core/match.ts';
import { State } from '../core/state/fighter.ts';
import { CM } from '../core/units.ts';
import { aim, between, type Frame, follow, type Shot, type Subject } from './camera.ts';
import { Jolt, knockOutHold } from './effects/drama.ts';
import type { Size } from './fit.ts';
import { type Lens, lensOf } from './lens.ts';
import type { ViewOptions } from './options.ts';
import { heightOf } from './place.ts';

const LEAN_IN = 1.14;

function subjectOf(fighter: Fighter): Subject {
  const height = heightOf(fighter);
  // A body laid out flat reaches farther back than one that stands.
  const isFlat = fighter.state === State.Down || (fighter.state === State.Juggle && fighter.health === 0);
  return { x: fighter.x / CM - (isFlat ? fighter.facing * height * 0.25 : 0), y: fighter.y / CM, height };
}

function frameOf(match: Match, screen: Size): Frame {
  return { aspect: screen.width / screen.height, wall: match.rules.arena.wall / CM };
}

function shotOf(match: Match, screen: Size, closer = 1): Shot {
  return aim([subjectOf(match.fighters[0]), subjectOf(match.fighters[1])], frameOf(match, screen), closer);
}

/** Works the camera and the lights. */
export class Director {
  readonly shake = new Jolt(16);
  readonly flash = new Jolt(12);
  /** How dark the stage is, from 0 to 1. */
  gloom = 0;
  private previous: Shot = { x: 0, lift: 0, height: 1 };
  private shot = this.previous;

  /** Goes straight to the right shot. */
  cut(match: Match, screen: Size): void {
    this.previous = this.shot = shotOf(match, screen);
    this.gloom = match.freeze > 0 ? 1 : 0;
    this.shake.clear();
    this.flash.clear();
  }

  tick(match: Match, screen: Size, options: ViewOptions): void {
    const drama = match.freeze > 0 ? 1 : knockOutHold(match);
    const leansIn = drama === 1 && !options.reducedMotion;
    this.previous = this.shot;
    this.shot = follow(this.shot, shotOf(match, screen, leansIn ? LEAN_IN : 1), frameOf(match, screen), leansIn);
    this.gloom += ((match.freeze > 0 ? 1 : drama * 0.6) - this.gloom) * 0.3;
  }

  lens(time: number, blend: number, screen: Size, options: ViewOptions): Lens {
    const shake = options.shake && !options.reducedMotion ? this.shake.at(time) : 0;
    return lensOf(between(this.previous, this.shot, blend), screen, [
      shake * Math.sin(time * 2.3),
      shake * 0.7 * Math.cos(time * 2.9),
    ]);
  }
}

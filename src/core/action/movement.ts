import { assertNever } from '../../util/assert-never.ts';
import type { Dash } from '../definitions/character.ts';
import { LOCKS, Stat } from '../definitions/effect.ts';
import { scaleByStat } from '../effect/stats.ts';
import { emit, type Fighter, isAirborne, physiqueOf } from '../match.ts';
import { horizontal, Input } from '../motion/buttons.ts';
import { consumeStick, doubleTap, upPress } from '../motion/stick.ts';
import { State } from '../state/fighter.ts';
import { divide } from '../units.ts';
import { enterState } from './states.ts';

export function takeOff(fighter: Fighter): void {
  const physique = physiqueOf(fighter);
  const speed = fighter.jumpDirection === fighter.facing ? physique.jumpForward : physique.jumpBack;
  enterState(fighter, State.Jump);
  fighter.vx = fighter.jumpDirection * scaleByStat(speed, fighter, Stat.speed);
  fighter.vy = scaleByStat(physique.jumpSpeed, fighter, Stat.jump);
  emit(fighter, 'jump');
}

/** Starts a jump, from the ground or the air, if the stick asks for one. */
export function tryJump(fighter: Fighter, stick: number): boolean {
  const physique = physiqueOf(fighter);
  const inAir = isAirborne(fighter);
  if (fighter.locks & LOCKS.jump || (inAir && fighter.airJumps >= physique.airJumps)) return false;
  // On the ground, holding up is enough; in the air it takes a new press.
  const up = !inAir && stick & Input.Up ? stick : upPress(fighter);
  if (up === 0) return false;
  consumeStick(fighter.controls);
  fighter.facing = fighter.side;
  fighter.jumpDirection = horizontal(up);
  if (inAir) fighter.airJumps++;
  if (inAir || physique.preJump === 0) takeOff(fighter);
  else enterState(fighter, State.PreJump, physique.preJump);
  return true;
}

function tryAirDash(fighter: Fighter, direction: number): boolean {
  const physique = physiqueOf(fighter);
  if (fighter.airDashes >= physique.airDashes) return false;
  enterState(fighter, State.AirDash, physique.airDash.ticks);
  fighter.airDashes++;
  fighter.jumpDirection = direction;
  fighter.vx = fighter.vy = 0;
  return true;
}

function tryGroundDash(fighter: Fighter, direction: number): boolean {
  const physique = physiqueOf(fighter);
  const forward = direction === fighter.side;
  const dash = forward ? physique.dash : physique.backdash;
  if (forward && physique.run > 0) enterState(fighter, State.Run);
  else if (dash.ticks > 0) enterState(fighter, forward ? State.Dash : State.Backdash, dash.ticks);
  else return false;
  fighter.facing = fighter.side;
  return true;
}

export function tryDash(fighter: Fighter): boolean {
  const direction = fighter.locks & LOCKS.dash ? 0 : doubleTap(fighter);
  if (direction === 0 || !(isAirborne(fighter) ? tryAirDash : tryGroundDash)(fighter, direction)) return false;
  consumeStick(fighter.controls);
  emit(fighter, 'dash').direction = direction;
  return true;
}

/** Stands, crouches or walks as the stick says. */
export function standOrWalk(fighter: Fighter, stick: number): void {
  const direction = fighter.locks & LOCKS.walk ? 0 : horizontal(stick) * fighter.facing;
  let state: State = State.Stand;
  if (stick & Input.Down) state = State.Crouch;
  else if (direction > 0) state = fighter.state === State.Run ? State.Run : State.Walk;
  else if (direction < 0) state = State.WalkBack;
  if (state !== fighter.state) enterState(fighter, state);
}

/** The distance a dash has covered after `frames`, with quadratic ease-out. */
function dashDistanceAt(dash: Dash, frames: number): number {
  return divide(dash.distance * frames * (2 * dash.ticks - frames), dash.ticks * dash.ticks);
}

function dashStep(dash: Dash, frame: number): number {
  return dashDistanceAt(dash, frame) - dashDistanceAt(dash, frame - 1);
}

/** How far walking, running or dashing moves the fighter on this tick, along world x. */
export function movementStep(fighter: Fighter): number {
  const physique = physiqueOf(fighter);
  switch (fighter.state) {
    case State.Walk:
      return fighter.facing * physique.walk;
    case State.WalkBack:
      return -fighter.facing * physique.walkBack;
    case State.Run:
      return fighter.facing * physique.run;
    case State.Dash:
      return fighter.facing * dashStep(physique.dash, fighter.frame);
    case State.Backdash:
      return -fighter.facing * dashStep(physique.backdash, fighter.frame);
    case State.AirDash:
      return fighter.jumpDirection * divide(physique.airDash.distance, physique.airDash.ticks);
    case State.Stand:
    case State.Crouch:
    case State.PreJump:
    case State.Jump:
    case State.Land:
    case State.Move:
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.Blockstun:
    case State.Hitstun:
    case State.GuardBreak:
    case State.Juggle:
    case State.AirRecovery:
    case State.Down:
    case State.Rising:
    case State.Intro:
    case State.Win:
    case State.Lose:
      return 0;
    default:
      return assertNever(fighter.state);
  }
}

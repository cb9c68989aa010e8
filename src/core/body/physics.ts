import { enterState, isGroundNeutral } from '../action/states.ts';
import { type Fighter, isAirborne, type Match, moveOf, physiqueOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { brake, divide, NONE } from '../units.ts';
import { anyWithin } from './boxes.ts';
import { takeKnockback } from './knockback.ts';
import { hitWall, touchDown } from './landing.ts';
import { excessDistance, keepInside } from './walls.ts';

function gravityOn(fighter: Fighter): number {
  const { state, fall } = fighter;
  if (hasTrait(state, Trait.NoGravity)) return 0;
  if (state !== State.Juggle) return physiqueOf(fighter).gravity;
  return fall.float === NONE ? fighter.owner.match.rules.falls.gravity : fall.float;
}

function applyForces(fighter: Fighter): void {
  if (fighter.vx === 0 && !isAirborne(fighter)) return;
  const physique = physiqueOf(fighter);
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  const { frame } = fighter;
  const inAir = isAirborne(fighter);
  if (!(move && anyWithin(move.noFriction, frame))) {
    fighter.vx = brake(fighter.vx, inAir ? physique.airFriction : physique.groundFriction);
  }
  if (!inAir) return;
  if (!(move && anyWithin(move.noGravity, frame))) fighter.vy -= gravityOn(fighter);
  if (!(move && anyWithin(move.noTerminalVelocity, frame)))
    fighter.vy = Math.max(fighter.vy, -physique.terminalVelocity);
}

/** This tick's part of the pushback: fast at first, and adding up to exactly the distance. */
function takeSlide(fighter: Fighter): number {
  if (fighter.slideTicks === 0) return 0;
  const part = divide(2 * fighter.slide, fighter.slideTicks + 1);
  fighter.slide -= part;
  fighter.slideTicks--;
  return part;
}

/** Moves one fighter, ignoring the other. Returns the pushback that a wall stopped and the opponent must take. */
function moveFighter(fighter: Fighter): number {
  const { stepX, stepY } = fighter;
  fighter.stepX = fighter.stepY = 0;
  if (fighter.frozen || fighter.state === State.Thrown) return 0;
  const wasInAir = fighter.y > 0 || hasTrait(fighter.state, Trait.AlwaysLands);
  const slide = takeSlide(fighter) + takeKnockback(fighter);
  fighter.x += fighter.vx + stepX + slide;
  fighter.y = Math.min(fighter.y + fighter.vy + stepY, fighter.owner.match.rules.arena.ceiling);
  fighter.landed = 0;

  const past = keepInside(fighter);
  if (past !== 0) hitWall(fighter, Math.sign(past));
  if (fighter.y > 0) applyForces(fighter);
  else if (wasInAir) touchDown(fighter);
  else {
    fighter.y = fighter.vy = 0;
    applyForces(fighter);
  }
  if (fighter.y > 0 && (isGroundNeutral(fighter.state) || fighter.state === State.Land))
    enterState(fighter, State.Jump);
  return fighter.slideTransfers && past * slide > 0 ? Math.sign(past) * Math.min(Math.abs(past), Math.abs(slide)) : 0;
}

function pullBack(fighter: Fighter, distance: number): void {
  if (distance === 0) return;
  fighter.x -= distance;
  if (fighter.placed) fighter.previousX = fighter.x;
  hitWall(fighter, Math.sign(distance));
}

export function moveBodies(match: Match): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  const stoppedOne = moveFighter(one);
  const stoppedTwo = moveFighter(two);
  one.x -= stoppedTwo;
  two.x -= stoppedOne;

  if (Math.abs(one.x - two.x) > match.rules.arena.maxDistance) {
    const tooFarOne = excessDistance(one);
    const tooFarTwo = excessDistance(two);
    pullBack(one, tooFarOne);
    pullBack(two, tooFarTwo);
  }
  keepInside(one);
  keepInside(two);
}

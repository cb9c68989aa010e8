import { dropTransition } from '../action/costs.ts';
import { lowerFlag, raiseFlag } from '../action/flags.ts';
import { keepInside } from '../body/walls.ts';
import { gainMeter } from '../combat/gauges.ts';
import type { Body } from '../match.ts';
import { directionBits } from '../motion/buttons.ts';
import { State } from '../state/fighter.ts';
import { brake, CM, clamp, NONE } from '../units.ts';
import { reportLimit } from './report.ts';
import type { Verb } from './run.ts';

// What scripts can do to a body. Everything here is in world terms.

const FASTEST = 1000 * CM;

function limited(speed: number): number {
  return clamp(speed, -FASTEST, FASTEST);
}

/** Axis bits, for verbs that leave one axis alone. */
export const Axis = { X: 1, Y: 2 } as const;

export const shift: Verb = (body, x, y) => {
  body.stepX = limited(body.stepX + x);
  body.stepY = limited(body.stepY + y);
};

export const setMomentum: Verb = (body, x, y, axes) => {
  if (!body.isFighter) body.stuck = 0;
  if (axes & Axis.X) body.vx = limited(x);
  if (axes & Axis.Y) body.vy = limited(y);
};

export const addMomentum: Verb = (body, x, y) => {
  body.vx = limited(body.vx + x);
  body.vy = limited(body.vy + y);
};

/** Momentum that is going the other way is dropped first. */
export const turnMomentum: Verb = (body, x, y) => {
  body.vx = limited((body.vx * x < 0 ? 0 : body.vx) + x);
  body.vy = limited((body.vy * y < 0 ? 0 : body.vy) + y);
};

export const brakeMomentum: Verb = (body, x, y) => {
  body.vx = brake(body.vx, Math.abs(x));
  body.vy = brake(body.vy, Math.abs(y));
};

export const capMomentum: Verb = (body, least, most, axis) => {
  if (axis === Axis.X) body.vx = limited(clamp(body.vx, least, most));
  else body.vy = limited(clamp(body.vy, least, most));
};

/** A jump in space: nothing on the way is touched. */
export const place: Verb = (body, x, y, axes) => {
  const { wall, ceiling } = body.owner.match.rules.arena;
  const from = body.x;
  if (axes & Axis.X) body.x = clamp(x, -wall, wall);
  if (axes & Axis.Y) body.y = clamp(y, 0, ceiling);
  if (body.isFighter) {
    keepInside(body);
    body.placed = 1;
    body.placedX += body.x - from;
  }
  body.previousX = body.x;
  body.previousY = body.y;
};

export const Facing = { Physical: 1, Drawn: 2 } as const;

export const face: Verb = (body, direction, which) => {
  const drawn = which & Facing.Drawn ? direction : drawnFacing(body);
  if (which & Facing.Physical) body.facing = direction;
  body.drawnFlipped = drawn === body.facing ? 0 : 1;
};

export function drawnFacing(body: Body): number {
  return body.drawnFlipped ? -body.facing : body.facing;
}

export const flag: Verb = (body, name, ticks, _, by) => {
  if (!body.isFighter) return;
  if (ticks === 0) lowerFlag(body, name);
  else if (!raiseFlag(body, name, ticks === NONE && body.move === NONE ? 1 : ticks, 0))
    reportLimit(by.fighter, 'flags');
};

/** `move` is an index into the moves of `by`, or NONE for neutral. The first of the highest priority wins. */
export const transition: Verb = (body, move, priority, _, by) => {
  if (!body.isFighter || body.health === 0 || body.state === State.Thrown) return;
  if (body.nextMove !== 0 && priority <= body.nextPriority) return;
  const buyer = by === body.owner && by.run.isStartingFreeMove ? by.character.moves[by.run.move] : undefined;
  const boughtBy = buyer?.buysTransition ? buyer.index + 1 : 0;
  if (body.nextBoughtBy !== boughtBy) dropTransition(body);
  body.nextBoughtBy = boughtBy;
  body.nextMove = move === NONE ? NONE : move + 1;
  body.nextPriority = priority;
  body.nextBorrowed = by === body.owner ? 0 : 1;
};

/** `digit` is a numpad direction, or 0 to leave the stick alone. */
export const press: Verb = (body, buttons, digit) => {
  if (body.isFighter) body.controls.faked |= buttons | (digit === 0 ? 0 : directionBits(digit, body.facing));
};

export const release: Verb = (body, buttons) => {
  if (body.isFighter) body.controls.lifted |= buttons;
};

export const resetCancels: Verb = (body) => {
  if (body.isFighter) body.stringLength = 0;
};

export const addMeter: Verb = (body, amount) => {
  gainMeter(body.owner.fighter, amount, false);
};

export const setAggressive: Verb = (body, value) => {
  if (!body.isFighter) body.aggressive = value;
  else for (const entity of body.owner.entities) if (entity.alive) entity.aggressive = value;
};

export const despawn: Verb = (body) => {
  if (!body.isFighter) body.spent ||= 1;
};

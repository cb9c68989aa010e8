import { dropTransition } from '../action/costs.ts';
import { lowerFlag, raiseFlag } from '../action/flags.ts';
import { keepInside } from '../body/walls.ts';
import { changeGauge, gaugeByCode, gaugeValue } from '../gauge/gauges.ts';
import { recoverHealth } from '../gauge/grey-health.ts';
import { gainMeter } from '../gauge/meter-and-guard.ts';
import type { Body } from '../match.ts';
import { directionBits } from '../motion/buttons.ts';
import { State } from '../state/fighter.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { brake, CM, clamp, NONE, PERMILLE } from '../units.ts';
import { reportLimit } from './report-limit.ts';
import type { BodyOperation } from './runner.ts';

// Operations that scripts apply to a body. Positions and speeds are in world coordinates.

const MAX_SPEED = 1000 * CM;

const LONGEST_TIME = 36_000;
const LONGEST_FREEZE = 600;

function limitSpeed(speed: number): number {
  return clamp(speed, -MAX_SPEED, MAX_SPEED);
}

/** Axis bits, for operations that leave one axis alone. */
export const Axis = { X: 1, Y: 2 } as const;

export const shift: BodyOperation = (body, x, y) => {
  body.stepX = limitSpeed(body.stepX + x);
  body.stepY = limitSpeed(body.stepY + y);
};

export const setMomentum: BodyOperation = (body, x, y, axes) => {
  if (!body.isFighter) body.stuck = 0;
  if (axes & Axis.X) body.vx = limitSpeed(x);
  if (axes & Axis.Y) body.vy = limitSpeed(y);
};

export const addMomentum: BodyOperation = (body, x, y) => {
  body.vx = limitSpeed(body.vx + x);
  body.vy = limitSpeed(body.vy + y);
};

/** Momentum that is going the other way is dropped first. */
export const turnMomentum: BodyOperation = (body, x, y) => {
  body.vx = limitSpeed((body.vx * x < 0 ? 0 : body.vx) + x);
  body.vy = limitSpeed((body.vy * y < 0 ? 0 : body.vy) + y);
};

export const brakeMomentum: BodyOperation = (body, x, y) => {
  body.vx = brake(body.vx, Math.abs(x));
  body.vy = brake(body.vy, Math.abs(y));
};

export const capMomentum: BodyOperation = (body, least, most, axis) => {
  if (axis === Axis.X) body.vx = limitSpeed(clamp(body.vx, least, most));
  else body.vy = limitSpeed(clamp(body.vy, least, most));
};

/** Teleports a body. Its boxes are not swept, so nothing on the way is touched. */
export const teleport: BodyOperation = (body, x, y, axes) => {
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

export const face: BodyOperation = (body, direction, which) => {
  const drawn = which & Facing.Drawn ? direction : drawnFacing(body);
  if (which & Facing.Physical) body.facing = direction;
  body.drawnFlipped = drawn === body.facing ? 0 : 1;
};

export function drawnFacing(body: Body): number {
  return body.drawnFlipped ? -body.facing : body.facing;
}

export const setFlag: BodyOperation = (body, name, ticks, _, by) => {
  if (!body.isFighter) return;
  if (ticks === 0) lowerFlag(body, name);
  else if (!raiseFlag(body, name, ticks === NONE && body.move === NONE ? 1 : ticks, 0))
    reportLimit(by.fighter, 'flags');
};

/** `move` is an index into the moves of `by`, or NONE for neutral. The first of the highest priority wins. */
export const transition: BodyOperation = (body, move, priority, _, by) => {
  if (!body.isFighter || body.health === 0 || body.state === State.Thrown) return;
  if (body.nextMove !== 0 && priority <= body.nextPriority) return;
  const payer = by === body.owner && by.runner.isStartingFreeMove ? by.character.moves[by.runner.move] : undefined;
  const paidBy = payer?.buysTransition ? payer.index + 1 : 0;
  if (body.nextPaidBy !== paidBy) dropTransition(body);
  body.nextPaidBy = paidBy;
  body.nextMove = move === NONE ? NONE : move + 1;
  body.nextPriority = priority;
  body.nextIsOpponentState = by === body.owner ? 0 : 1;
};

/** `digit` is a numpad direction, or 0 to leave the stick alone. */
export const press: BodyOperation = (body, buttons, digit) => {
  if (body.isFighter) body.controls.faked |= buttons | (digit === 0 ? 0 : directionBits(digit, body.facing));
};

export const release: BodyOperation = (body, buttons) => {
  if (body.isFighter) body.controls.fakeReleased |= buttons;
};

export const resetCancels: BodyOperation = (body) => {
  if (body.isFighter) body.stringLength = 0;
};

export const addMeter: BodyOperation = (body, amount) => {
  gainMeter(body.owner.fighter, amount, false);
};

export const addGauge: BodyOperation = (body, code, amount) => {
  const { fighter } = body.owner;
  const gauge = gaugeByCode(fighter, code);
  if (gauge) changeGauge(fighter, gauge, amount);
};

export const setGauge: BodyOperation = (body, code, value) => {
  const { fighter } = body.owner;
  const gauge = gaugeByCode(fighter, code);
  if (gauge) changeGauge(fighter, gauge, value - gaugeValue(fighter, gauge));
};

export const recover: BodyOperation = (body, amount) => {
  if (body.isFighter) recoverHealth(body, amount);
};

/** Lengthens or shortens the hitstun or blockstun that a fighter is in. */
export const addStun: BodyOperation = (body, ticks) => {
  if (body.isFighter && body.duration > 0 && hasTrait(body.state, Trait.Stun))
    body.duration = clamp(body.duration + ticks, body.frame, LONGEST_TIME);
};

export const slow: BodyOperation = (body, speed, ticks) => {
  const { fighter } = body.owner;
  fighter.slowSpeed = clamp(speed, 0, PERMILLE);
  fighter.slowTicks = clamp(ticks, 0, LONGEST_TIME);
  fighter.slowProgress = 0;
};

/** The longer freeze wins, so the order in which the players ask does not matter. */
export const freeze: BodyOperation = ({ owner: { match } }, ticks) => {
  match.freeze = Math.max(match.freeze, Math.min(ticks, LONGEST_FREEZE));
};

export const setAggressive: BodyOperation = (body, value) => {
  if (!body.isFighter) body.aggressive = value;
  else for (const entity of body.owner.entities) if (entity.alive) entity.aggressive = value;
};

export const despawn: BodyOperation = (body) => {
  if (!body.isFighter) body.spent ||= 1;
};

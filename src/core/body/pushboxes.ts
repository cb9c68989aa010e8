import { type Pushbox, PushMode } from '../definitions/move.ts';
import { type Fighter, isAirborne, type Match } from '../match.ts';
import { State } from '../state/fighter.ts';
import { CM, divide } from '../units.ts';
import { pushboxOf } from './boxes.ts';
import { isCornered, keepInside } from './walls.ts';

/** A fighter who lands on the opponent is pushed aside at this speed, rather than all in one tick. */
const SLIDE_OFF = 9 * CM;

function collides(box: Pushbox, sameLayer: boolean): boolean {
  return !box.phantom && (box.mode === PushMode.All || (box.mode === PushMode.OwnLayer) === sameLayer);
}

function areSolid(one: Fighter, a: Pushbox, two: Fighter, b: Pushbox): boolean {
  if (one.state === State.Thrown || two.state === State.Thrown) return false;
  const sameLayer = a.layer !== 0 && a.layer === b.layer;
  return collides(a, sameLayer) && collides(b, sameLayer);
}

function overlapVertically(oneY: number, a: Pushbox, twoY: number, b: Pushbox): boolean {
  return oneY + a.bottom < twoY + b.top && twoY + b.bottom < oneY + a.top;
}

function stayInFront(fighter: Fighter): void {
  const { opponent } = fighter;
  if (isCornered(opponent) && (fighter.x - opponent.x) * fighter.side > 0) fighter.x = opponent.x;
}

function updateSides(one: Fighter, two: Fighter): void {
  if (one.x === two.x) return;
  one.side = Math.sign(two.x - one.x);
  two.side = -one.side;
}

function separate(one: Fighter, two: Fighter, overlap: number): void {
  let push = divide(overlap + 1, 2);
  if (isAirborne(one) || isAirborne(two)) {
    const speed = Math.abs(one.x - one.previousX) + Math.abs(two.x - two.previousX);
    push = Math.min(push, Math.max(SLIDE_OFF, speed));
  }
  one.x -= one.side * push;
  two.x -= two.side * push;
  // Whatever part of the push a wall stops is passed to the other fighter.
  const stoppedOne = keepInside(one);
  const stoppedTwo = keepInside(two);
  one.x -= stoppedTwo;
  two.x -= stoppedOne;
  keepInside(one);
  keepInside(two);
}

/** Keeps the fighters out of each other, and notes which side each is on. */
export function pushApart(match: Match): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  if (one.placed || two.placed) updateSides(one, two);
  one.placed = two.placed = one.placedX = two.placedX = 0;
  // A state forced on a fighter brings the other character's pushbox.
  const reach = 2 * Math.max(one.pushReach, two.pushReach);
  if ((two.x - one.x) * one.side > reach) return;
  const a = pushboxOf(one);
  const b = pushboxOf(two);
  if (!areSolid(one, a, two, b)) {
    updateSides(one, two);
    return;
  }
  stayInFront(one);
  stayInFront(two);
  const level = overlapVertically(one.y, a, two.y, b);
  // Fighters whose pushboxes overlapped vertically all tick cannot swap sides, however fast they met.
  if (!level || !overlapVertically(one.previousY, a, two.previousY, b)) updateSides(one, two);
  const gap = two.x + two.facing * b.offset - one.x - one.facing * a.offset;
  const overlap = a.halfWidth + b.halfWidth - gap * one.side;
  if (level && overlap > 0) separate(one, two, overlap);
}

import type { Rules } from '../definitions/rules.ts';
import { type Fighter, physiqueOf } from '../match.ts';
import { CM, clamp, divide } from '../units.ts';

/** How far from the arena's centre this fighter's centre can go. */
export function wallLimitOf(fighter: Fighter): number {
  return fighter.owner.match.rules.arena.wall - physiqueOf(fighter).pushboxes.stand.halfWidth;
}

/** Puts a fighter back inside the walls and returns how far it had gone past, along world x. */
export function keepInside(fighter: Fighter): number {
  if (Math.abs(fighter.x) < fighter.openFloor) return 0;
  const reach = wallLimitOf(fighter);
  const past = fighter.x - clamp(fighter.x, -reach, reach);
  fighter.x -= past;
  return past;
}

export function isAtWall(fighter: Fighter): boolean {
  return Math.abs(fighter.x) >= wallLimitOf(fighter);
}

/** The screen shows this much beyond two fighters who are as far apart as they can be. */
const SCREEN_MARGIN = 45 * CM;

/** Where the screen ends on one side (1 right, -1 left) when it is at its widest, with the fighters at these places. */
export function screenEdge({ arena }: Rules, oneX: number, twoX: number, side: number): number {
  const half = Math.min(arena.wall, divide(arena.maxDistance, 2) + SCREEN_MARGIN);
  return clamp(divide(oneX + twoX, 2), half - arena.wall, arena.wall - half) + side * half;
}

/** Whether a fighter can go no further from an opponent at `otherX`, because of a wall or the screen's edge. */
export function isAtEdge(fighter: Fighter, otherX: number): boolean {
  const { maxDistance, corner } = fighter.owner.match.rules.arena;
  return isCornered(fighter) || isAtWall(fighter) || Math.abs(fighter.x - otherX) >= maxDistance - corner;
}

/** Whether a fighter has its back to a wall. */
export function isCornered(fighter: Fighter): boolean {
  if (Math.abs(fighter.x) < fighter.openFloor) return false;
  return -fighter.side * fighter.x >= wallLimitOf(fighter) - fighter.owner.match.rules.arena.corner;
}

/**
 * How far a fighter must be pulled back for the two to stay within `maxDistance`. Each gives up its share of the ground
 * gained on this tick, teleports included, so one who stands still is never dragged.
 */
export function excessDistance(fighter: Fighter): number {
  const { opponent } = fighter;
  const from = fighter.previousX - fighter.placedX;
  const otherFrom = opponent.previousX - opponent.placedX;
  // A scenario may start further apart than the rule allows; they then cannot move further still.
  const allowed = Math.max(fighter.owner.match.rules.arena.maxDistance, Math.abs(from - otherFrom));
  const excess = Math.abs(fighter.x - opponent.x) - allowed;
  if (excess <= 0) return 0;
  const outwards = Math.sign(fighter.x - opponent.x);
  const mine = Math.max(0, (fighter.x - from) * outwards);
  const total = mine + Math.max(0, (otherFrom - opponent.x) * outwards);
  // The sign goes inside the division to avoid -0, which JavaScript engines allocate as a float.
  return divide(outwards * (excess * mine + total - 1), total);
}

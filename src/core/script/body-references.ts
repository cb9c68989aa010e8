import type { Body, Side } from '../match.ts';
import { LIMITS } from '../state/limits.ts';

// A reference to a body is an integer, relative to the player who holds it. 0 is nobody.

const OWN_FIGHTER = 1;
const OPPONENT = 2;
const FIRST_ENTITY = 3;
const SLOT_BITS = 7;
const SERIAL_MASK = 0xffffff;

export function referTo(side: Side, body: Body | undefined): number {
  if (!body) return 0;
  const foreign = body.owner.player !== side.player;
  if (body.isFighter) return foreign ? OPPONENT : OWN_FIGHTER;
  return ((body.serial & SERIAL_MASK) << SLOT_BITS) | (FIRST_ENTITY + body.slot + (foreign ? LIMITS.entities : 0));
}

/** Undefined once the entity has gone. */
export function bodyOf(side: Side, reference: number): Body | undefined {
  if (reference === OWN_FIGHTER) return side.fighter;
  if (reference === OPPONENT) return side.other.fighter;
  const slot = (reference & ((1 << SLOT_BITS) - 1)) - FIRST_ENTITY;
  if (slot < 0) return undefined;
  const entity = slot < LIMITS.entities ? side.entities[slot] : side.other.entities[slot - LIMITS.entities];
  return entity?.alive && (entity.serial & SERIAL_MASK) === reference >>> SLOT_BITS ? entity : undefined;
}

import { at } from '../../util/lists.ts';
import { anyWithin } from '../body/boxes.ts';
import type { Contact } from '../combat/contact.ts';
import type { Move } from '../definitions/move.ts';
import { addHitstop } from '../freeze.ts';
import type { Entity, Side } from '../match.ts';
import { enemyOf, kindOf, partnerMoveOf } from '../match.ts';
import { bodyOf } from '../script/body-references.ts';
import { ScriptDue } from '../state/fighter.ts';
import { brake, CM } from '../units.ts';

// A partner is an entity with a body like a fighter's. It does moves of its own, faces the enemy and flinches.

const FRICTION = 0.8 * CM;

/** An entity that is `like` a kind counts as that kind, and does its moves. */
export function isOfKind(entity: Entity, kind: number): boolean {
  return (
    entity.alive === 1 && !entity.spent && kindOf(entity).family === at(entity.owner.character.entities, kind).family
  );
}

export function firstOfKind(side: Side, kind: number): Entity | undefined {
  for (let slot = 0; slot < side.entityCount; slot++)
    if (isOfKind(at(side.entities, slot), kind)) return side.entities[slot];
  return undefined;
}

export function isIdle(partner: Entity): boolean {
  return !partner.performing && partner.stun === 0;
}

/** A partner of this kind that is free to start a move. */
export function readyPartner(side: Side, kind: number): Entity | undefined {
  for (let slot = 0; slot < side.entityCount; slot++) {
    const partner = at(side.entities, slot);
    if (isOfKind(partner, kind) && isIdle(partner)) return partner;
  }
  return undefined;
}

export function isPerforming(side: Side, move: Move): boolean {
  for (let slot = 0; slot < side.entityCount; slot++) if (partnerMoveOf(at(side.entities, slot)) === move) return true;
  return false;
}

export function startPartnerMove(partner: Entity, move: Move): void {
  partner.performing = 1;
  partner.move = move.index;
  // As for a free move, the tick tells one use from the next.
  partner.moveSerial = -1 - partner.owner.match.tick;
  partner.moveFrame = partner.spentHits = partner.spentOnSummons = partner.prorated = 0;
  partner.scriptDue |= ScriptDue.Move;
}

/** Ends a partner's hitstun or move when its time is up, and turns an idle one to the enemy. */
export function advancePartner(partner: Entity): void {
  if (partner.stun > 0) partner.stun--;
  if (partner.moveFrame >= (partnerMoveOf(partner)?.duration ?? 0)) partner.performing = partner.moveFrame = 0;
  if (isIdle(partner)) partner.facing = Math.sign(enemyOf(partner).x - partner.x) || partner.facing;
}

/** A partner on the floor slides to a stop. */
export function applyPartnerFriction(partner: Entity): void {
  const move = partnerMoveOf(partner);
  if (partner.y === 0 && !(move && anyWithin(move.noFriction, partner.moveFrame)))
    partner.vx = brake(partner.vx, FRICTION);
}

export function flinchPartner(partner: Entity, { numbers, direction, attack }: Contact): void {
  partner.performing = partner.moveFrame = 0;
  partner.scriptDue &= ~ScriptDue.Move;
  partner.stun = partner.stunLength = Math.max(1, numbers.hitstun + numbers.extraHitstun);
  partner.facing = -direction;
  // This speed, under friction, covers about the attack's pushback.
  const speed = Math.floor(Math.sqrt(2 * FRICTION * Math.abs(numbers.hitPushback)));
  partner.vx = attack.knockback ? 0 : Math.imul(direction * Math.sign(numbers.hitPushback), speed);
  addHitstop(partner, numbers.hitstop);
}

/** Whether a side has nothing under way: no script and no entity, other than partners who stand by. */
export function isAtRest(side: Side): boolean {
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.alive && (entity.performing || !kindOf(entity).isPartner)) return false;
  }
  for (let slot = 0; slot < side.threadCount; slot++) {
    const thread = at(side.threads, slot);
    const self = bodyOf(side, thread.self);
    const isPartners = self !== undefined && !self.isFighter && kindOf(self).isPartner;
    if (!isPartners && (thread.position !== 0 || slot === side.threadCount - 1)) return false;
  }
  return true;
}

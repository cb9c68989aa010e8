import { at } from '../../util/lists.ts';
import type { EntityKind } from '../definitions/character.ts';
import { type Cause, isFoiled } from '../effect/rolls.ts';
import { type Body, type Entity, emit, kindOf, type Match, type Side } from '../match.ts';
import { reportLimit } from '../script/report.ts';
import { Due } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';

/** How many of a kind's family are out. */
export function countOut(side: Side, kind: EntityKind): number {
  let out = 0;
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.alive && kindOf(entity).family === kind.family) out++;
  }
  return out;
}

export function hasRoomFor(side: Side, kind: EntityKind): boolean {
  return countOut(side, kind) < kind.limit;
}

function freeEntity(side: Side): Entity | undefined {
  for (let slot = 0; slot < side.entityCount; slot++) if (!at(side.entities, slot).alive) return side.entities[slot];
  return side.entityCount < LIMITS.entities ? side.entities[side.entityCount++] : undefined;
}

/** Makes an entity for `parent`'s player. It first moves on the next tick, and counts as `cause`'s move's. */
export function spawn(
  parent: Body,
  kind: EntityKind,
  x: number,
  y: number,
  facing = parent.facing,
  cause: Cause = parent,
): Entity | undefined {
  const side = parent.owner;
  if (!hasRoomFor(side, kind)) return undefined;
  const entity = freeEntity(side);
  if (!entity) {
    reportLimit(side.fighter, 'entities');
    return undefined;
  }
  entity.alive = entity.frame = entity.aimDue = 1;
  entity.scriptDue = Due.Start;
  entity.kind = kind.index;
  entity.serial = ++side.spawned;
  entity.move = cause.move;
  entity.moveSerial = cause.moveSerial;
  entity.x = entity.previousX = x;
  entity.y = entity.previousY = y;
  entity.facing = facing;
  entity.vx = facing * kind.speedX;
  entity.vy = kind.speedY;
  entity.hitsLeft = isFoiled(side.fighter, cause) ? 0 : kind.hits;
  entity.health = kind.health;
  entity.aggressive = kind.shooter?.aggressive ? 1 : 0;
  entity.variables.set(kind.variables);
  emit(entity, 'spawn').name = kind.id;
  return entity;
}

export function advanceEntities(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (!entity.alive || entity.frozen) continue;
      entity.frame++;
      if (entity.cooldown > 0) entity.cooldown--;
      if (entity.carried) continue;
      if (entity.stuck > 0 ? --entity.stuck === 0 : entity.frame >= kindOf(entity).lifetime) entity.spent = 1;
    }
  }
}

/** Removes the entities that last only until their owner is hit. */
export function dismissEntities(side: Side): void {
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.alive && kindOf(entity).endsWithHit) entity.spent ||= 1;
  }
}

/** Runs the last scripts of the entities that are about to leave. */
export function runFarewells(side: Side): void {
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.spent !== 1) continue;
    entity.spent = 2;
    side.run.begin(kindOf(entity).onVanish, entity, side.other.fighter, entity.move);
  }
}

export function hasFarewells(side: Side): boolean {
  for (let slot = 0; slot < side.entityCount; slot++)
    if (at(side.entities, slot).spent === 1) return side.character.reads;
  return false;
}

/** Entities leave only here, at the end of the tick, so none vanishes under a script or a contact. */
export function clearSpentEntities(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (!entity.spent) continue;
      emit(entity, 'vanish').name = kindOf(entity).id;
      entity.words.fill(0);
    }
    while (side.entityCount > 0 && !at(side.entities, side.entityCount - 1).alive) side.entityCount--;
  }
}

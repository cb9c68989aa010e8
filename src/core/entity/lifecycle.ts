import { at } from '../../util/lists.ts';
import type { EntityKind } from '../definitions/character.ts';
import { failedTechRoll, type MoveInstance } from '../effect/rolls.ts';
import { type Body, type Entity, emit, enemyOf, kindOf, type Match, type Side, teamOf } from '../match.ts';
import { reportLimit } from '../script/report-limit.ts';
import { FIRED, ScriptDue } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { NONE } from '../units.ts';
import { advancePartner } from './partner.ts';

/** How many entities of a kind's family are alive. */
export function countAlive(side: Side, kind: EntityKind): number {
  let out = 0;
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.alive && !entity.reflected && kindOf(entity).family === kind.family) out++;
  }
  return out;
}

export function hasRoomFor(side: Side, kind: EntityKind): boolean {
  return countAlive(side, kind) < kind.limit;
}

function freeEntity(side: Side): Entity | undefined {
  for (let slot = 0; slot < side.entityCount; slot++) if (!at(side.entities, slot).alive) return side.entities[slot];
  return side.entityCount < LIMITS.entities ? side.entities[side.entityCount++] : undefined;
}

/**
 * Spawns an entity for `parent`'s player. It first moves on the next tick, and belongs to the move instance `cause`.
 */
export function spawn(
  parent: Body,
  kind: EntityKind,
  x: number,
  y: number,
  facing = parent.facing,
  cause: MoveInstance = parent,
): Entity | undefined {
  const side = parent.owner;
  if (!hasRoomFor(side, kind)) return undefined;
  const entity = freeEntity(side);
  if (!entity) {
    reportLimit(side.fighter, 'entities');
    return undefined;
  }
  entity.alive = entity.frame = entity.aimDue = 1;
  entity.scriptDue = ScriptDue.Start;
  entity.kind = kind.index;
  entity.serial = ++side.spawned;
  entity.move = cause.move;
  entity.moveSerial = cause.moveSerial;
  entity.x = entity.previousX = x;
  entity.y = entity.previousY = y;
  entity.facing = facing;
  entity.vx = facing * kind.speedX;
  entity.vy = kind.speedY;
  entity.reflected = teamOf(parent) === side ? 0 : 1;
  const { fighter } = side;
  if (cause.move !== NONE && cause.move === fighter.move && cause.moveSerial === fighter.moveSerial)
    fighter.fired = FIRED;
  entity.hitsLeft = failedTechRoll(side.fighter, cause) ? 0 : kind.hits;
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
      if (kindOf(entity).isPartner) advancePartner(entity);
      if (entity.carried) continue;
      if (entity.stuck > 0 ? --entity.stuck === 0 : entity.frame >= kindOf(entity).lifetime) entity.spent = 1;
    }
  }
}

/** Removes the entities that last only until their owner is hit. */
export function removeEntitiesOnHit(side: Side): void {
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.alive && !entity.reflected && kindOf(entity).endsWithHit) entity.spent ||= 1;
  }
}

/** Runs `onVanish` for the entities that are about to be removed. */
export function runVanishScripts(side: Side): void {
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.spent !== 1) continue;
    entity.spent = 2;
    side.runner.begin(kindOf(entity).onVanish, entity, enemyOf(entity), entity.move);
  }
}

export function hasVanishScripts(side: Side): boolean {
  for (let slot = 0; slot < side.entityCount; slot++)
    if (at(side.entities, slot).spent === 1) return side.character.isScripted;
  return false;
}

/** Entities are removed only here, at the end of the tick, so no script or contact holds a freed one. */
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

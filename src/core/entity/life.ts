import type { EntityKind } from '../definitions/character.ts';
import { type Body, type Entity, emit, kindOf, type Match, type Side } from '../match.ts';
import { reportLimit } from '../script/report.ts';
import { LIMITS } from '../state/limits.ts';
import { at } from '../state/record.ts';

export function hasRoomFor(side: Side, kind: EntityKind): boolean {
  let out = 0;
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.alive && kindOf(entity).family === kind.family) out++;
  }
  return out < kind.limit;
}

function freeEntity(side: Side): Entity | undefined {
  for (let slot = 0; slot < side.entityCount; slot++) if (!at(side.entities, slot).alive) return side.entities[slot];
  return side.entityCount < LIMITS.entities ? side.entities[side.entityCount++] : undefined;
}

/** Makes an entity for `parent`'s player, facing the way `parent` does. It first moves on the next tick. */
export function spawn(parent: Body, kind: EntityKind, x: number, y: number): Entity | undefined {
  const side = parent.owner;
  if (!hasRoomFor(side, kind)) return undefined;
  const entity = freeEntity(side);
  if (!entity) {
    reportLimit(side.fighter, 'entities');
    return undefined;
  }
  entity.alive = entity.frame = entity.scriptDue = 1;
  entity.kind = kind.index;
  entity.serial = ++side.spawned;
  entity.move = parent.move;
  entity.moveSerial = parent.moveSerial;
  entity.x = entity.previousX = x;
  entity.y = entity.previousY = y;
  entity.facing = parent.facing;
  entity.vx = parent.facing * kind.speedX;
  entity.vy = kind.speedY;
  entity.hitsLeft = kind.hits;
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
    }
  }
}

/** Entities leave only here, at the end of the tick, so none vanishes under a script or a contact. */
export function clearSpentEntities(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (!entity.alive || !(entity.spent || entity.frame >= kindOf(entity).lifetime)) continue;
      emit(entity, 'vanish').name = kindOf(entity).id;
      entity.words.fill(0);
    }
    while (side.entityCount > 0 && !at(side.entities, side.entityCount - 1).alive) side.entityCount--;
  }
}

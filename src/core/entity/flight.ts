import { at } from '../../util/lists.ts';
import { anyWithin, collectHurtboxes, crossed, overlaps } from '../body/boxes.ts';
import { takeKnockback } from '../body/knockback.ts';
import { screenEdge } from '../body/walls.ts';
import type { Box } from '../definitions/attack.ts';
import type { EntityKind } from '../definitions/character.ts';
import { hasOldBehaviour } from '../definitions/edition.ts';
import { type Entity, emit, kindOf, type Match, partnerMoveOf, teamOf } from '../match.ts';
import { ScriptDue } from '../state/fighter.ts';
import { CM, clamp, divide, scale } from '../units.ts';
import { takeAim } from './aim.ts';
import { applyPartnerFriction, isIdle } from './partner.ts';
import { runShooter } from './shooter.ts';

/** How far past a wall, or out of both fighters' view, an entity flies before it is gone. */
const MARGIN = 120 * CM;
/** On each tick a follower closes the gap to its target position by one part in this many. */
const FOLLOW_EASE = 6;
const MAX_SPEED = 1000 * CM;

function isOutOfPlay(entity: Entity): boolean {
  const { fighter, match } = teamOf(entity);
  const { wall, ceiling, maxDistance } = match.rules.arena;
  const farthest = Math.max(Math.abs(entity.x - fighter.x), Math.abs(entity.x - fighter.opponent.x));
  const isBetween = (entity.x - fighter.x) * (entity.x - fighter.opponent.x) <= 0;
  const isOutOfBounds = entity.y < 0 || entity.y > 2 * ceiling || Math.abs(entity.x) > wall + MARGIN;
  return isOutOfBounds || (!isBetween && farthest > maxDistance + 2 * MARGIN && entity.vx * (entity.x - fighter.x) > 0);
}

/** Handles hitting a wall or the floor: it ricochets while it has bounces left, then sticks, rests or is removed. */
function collide(entity: Entity, atWall: boolean, atFloor: boolean): void {
  const kind = kindOf(entity);
  if (entity.bounces < kind.bounces) {
    entity.bounces++;
    if (atWall) entity.vx = -scale(entity.vx, kind.bounciness);
    if (atFloor) entity.vy = -scale(entity.vy, kind.bounciness);
    entity.facing = Math.sign(entity.vx) || entity.facing;
    entity.scriptDue |= ScriptDue.Bounce;
    emit(entity, 'ricochet').name = kind.id;
  } else if (kind.remainTime > 0) {
    entity.stuck = kind.remainTime;
    entity.scriptDue |= ScriptDue.Stick;
  } else if (kind.rests) {
    entity.vx = 0;
    if (atFloor) entity.vy = 0;
  } else {
    entity.spent = 1;
  }
}

const hurtboxes: Box[] = [];

/** A shot that met the opponent on its way to a wall, the floor or the end of play hits before it stops there. */
function hitsFirst(shot: Entity): boolean {
  const { match, other } = teamOf(shot);
  if (shot.hitsLeft === 0 || shot.cooldown > 0 || hasOldBehaviour(match.rules, 'shotsCollideFirst')) return false;
  const count = collectHurtboxes(other.fighter, hurtboxes);
  for (const box of kindOf(shot).boxes) {
    for (let index = 0; index < count; index++) {
      const hurtbox = at(hurtboxes, index);
      if (overlaps(shot, box, other.fighter, hurtbox) || crossed(shot, box, other.fighter, hurtbox)) return true;
    }
  }
  return false;
}

function follow(entity: Entity, { x, y, speed }: NonNullable<EntityKind['follow']>): void {
  const { fighter } = entity.owner;
  const step = divide(fighter.x + fighter.facing * x - entity.x, FOLLOW_EASE);
  entity.x += speed > 0 ? clamp(step, -speed, speed) : step;
  // A partner with weight keeps to the floor while its owner jumps.
  const { isPartner, gravity } = kindOf(entity);
  if (!isPartner || gravity === 0) entity.y += divide(fighter.y + y - entity.y, FOLLOW_EASE);
}

/** The entity's wall on one side: 1 right, -1 left. */
function wallOf(entity: Entity, side: number): number {
  const { rules, fighters } = entity.owner.match;
  return kindOf(entity).staysOnScreen ? screenEdge(rules, fighters[0].x, fighters[1].x, side) : side * rules.arena.wall;
}

function isWeightless(entity: Entity): boolean {
  const move = partnerMoveOf(entity);
  return move !== undefined && anyWithin(move.noGravity, entity.moveFrame);
}

function moveEntity(entity: Entity): void {
  const kind = kindOf(entity);
  if (entity.carried) {
    entity.stepX = entity.stepY = 0;
    return;
  }
  entity.x += entity.stepX + takeKnockback(entity);
  entity.y += entity.stepY;
  entity.stepX = entity.stepY = 0;
  if (entity.frame === 1 || entity.stuck > 0) return;
  entity.x += entity.vx;
  entity.y += entity.vy;
  if (kind.follow && isIdle(entity)) follow(entity, kind.follow);
  const left = wallOf(entity, -1);
  const right = wallOf(entity, 1);

  const isSolid = kind.bounces > 0 || kind.remainTime > 0 || kind.rests;
  const atWall = isSolid && (entity.vx > 0 ? entity.x >= right : entity.vx < 0 && entity.x <= left);
  const atFloor = isSolid && entity.y <= 0 && entity.vy < 0;
  if (isSolid) {
    entity.x = clamp(entity.x, left, right);
    entity.y = Math.max(0, entity.y);
  }
  if (atWall || atFloor) {
    const wasThere = (atWall && entity.previousX === entity.x) || (atFloor && entity.previousY === 0);
    if (wasThere || !hitsFirst(entity)) collide(entity, atWall, atFloor);
  } else if (entity.y > 0 && !isWeightless(entity)) entity.vy = clamp(entity.vy - kind.gravity, -MAX_SPEED, MAX_SPEED);
  if (kind.isPartner) applyPartnerFriction(entity);
  const hasLaterHits = entity.hitsLeft > 1 && !kind.pierces;
  if (!isSolid && isOutOfPlay(entity) && !(hasLaterHits && hitsFirst(entity))) entity.spent = 1;
}

/** Everything moves before anything aims, so neither player's shots see the newer positions. */
export function moveEntities(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (entity.alive && !entity.frozen) moveEntity(entity);
    }
  }
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++)
      if (at(side.entities, slot).alive && !at(side.entities, slot).frozen) runShooter(at(side.entities, slot));
  }
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++)
      if (at(side.entities, slot).aimDue) takeAim(at(side.entities, slot));
  }
}

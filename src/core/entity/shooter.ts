import { at } from '../../util/lists.ts';
import { isInHitReaction } from '../action/states.ts';
import { Stat } from '../definitions/effect.ts';
import { scaleByStat } from '../effect/stats.ts';
import { type Entity, kindOf } from '../match.ts';
import { PERMILLE, TICKS_PER_SECOND } from '../units.ts';
import { closestEnemy } from './aim.ts';
import { spawn } from './lifecycle.ts';

/** `shotProgress` rises by the attack speed on each tick, and a shot is fired when it reaches this. */
export const SHOT_READY = TICKS_PER_SECOND * PERMILLE;

/** Times and fires an entity's automatic shots. */
export function runShooter(entity: Entity): void {
  const { shooter } = kindOf(entity);
  if (!shooter || entity.spent) return;
  const { fighter, character } = entity.owner;
  const ownerIsStill = fighter.x === fighter.previousX && fighter.y === fighter.previousY && !isInHitReaction(fighter);
  if (!entity.aggressive || !(shooter.hitAndRun || ownerIsStill)) {
    entity.shotProgress = 0;
    return;
  }
  entity.facing = Math.sign(closestEnemy(entity).x - entity.x) || entity.facing;
  entity.shotProgress += scaleByStat(shooter.attackSpeed, fighter, Stat.attack_speed);
  if (entity.shotProgress < SHOT_READY) return;
  entity.shotProgress = 0;
  spawn(entity, at(character.entities, shooter.projectile), entity.x + entity.facing * shooter.x, entity.y + shooter.y);
}

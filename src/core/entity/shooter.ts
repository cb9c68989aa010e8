import { at } from '../../util/lists.ts';
import { isReeling } from '../action/states.ts';
import { Stat } from '../definitions/effect.ts';
import { byStat } from '../effect/stats.ts';
import { type Entity, kindOf } from '../match.ts';
import { PERMILLE, TICKS_PER_SECOND } from '../units.ts';
import { closestEnemy } from './aim.ts';
import { spawn } from './life.ts';

/** `drawn` rises by the attack speed, in permille of shots a second, until it reaches this. */
export const FULL_DRAW = TICKS_PER_SECOND * PERMILLE;

/** Draws and looses an entity's automatic shots. */
export function runShooter(entity: Entity): void {
  const { shooter } = kindOf(entity);
  if (!shooter || entity.spent) return;
  const { fighter, character } = entity.owner;
  const ownerIsStill = fighter.x === fighter.previousX && fighter.y === fighter.previousY && !isReeling(fighter);
  if (!entity.aggressive || !(shooter.hitAndRun || ownerIsStill)) {
    entity.drawn = 0;
    return;
  }
  entity.facing = Math.sign(closestEnemy(entity).x - entity.x) || entity.facing;
  entity.drawn += byStat(shooter.attackSpeed, fighter, Stat.attack_speed);
  if (entity.drawn < FULL_DRAW) return;
  entity.drawn = 0;
  spawn(entity, at(character.entities, shooter.projectile), entity.x + entity.facing * shooter.x, entity.y + shooter.y);
}

import { at } from '../../util/lists.ts';
import type { Attack } from '../definitions/attack.ts';
import type { Body } from '../match.ts';
import { attackByCode, attackCode } from '../match.ts';
import { scale } from '../units.ts';

/** The attack whose knockback curve a body is following, if any. */
export function knockbackAttackOf(body: Body): Attack | undefined {
  return body.knockPower === 0 ? undefined : attackByCode(body.owner.other, body.knockAttack);
}

export function startKnockback(body: Body, attack: Attack, direction: number, isReflected: boolean): void {
  body.knockPower = direction * (attack.knockback?.power ?? 0);
  body.knockAttack = attackCode(attack, isReflected);
  body.knockTick = body.knockCollided = 0;
}

/** Advances the knockback curve and returns this tick's distance. */
export function takeKnockback(body: Body): number {
  const ratios = knockbackAttackOf(body)?.knockback?.ratios;
  if (ratios && body.knockTick < ratios.length) return scale(body.knockPower, at(ratios, body.knockTick++));
  body.knockPower = 0;
  return 0;
}

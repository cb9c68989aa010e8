import { at } from '../../util/lists.ts';
import { collectHurtboxes, overlaps } from '../body/boxes.ts';
import { knockbackAttackOf } from '../body/knockback.ts';
import { AttackKind, type Box, Typing } from '../definitions/attack.ts';
import { type Body, bodyAt, type Fighter, type Match, teamOf } from '../match.ts';
import type { DamageRequest } from '../script/runner.ts';
import { State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { divide, NONE } from '../units.ts';
import { canReach, invincibilityOf, partnerInvincibilityOf } from './can-hit.ts';
import { addContact } from './detect-contacts.ts';

// Damage from scripts, effects and knockback collisions rather than a hitbox. It is judged like any other contact.

const boxes: Box[] = [];
const others: Box[] = [];

function reaches(request: DamageRequest, victim: Fighter, flinches: boolean): boolean {
  if (flinches) return canReach(request.attack, request.kind, undefined, false, victim);
  // Invincibility does not stop damage to a throw's victim, true damage, or damage from a status or an earlier hit.
  if (victim.state === State.Thrown || request.attack.typing === Typing.True || request.ignoresInvincibility)
    return true;
  return (invincibilityOf(victim) & request.kind) === 0;
}

function addRequest(request: DamageRequest): void {
  const { attacker, victim, attack } = request;
  const isEnemy = victim.owner !== teamOf(attacker);
  // A throw's victim takes the damage but does not flinch, which would end the throw.
  const flinches = attack.flinches && isEnemy && !(victim.isFighter && victim.state === State.Thrown);
  if (
    victim.isFighter
      ? !reaches(request, victim, flinches)
      : victim.health === 0 || partnerInvincibilityOf(victim) & request.kind
  )
    return;
  const contact = addContact(attacker, victim, attack, NONE, request.move);
  const box = collectHurtboxes(victim, boxes) > 0 ? at(boxes, 0) : undefined;
  contact.scripted = true;
  contact.flinches = flinches;
  contact.usesAttackerStats = request.usesAttackerStats && isEnemy;
  contact.kind = request.kind;
  contact.amount = request.amount;
  contact.posture = request.posture;
  contact.damageType = request.damageType;
  contact.direction = Math.sign(victim.x - request.fromX) || contact.direction;
  contact.y += box ? divide(box.bottom + 2 * box.top, 3) : 0;
  if (attack.source !== '') contact.move = attack.source;
}

/** Turns the damage that scripts have asked for into contacts. */
export function addScriptedDamage(match: Match): void {
  if (match.sides[0].runner.damageRequests.count + match.sides[1].runner.damageRequests.count === 0) return;
  // Damage to the enemy goes before self-damage, so the order on each victim is the same for both players.
  for (let onSelf = 0; onSelf <= 1 && match.round.phase === RoundPhase.Fight; onSelf++) {
    for (const side of match.sides) {
      const requests = side.runner.damageRequests;
      for (let index = 0; index < requests.count; index++) {
        if (Number(requests.at(index).victim.owner === side) === onSelf) addRequest(requests.at(index));
      }
    }
  }
  match.sides[0].runner.damageRequests.count = match.sides[1].runner.damageRequests.count = 0;
}

function touches(knocked: Body, other: Body): boolean {
  const count = collectHurtboxes(knocked, boxes);
  const otherCount = collectHurtboxes(other, others);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < otherCount; b++) if (overlaps(knocked, at(boxes, a), other, at(others, b))) return true;
  }
  return false;
}

/** A body that is knocked into one of its own side damages it, once. */
export function detectKnockbackCollisions(match: Match): void {
  for (const side of match.sides) {
    for (let slot = NONE; side.entityCount > 0 && slot < side.entityCount; slot++) {
      const knocked = bodyAt(side, slot);
      const impact =
        knocked.knockCollided || knocked.knockTick === 0 ? undefined : knockbackAttackOf(knocked)?.knockback?.impact;
      for (let next = NONE; impact && next < side.entityCount; next++) {
        const other = bodyAt(side, next);
        if (other === knocked || other.health === 0 || !touches(knocked, other)) continue;
        knocked.knockCollided = 1;
        side.other.runner.requestDamage(side.other.fighter, other, impact, impact.numbers.damage, knocked.x).kind =
          AttackKind.Strike;
      }
    }
  }
}

import { at } from '../../util/lists.ts';
import { collectHurtboxes, overlaps } from '../body/boxes.ts';
import { knockedBy } from '../body/knockback.ts';
import { AttackKind, type Box, Typing } from '../definitions/attack.ts';
import { type Body, bodyAt, type Fighter, type Match } from '../match.ts';
import type { Blow } from '../script/run.ts';
import { State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { divide, NONE } from '../units.ts';
import { addContact } from './gather.ts';
import { canReach, invincibilityOf } from './reach.ts';

// Damage that comes from scripts, effects and flying bodies, not from a hitbox. It goes through the same judge.

const boxes: Box[] = [];
const others: Box[] = [];

function reaches(blow: Blow, victim: Fighter, flinches: boolean): boolean {
  if (flinches) return canReach(blow.attack, blow.kind, undefined, false, victim);
  // A thrower may wound whoever it holds, and nobody dodges what is already on them.
  if (victim.state === State.Thrown || blow.attack.typing === Typing.True || blow.isInner) return true;
  return (invincibilityOf(victim) & blow.kind) === 0;
}

function addBlow(blow: Blow): void {
  const { attacker, victim, attack } = blow;
  const isEnemy = victim.owner !== attacker.owner;
  // Someone in a throw takes the damage, but nothing may tear them out of it.
  const flinches = attack.flinches && isEnemy && !(victim.isFighter && victim.state === State.Thrown);
  if (victim.isFighter ? !reaches(blow, victim, flinches) : victim.health === 0) return;
  const contact = addContact(attacker, victim, attack, NONE, blow.move);
  const box = collectHurtboxes(victim, boxes) > 0 ? at(boxes, 0) : undefined;
  contact.scripted = true;
  contact.flinches = flinches;
  contact.isOwn = blow.isOwn && isEnemy;
  contact.kind = blow.kind;
  contact.amount = blow.amount;
  contact.posture = blow.posture;
  contact.damageType = blow.damageType;
  contact.direction = Math.sign(victim.x - blow.fromX) || contact.direction;
  contact.y += box ? divide(box.bottom + 2 * box.top, 3) : 0;
  if (attack.source !== '') contact.move = attack.source;
}

/** Turns the damage that scripts have asked for into contacts. */
export function addScriptedBlows(match: Match): void {
  if (match.sides[0].run.blows.count + match.sides[1].run.blows.count === 0) return;
  // Blows on the enemy go before blows on oneself, so that neither player's come first for either victim.
  for (let onSelf = 0; onSelf <= 1 && match.round.phase === RoundPhase.Fight; onSelf++) {
    for (const side of match.sides) {
      const { blows } = side.run;
      for (let index = 0; index < blows.count; index++) {
        if (Number(blows.at(index).victim.owner === side) === onSelf) addBlow(blows.at(index));
      }
    }
  }
  match.sides[0].run.blows.count = match.sides[1].run.blows.count = 0;
}

function touches(flier: Body, other: Body): boolean {
  const count = collectHurtboxes(flier, boxes);
  const otherCount = collectHurtboxes(other, others);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < otherCount; b++) if (overlaps(flier, at(boxes, a), other, at(others, b))) return true;
  }
  return false;
}

/** A body that is knocked into one of its own side damages it, once. */
export function gatherCollisions(match: Match): void {
  for (const side of match.sides) {
    for (let slot = NONE; side.entityCount > 0 && slot < side.entityCount; slot++) {
      const flier = bodyAt(side, slot);
      const impact = flier.knockSpent || flier.knockTick === 0 ? undefined : knockedBy(flier)?.knockback?.impact;
      for (let next = NONE; impact && next < side.entityCount; next++) {
        const other = bodyAt(side, next);
        if (other === flier || other.health === 0 || !touches(flier, other)) continue;
        flier.knockSpent = 1;
        side.other.run.strike(side.other.fighter, other, impact, impact.numbers.damage, flier.x).kind =
          AttackKind.Strike;
      }
    }
  }
}

import { isInHitReaction } from '../action/states.ts';
import { startKnockback } from '../body/knockback.ts';
import { AttackKind, WEIGHT_NAMES } from '../definitions/attack.ts';
import { removeEntitiesOnHit } from '../entity/lifecycle.ts';
import { flinchPartner } from '../entity/partner.ts';
import { addHitstop } from '../freeze.ts';
import { drainGuard } from '../gauge/meter-and-guard.ts';
import { attackCode, type Entity, type Fighter, isAirborne, kindOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { NONE, PERMILLE, scale } from '../units.ts';
import { isAutoguarding } from './blocking.ts';
import { invincibilityOf } from './can-hit.ts';
import { type Contact, emitContact, isReflected } from './contact.ts';
import { outgoingDamage, takeDamage } from './damage.ts';
import { enterBlockstun, enterHitstun } from './reactions.ts';

// What a judged contact does to its defender.

const SUPER_WEIGHT = WEIGHT_NAMES.indexOf('super');

function baseDamage(contact: Contact): number {
  return scale(contact.numbers.damage, PERMILLE + contact.numbers.damageBonus);
}

function recordAttack(contact: Contact, defender: Fighter, damage: number): void {
  const attacker = contact.team.fighter;
  const move = contact.moveIndex === NONE ? undefined : contact.attacker.owner.character.moves[contact.moveIndex];
  attacker.given = defender.taken = attackCode(contact.attack, isReflected(contact));
  attacker.givenInSuper = defender.takenInSuper =
    move?.type === 'super' || contact.attack.weight === SUPER_WEIGHT ? 1 : 0;
  attacker.givenDamage = defender.takenDamage = damage;
  attacker.givenKind = defender.takenKind = contact.kind;
}

function applyHitstop(contact: Contact, ticks: number, attackerTicks: number): void {
  addHitstop(contact.attacker, attackerTicks === NONE ? ticks : attackerTicks);
  addHitstop(contact.defender, ticks);
}

/** Damage and hitstun scaling: a new attack uses the combo's current scales, then lowers them for the next. */
function prorate(victim: Fighter, contact: Contact): void {
  const { combo } = victim;
  const { numbers } = contact;
  const first = combo.hits === 0;
  combo.sharedDamageScale = combo.damageScale;
  combo.sharedHitstunScale = combo.hitstunScale;
  combo.damageScale = scale(combo.damageScale, first ? numbers.damageFirst : numbers.damageNext);
  combo.hitstunScale = scale(combo.hitstunScale, first ? numbers.hitstunFirst : numbers.hitstunNext);
  if (!first && (isAirborne(victim) || victim.state === State.Down)) combo.juggle += numbers.juggleCost;
}

export function applyHit(contact: Contact, victim: Fighter): void {
  const { combo } = victim;
  const { numbers } = contact;
  if (!contact.continues) prorate(victim, contact);
  const base = baseDamage(contact);
  const scaled = numbers.ignoresDamageScale ? base : scale(base, combo.sharedDamageScale);
  const damage = takeDamage(contact, victim, Math.max(scaled, Math.min(base, numbers.minDamage)));
  const stun = numbers.hitstun + numbers.extraHitstun;
  const scaledStun = numbers.ignoresHitstunScale ? stun : scale(stun, combo.sharedHitstunScale);

  enterHitstun(victim, contact, Math.max(1, scaledStun, numbers.minHitstun));
  drainPosture(contact, victim);
  if (combo.hits++ === 0) combo.since = victim.owner.match.tick;
  combo.damage += damage;
  removeEntitiesOnHit(victim.owner);
  recordAttack(contact, victim, damage);
  applyHitstop(contact, numbers.hitstop, numbers.attackerHitstop);
  const event = emitContact(contact, contact.attack.kind === AttackKind.Throw ? 'slam' : 'hit');
  event.damage = damage;
  event.combo = combo.hits;
}

function breakGuard(defender: Fighter, contact: Contact): void {
  enterBlockstun(defender, contact, true);
  emitContact(contact, 'guard_break');
}

/**
 * A script's posture damage drains the guard gauge without a block. It cannot break the guard of a victim who is in a
 * hit reaction or invincible.
 */
function drainPosture(contact: Contact, victim: Fighter): void {
  if (victim.guard === 0 || !drainGuard(victim, contact.posture)) return;
  if (isInHitReaction(victim) || invincibilityOf(victim) & contact.kind) victim.guard = 1;
  else breakGuard(victim, contact);
}

export function applyBlock(contact: Contact, defender: Fighter): void {
  const { numbers } = contact;
  const damage = takeDamage(contact, defender, numbers.chip, true);
  const broken = drainGuard(defender, numbers.postureDamage);
  if (!broken && !isAutoguarding(defender)) enterBlockstun(defender, contact, false);
  recordAttack(contact, defender, damage);
  applyHitstop(contact, numbers.blockstop, numbers.attackerBlockstop);
  emitContact(contact, 'block').damage = damage;
  if (broken) breakGuard(defender, contact);
}

export function applyArmorHit(contact: Contact, defender: Fighter): void {
  const damage = takeDamage(contact, defender, baseDamage(contact));
  recordAttack(contact, defender, damage);
  applyHitstop(contact, contact.numbers.hitstop, contact.numbers.attackerHitstop);
  emitContact(contact, 'armor').damage = damage;
}

/** Damage that causes no stun. It adds to a combo's total without being one of its hits. */
export function applyPlainDamage(contact: Contact, victim: Fighter): void {
  const damage = takeDamage(contact, victim, baseDamage(contact));
  drainPosture(contact, victim);
  if (victim.combo.hits > 0) victim.combo.damage += damage;
  const event = emitContact(contact, 'damage');
  event.damage = damage;
  event.name = victim.owner === contact.team ? 'self' : '';
}

export function applySummonHit(contact: Contact, summon: Entity): void {
  contact.damage = outgoingDamage(baseDamage(contact), contact);
  contact.killed = summon.health > 0 && contact.damage >= summon.health;
  summon.health = Math.max(0, summon.health - contact.damage);
  if (summon.health === 0) summon.spent ||= 1;
  if (summon.owner !== contact.team) startKnockback(summon, contact.attack, contact.direction, isReflected(contact));
  if (contact.flinches && kindOf(summon).isPartner) flinchPartner(summon, contact);
  const event = emitContact(contact, 'damage');
  event.damage = contact.damage;
  event.name = kindOf(summon).id;
}

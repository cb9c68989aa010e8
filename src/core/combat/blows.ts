import { isReeling } from '../action/states.ts';
import { startKnockback } from '../body/knockback.ts';
import { AttackKind } from '../definitions/attack.ts';
import { dismissEntities } from '../entity/life.ts';
import { addHitstop } from '../freeze.ts';
import { type Entity, type Fighter, isAirborne, kindOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { PERMILLE, scale } from '../units.ts';
import { isAutoguarding } from './blocking.ts';
import { type Contact, report } from './contact.ts';
import { dealt, wound } from './damage.ts';
import { drainGuard } from './gauges.ts';
import { invincibilityOf } from './reach.ts';
import { brace, reel } from './reactions.ts';

// What a judged contact does to its defender.

function baseDamage(contact: Contact): number {
  return scale(contact.numbers.damage, PERMILLE + contact.numbers.damageBonus);
}

function record(contact: Contact, defender: Fighter, damage: number): void {
  const attacker = contact.attacker.owner.fighter;
  attacker.given = defender.taken = contact.attack.index;
  attacker.givenDamage = defender.takenDamage = damage;
  attacker.givenKind = defender.takenKind = contact.kind;
}

function stop(contact: Contact, ticks: number): void {
  addHitstop(contact.attacker, ticks);
  addHitstop(contact.defender, ticks);
}

/** A new attack takes the combo's scales as they are, and only then lowers them for the next. */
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

export function landHit(contact: Contact, victim: Fighter): void {
  const { combo } = victim;
  const { numbers } = contact;
  if (!contact.continues) prorate(victim, contact);
  const base = baseDamage(contact);
  const scaled = numbers.ignoresDamageScale ? base : scale(base, combo.sharedDamageScale);
  const damage = wound(contact, victim, Math.max(scaled, Math.min(base, numbers.minDamage)));
  const stun = numbers.hitstun + numbers.extraHitstun;
  const scaledStun = numbers.ignoresHitstunScale ? stun : scale(stun, combo.sharedHitstunScale);

  reel(victim, contact, Math.max(1, scaledStun, numbers.minHitstun));
  drainPosture(contact, victim);
  combo.hits++;
  combo.damage += damage;
  dismissEntities(victim.owner);
  record(contact, victim, damage);
  stop(contact, numbers.hitstop);
  const event = report(contact, contact.attack.kind === AttackKind.Throw ? 'slam' : 'hit');
  event.damage = damage;
  event.combo = combo.hits;
}

function breakGuard(defender: Fighter, contact: Contact): void {
  brace(defender, contact, true);
  report(contact, 'guard_break');
}

/** A script's posture damage needs no block. The last point holds while its victim is reeling or out of reach. */
function drainPosture(contact: Contact, victim: Fighter): void {
  if (victim.guard === 0 || !drainGuard(victim, contact.posture)) return;
  if (isReeling(victim) || invincibilityOf(victim) & contact.kind) victim.guard = 1;
  else breakGuard(victim, contact);
}

export function landBlock(contact: Contact, defender: Fighter): void {
  const { numbers } = contact;
  const damage = wound(contact, defender, numbers.chip, true);
  const broken = drainGuard(defender, numbers.postureDamage);
  if (!broken && !isAutoguarding(defender)) brace(defender, contact, false);
  record(contact, defender, damage);
  stop(contact, numbers.blockstop);
  report(contact, 'block').damage = damage;
  if (broken) breakGuard(defender, contact);
}

export function landOnArmor(contact: Contact, defender: Fighter): void {
  const damage = wound(contact, defender, baseDamage(contact));
  record(contact, defender, damage);
  stop(contact, contact.numbers.hitstop);
  report(contact, 'armor').damage = damage;
}

/** Damage that causes no stun. It adds to a combo's total without being one of its hits. */
export function landPlain(contact: Contact, victim: Fighter): void {
  const damage = wound(contact, victim, baseDamage(contact));
  drainPosture(contact, victim);
  if (victim.combo.hits > 0) victim.combo.damage += damage;
  const event = report(contact, 'damage');
  event.damage = damage;
  event.name = victim.owner === contact.attacker.owner ? 'self' : '';
}

export function landOnSummon(contact: Contact, summon: Entity): void {
  contact.damage = dealt(baseDamage(contact), contact);
  contact.killed = summon.health > 0 && contact.damage >= summon.health;
  summon.health = Math.max(0, summon.health - contact.damage);
  if (summon.health === 0) summon.spent ||= 1;
  if (summon.owner !== contact.attacker.owner) startKnockback(summon, contact.attack, contact.direction);
  const event = report(contact, 'damage');
  event.damage = contact.damage;
  event.name = kindOf(summon).id;
}

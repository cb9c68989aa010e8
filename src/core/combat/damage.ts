import { type Attack, AttackKind, Typing } from '../definitions/attack.ts';
import { AREA_DAMAGE, Stat, TRIGGERS } from '../definitions/effect.ts';
import { scaleByStat } from '../effect/stats.ts';
import { leaveGreyHealth } from '../gauge/grey-health.ts';
import { gainMeter } from '../gauge/meter-and-guard.ts';
import type { Fighter } from '../match.ts';
import { RoundPhase } from '../state/match.ts';
import { divide, PERMILLE, scale } from '../units.ts';
import type { Contact } from './contact.ts';

function afterResistance(amount: number, contact: Contact, defender: Fighter): number {
  const types = (1 << contact.damageType) | (contact.attack.area ? AREA_DAMAGE : 0);
  if (defender.immune & types) return 0;
  let damage = scaleByStat(amount, defender, Stat.damage_taken);
  if (defender.vulnerable & types) damage *= 2;
  if (defender.resistant & types) damage = divide(damage, 2);
  return contact.kind === AttackKind.Projectile ? scale(damage, PERMILLE - defender.cover) : damage;
}

/** `amount` scaled by the attacker's damage stat. */
export function outgoingDamage(amount: number, contact: Contact): number {
  return contact.usesAttackerStats ? scaleByStat(amount, contact.team.fighter, Stat.damage) : amount;
}

function cannotKill(attack: Attack, isChip: boolean, defender: Fighter): boolean {
  return !attack.lethal || (isChip && !defender.owner.match.rules.chipKo);
}

/**
 * Applies resistance, then the overshield, then health, and returns what those two lost. Once a round is decided, no
 * damage is taken.
 */
export function takeDamage(contact: Contact, defender: Fighter, amount: number, isChip = false): number {
  const { attack } = contact;
  const { match } = defender.owner;
  if (match.round.phase !== RoundPhase.Fight) return 0;
  const raw = outgoingDamage(amount, contact);
  const damage = attack.typing === Typing.True ? raw : afterResistance(raw, contact, defender);
  const shielded = attack.typing === Typing.Physical ? Math.min(damage, defender.overshield) : 0;
  const isNonLethal = cannotKill(attack, isChip, defender);
  const lost = isNonLethal ? Math.min(damage - shielded, Math.max(0, defender.health - 1)) : damage - shielded;
  contact.killed = defender.health > 0 && lost >= defender.health;
  contact.damage = shielded + lost;
  defender.overshield -= shielded;
  defender.health = Math.max(0, defender.health - lost);
  leaveGreyHealth(defender, contact, lost);
  gainMeter(defender, scale(lost, match.rules.meter.damageTaken));
  if (contact.damage > 0) defender.triggered |= TRIGGERS.damaged;
  if (contact.killed) defender.triggered |= TRIGGERS.no_health;
  return contact.damage;
}

import { type Contact, VERDICT_TRAITS, Verdict } from '../combat/contact.ts';
import type { GreyHealth } from '../definitions/gauge.ts';
import type { Fighter } from '../match.ts';
import { RoundPhase } from '../state/match.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { divide, NONE, scale, TICKS_PER_SECOND } from '../units.ts';

// Grey health is the part of a fighter's lost health that can come back.

function shareOf(contact: Contact, { hit, block, armor }: GreyHealth): number {
  if (contact.numbers.recoverable !== NONE) return contact.numbers.recoverable;
  if (contact.verdict === Verdict.Block) return block;
  if (contact.verdict === Verdict.Armor) return armor;
  return contact.flinches ? hit : 0;
}

/** Call once `lost` has been taken off the fighter's health. */
export function leaveGreyHealth(fighter: Fighter, contact: Contact, lost: number): void {
  const rules = fighter.character.greyHealth;
  const startsCombo = VERDICT_TRAITS[contact.verdict].isHit && contact.flinches && fighter.combo.hits === 0;
  const kept = startsCombo && rules.lostOnHit ? 0 : fighter.greyHealth;
  const grey = kept + scale(lost, shareOf(contact, rules));
  fighter.greyHealth = fighter.health === 0 ? 0 : Math.min(grey, fighter.character.health - fighter.health);
  fighter.greyDelay = fighter.greyHealth > 0 ? rules.delay : 0;
}

/** Turns up to `amount` of grey health back into health. A negative amount is lost for good. */
export function recoverHealth(fighter: Fighter, amount: number): void {
  if (fighter.owner.match.round.phase !== RoundPhase.Fight) return;
  const taken = Math.min(Math.abs(amount), fighter.greyHealth);
  fighter.greyHealth -= taken;
  if (amount > 0) fighter.health += taken;
}

export function regainGreyHealth(fighter: Fighter): void {
  if (fighter.greyHealth === 0 || hasTrait(fighter.state, Trait.HitReaction | Trait.GuardStun)) return;
  if (fighter.greyDelay > 0) {
    fighter.greyDelay--;
    return;
  }
  fighter.greyProgress += fighter.character.greyHealth.regen;
  recoverHealth(fighter, divide(fighter.greyProgress, TICKS_PER_SECOND));
  fighter.greyProgress %= TICKS_PER_SECOND;
}

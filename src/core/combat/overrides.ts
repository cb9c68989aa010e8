import { hasFlag } from '../action/flags.ts';
import type { Formula } from '../definitions/attack.ts';
import { type Override, Situation } from '../definitions/attack.ts';
import { isAirborne } from '../match.ts';
import { State } from '../state/fighter.ts';
import { clamp, NONE } from '../units.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';

function situationOf(contact: Contact): number {
  const { defender, opening } = contact;
  let situation: number = contact.verdict === Verdict.Block ? Situation.block : Situation.hit;
  if (opening !== 'none') situation |= Situation[opening];
  if (!defender.isFighter) return situation;
  if (contact.verdict !== Verdict.Block)
    situation |= defender.combo.hits > 0 ? Situation.later_hit : Situation.first_hit;
  if (isAirborne(defender)) return situation | Situation.airborne;
  return situation | (defender.state === State.Down ? Situation.downed : Situation.grounded);
}

function applies(override: Override, situation: number, { team, defender }: Contact): boolean {
  if ((override.situation & situation) !== override.situation) return false;
  for (const flag of override.flags) if (!hasFlag(team.fighter, flag)) return false;
  for (const flag of override.targetFlags) if (!defender.isFighter || !hasFlag(defender, flag)) return false;
  return true;
}

function applyFormulas({ attacker, defender, numbers }: Contact, formulas: readonly Formula[]): void {
  for (const { key, value, least, most } of formulas)
    numbers[key] = clamp(attacker.owner.runner.evaluate(value, attacker, defender), least, most);
}

/** Works out the numbers of a judged contact. */
export function resolveNumbers(contact: Contact): void {
  const situation = situationOf(contact);
  Object.assign(contact.numbers, contact.attack.numbers);
  const isUsed = VERDICT_TRAITS[contact.verdict].connects;
  if (isUsed) applyFormulas(contact, contact.attack.formulas);
  if (contact.amount !== NONE) contact.numbers.damage = contact.amount;
  if (contact.posture !== NONE) contact.numbers.postureDamage = contact.posture;
  for (const override of contact.attack.overrides) {
    if (!applies(override, situation, contact)) continue;
    Object.assign(contact.numbers, override.numbers);
    if (isUsed) applyFormulas(contact, override.formulas);
  }
}

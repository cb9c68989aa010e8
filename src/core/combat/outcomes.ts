import { at } from '../../util/lists.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import { fire } from '../effect/fire.ts';
import { kindOfStatus } from '../effect/statuses.ts';
import type { Match } from '../match.ts';
import { deliverOrders, observe } from '../script/threads.ts';
import { NONE } from '../units.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';

/** Bonus damage that the attacker has given itself for a while. */
function runBonuses(contact: Contact): void {
  const { fighter, run } = contact.attacker.owner;
  for (let slot = 0; slot < fighter.statusCount; slot++) {
    const status = at(fighter.statuses, slot);
    if (!status.borrowed)
      run.begin(kindOfStatus(fighter, status).onHit, contact.attacker, contact.defender, contact.moveIndex);
  }
}

function runOutcome(contact: Contact): void {
  const { verdict, attack, attacker, defender, moveIndex } = contact;
  const side = attacker.owner;
  const { isHit, connects } = VERDICT_TRAITS[verdict];
  if (!connects) return;
  if (verdict !== Verdict.Armor) side.run.begin(isHit ? attack.onHit : attack.onBlock, attacker, defender, moveIndex);
  if (contact.damage > 0) side.run.begin(attack.onDamage, attacker, defender, moveIndex);
  if (contact.killed) side.run.begin(attack.onKill, attacker, defender, moveIndex);
  if (verdict === Verdict.Armor || !contact.flinches) return;

  const trigger = isHit ? TRIGGERS.hit : TRIGGERS.was_blocked;
  fire(side, attack.effects, trigger, attacker, defender, moveIndex);
  if (moveIndex !== NONE)
    fire(side, at(side.character.moves, moveIndex).effects, trigger, attacker, defender, moveIndex);
  if (isHit) runBonuses(contact);
}

/** Runs the scripts and effects that hang on the outcome of the tick's contacts. */
export function runOutcomes(match: Match): void {
  observe(match);
  for (let index = 0; index < match.contacts.count; index++) runOutcome(match.contacts.at(index));
  deliverOrders(match);
}

import { assertNever } from '../../util/assert-never.ts';
import { startCarry } from '../entity/carry.ts';
import { addHitstop } from '../freeze.ts';
import { kindOf, type Match, moveOf } from '../match.ts';
import { Outcome, State } from '../state/fighter.ts';
import { landBlock, landHit, landOnArmor, landOnSummon, landPlain } from './blows.ts';
import { type Contact, report, VERDICT_TRAITS, Verdict } from './contact.ts';
import { gainMeter } from './gauges.ts';
import { runOutcomes } from './outcomes.ts';
import { catchVictim, pushOff, reportTech } from './throws.ts';

function spend(contact: Contact): void {
  const { attacker, defender } = contact;
  if (!attacker.isFighter) {
    if (contact.verdict !== Verdict.Clash) attacker.cooldown = kindOf(attacker).hitInterval;
    attacker.hitsLeft -= contact.hitsUsed;
    if (attacker.hitsLeft <= 0) attacker.spent ||= 1;
    if (defender.isFighter && contact.verdict !== Verdict.Clash) startCarry(attacker);
  } else if (defender.isFighter || contact.verdict === Verdict.Clash) {
    attacker.spentHits |= 1 << contact.hit;
  } else {
    attacker.spentOnSummons |= 1 << contact.hit;
  }
}

/** What the contact means for the attacker's side. */
function credit(contact: Contact): void {
  const { attacker, verdict, numbers } = contact;
  const { fighter } = attacker.owner;
  const { isHit, connects, spendsHit, opensCancels } = VERDICT_TRAITS[verdict];
  if (!spendsHit || !contact.flinches) return;
  if (!contact.scripted) spend(contact);
  if (!contact.defender.isFighter || !opensCancels) return;

  if (isHit && !contact.scripted) attacker.prorated = 1;
  if (connects) gainMeter(fighter, isHit ? numbers.hitMeter : numbers.blockMeter);
  // A projectile's contact opens the cancels of the move that fired it.
  const isOfThisMove = fighter.move === contact.moveIndex && fighter.moveSerial === attacker.moveSerial;
  if (fighter.state === State.Move && isOfThisMove && fighter.outcome !== Outcome.Hit) {
    fighter.outcome = isHit ? Outcome.Hit : Outcome.Block;
  }
}

function clash(contact: Contact): void {
  const { attacker, defender } = contact;
  if (attacker.isFighter && defender.isFighter) addHitstop(attacker, attacker.owner.match.rules.clashStop);
  report(contact, 'clash').value = contact.verdict === Verdict.Prevail ? 1 : 0;
}

function land(contact: Contact): void {
  const { attacker, defender, verdict } = contact;
  switch (verdict) {
    case Verdict.Hit:
    case Verdict.Slam:
      if (!defender.isFighter) landOnSummon(contact, defender);
      else if (contact.flinches) landHit(contact, defender);
      else landPlain(contact, defender);
      return;
    case Verdict.Block:
      if (defender.isFighter) landBlock(contact, defender);
      return;
    case Verdict.Armor:
      if (defender.isFighter) landOnArmor(contact, defender);
      return;
    case Verdict.Catch: {
      if (!attacker.isFighter) return;
      const grab = moveOf(attacker)?.grab;
      if (grab) catchVictim(contact, attacker, grab);
      return;
    }
    case Verdict.Tech:
      if (!attacker.isFighter) return;
      pushOff(attacker);
      reportTech(attacker);
      return;
    case Verdict.Clash:
    case Verdict.Prevail:
      clash(contact);
      return;
    case Verdict.Open:
    case Verdict.Void:
      return;
    default:
      assertNever(verdict);
  }
}

export function applyContacts(match: Match): void {
  const { contacts } = match;
  if (contacts.count === 0) return;
  for (let index = 0; index < contacts.count; index++) credit(contacts.at(index));
  // Blocks first: a fighter who blocks one attack and is hit by another ends the tick hit.
  for (let index = 0; index < contacts.count; index++) {
    if (contacts.at(index).verdict === Verdict.Block) land(contacts.at(index));
  }
  for (let index = 0; index < contacts.count; index++) {
    const contact = contacts.at(index);
    if (contact.verdict !== Verdict.Block) land(contact);
  }
  runOutcomes(match);
}

import { startCarry } from '../entity/carry.ts';
import { addHitstop } from '../freeze.ts';
import { kindOf, type Match, moveOf } from '../match.ts';
import { Outcome, State } from '../state/fighter.ts';
import { landBlock, landHit, landOnArmor, landOnSummon, landPlain } from './blows.ts';
import { type Contact, report, Verdict } from './contact.ts';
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
  if (verdict === Verdict.Void || verdict === Verdict.Prevail || !contact.flinches) return;
  if (!contact.scripted) spend(contact);
  if (!contact.defender.isFighter || verdict === Verdict.Catch || verdict === Verdict.Tech) return;

  const lands = verdict === Verdict.Hit || verdict === Verdict.Slam;
  if (lands && !contact.scripted) attacker.prorated = 1;
  if (verdict !== Verdict.Clash) gainMeter(fighter, lands ? numbers.hitMeter : numbers.blockMeter);
  // A projectile's contact opens the cancels of the move that fired it.
  const isOfThisMove = fighter.move === contact.moveIndex && fighter.moveSerial === attacker.moveSerial;
  if (fighter.state === State.Move && isOfThisMove && fighter.outcome !== Outcome.Hit) {
    fighter.outcome = lands ? Outcome.Hit : Outcome.Block;
  }
}

function clash(contact: Contact): void {
  const { attacker, defender } = contact;
  if (attacker.isFighter && defender.isFighter) addHitstop(attacker, attacker.owner.match.rules.clashStop);
  report(contact, 'clash').value = contact.verdict === Verdict.Prevail ? 1 : 0;
}

function land(contact: Contact): void {
  const { attacker, defender, verdict } = contact;
  if (verdict >= Verdict.Clash) clash(contact);
  else if (!defender.isFighter) landOnSummon(contact, defender);
  else if (verdict === Verdict.Block) landBlock(contact, defender);
  else if (verdict === Verdict.Armor) landOnArmor(contact, defender);
  else if (!contact.flinches) landPlain(contact, defender);
  else if (verdict === Verdict.Hit || verdict === Verdict.Slam) landHit(contact, defender);
  else if (attacker.isFighter && verdict === Verdict.Tech) {
    pushOff(attacker);
    reportTech(attacker);
  } else if (attacker.isFighter) {
    const grab = moveOf(attacker)?.grab;
    if (grab) catchVictim(contact, attacker, grab);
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
    if (contact.verdict !== Verdict.Block && contact.verdict !== Verdict.Void) land(contact);
  }
  runOutcomes(match);
}

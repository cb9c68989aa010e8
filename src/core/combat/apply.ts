import { NO_SCRIPT } from '../definitions/script.ts';
import { addHitstop } from '../freeze.ts';
import { kindOf, type Match, moveOf } from '../match.ts';
import { deliverOrders, observe } from '../script/threads.ts';
import { Outcome, State } from '../state/fighter.ts';
import { landBlock, landHit, landOnArmor, landOnSummon } from './blows.ts';
import { type Contact, report, Verdict } from './contact.ts';
import { gainMeter } from './gauges.ts';
import { catchVictim, pushOff, reportTech } from './throws.ts';

function spend(contact: Contact): void {
  const { attacker, defender } = contact;
  if (!attacker.isFighter) {
    attacker.cooldown = kindOf(attacker).hitInterval;
    if (--attacker.hitsLeft <= 0) attacker.spent = 1;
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
  if (verdict === Verdict.Void || verdict === Verdict.Prevail) return;
  spend(contact);
  if (!contact.defender.isFighter || verdict === Verdict.Catch || verdict === Verdict.Tech) return;

  const lands = verdict === Verdict.Hit || verdict === Verdict.Slam;
  if (lands) attacker.prorated = 1;
  if (verdict !== Verdict.Clash) gainMeter(fighter, lands ? numbers.hitMeter : numbers.blockMeter);
  // A projectile's contact opens the cancels of the move that fired it.
  if (fighter.state === State.Move && fighter.moveSerial === attacker.moveSerial && fighter.outcome !== Outcome.Hit) {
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
  else if (verdict === Verdict.Hit || verdict === Verdict.Slam) landHit(contact, defender);
  else if (attacker.isFighter && verdict === Verdict.Tech) {
    pushOff(attacker);
    reportTech(attacker);
  } else if (attacker.isFighter) {
    const grab = moveOf(attacker)?.grab;
    if (grab) catchVictim(contact, attacker, grab);
  }
}

function runOutcomeScripts(match: Match): void {
  observe(match);
  for (let index = 0; index < match.contacts.count; index++) {
    const { verdict, attack, attacker, defender } = match.contacts.at(index);
    const lands = verdict === Verdict.Hit || verdict === Verdict.Slam;
    const script = lands ? attack.onHit : verdict === Verdict.Block ? attack.onBlock : NO_SCRIPT;
    attacker.owner.run.begin(script, attacker, defender, 0);
  }
  deliverOrders(match);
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
  runOutcomeScripts(match);
}

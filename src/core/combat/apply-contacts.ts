import { assertNever } from '../../util/assert-never.ts';
import { startCarry } from '../entity/multi-hit-shots.ts';
import { addHitstop } from '../freeze.ts';
import { gainMeter } from '../gauge/meter-and-guard.ts';
import { kindOf, type Match, moveOf } from '../match.ts';
import { Outcome, State } from '../state/fighter.ts';
import { NONE } from '../units.ts';
import { applyArmorHit, applyBlock, applyHit, applyPlainDamage, applySummonHit } from './apply-hit.ts';
import { type Contact, emitContact, isReflected, VERDICT_TRAITS, Verdict } from './contact.ts';
import { runContactScripts } from './contact-scripts.ts';
import { applyParry, applyReflection } from './parries.ts';
import { catchVictim, emitTech, enterTech } from './throws.ts';

function spendHit(contact: Contact): void {
  const { attacker, defender } = contact;
  if (!attacker.isFighter && contact.hit === NONE) {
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

/** The attacker's part of a contact: spends the hit, gains meter and opens cancels. */
function creditAttacker(contact: Contact): void {
  const { attacker, verdict, numbers } = contact;
  const { fighter } = contact.team;
  const { isHit, connects, spendsHit, opensCancels } = VERDICT_TRAITS[verdict];
  if (!spendsHit || !contact.flinches) return;
  if (!contact.scripted) spendHit(contact);
  if (!contact.defender.isFighter || !opensCancels) return;

  if (isHit && !contact.scripted) attacker.prorated = 1;
  if (connects) gainMeter(fighter, isHit ? numbers.hitMeter : numbers.blockMeter);
  // A projectile's contact opens the cancels of the move that fired it.
  const isOfThisMove =
    !isReflected(contact) && fighter.move === contact.moveIndex && fighter.moveSerial === attacker.moveSerial;
  if (fighter.state === State.Move && isOfThisMove && fighter.outcome !== Outcome.Hit) {
    fighter.outcome = isHit ? Outcome.Hit : Outcome.Block;
  }
}

function applyClash(contact: Contact): void {
  const { attacker, defender } = contact;
  if (attacker.isFighter && defender.isFighter) addHitstop(attacker, attacker.owner.match.rules.clashStop);
  emitContact(contact, 'clash').value = contact.verdict === Verdict.ClashWon ? 1 : 0;
}

function applyVerdict(contact: Contact): void {
  const { attacker, defender, defence, verdict } = contact;
  switch (verdict) {
    case Verdict.Hit:
    case Verdict.Slam:
      if (!defender.isFighter) applySummonHit(contact, defender);
      else if (contact.flinches) applyHit(contact, defender);
      else applyPlainDamage(contact, defender);
      return;
    case Verdict.Block:
      if (defender.isFighter) applyBlock(contact, defender);
      return;
    case Verdict.Armor:
      if (defender.isFighter) applyArmorHit(contact, defender);
      return;
    case Verdict.Catch: {
      if (!attacker.isFighter) return;
      const grab = moveOf(attacker)?.grab;
      if (grab) catchVictim(contact, attacker, grab);
      return;
    }
    case Verdict.Tech:
      if (!attacker.isFighter) return;
      enterTech(attacker);
      emitTech(attacker);
      return;
    case Verdict.Clash:
    case Verdict.ClashWon:
      applyClash(contact);
      return;
    case Verdict.Parry:
      if (defender.isFighter && defence?.parry) applyParry(contact, defender, defence, defence.parry);
      return;
    case Verdict.Reflect:
      if (!attacker.isFighter && defender.isFighter && defence?.reflect)
        applyReflection(contact, attacker, defender, defence, defence.reflect);
      return;
    case Verdict.Pending:
    case Verdict.Cancelled:
      return;
    default:
      assertNever(verdict);
  }
}

function isDefended({ verdict }: Contact): boolean {
  return verdict === Verdict.Block || verdict === Verdict.Parry || verdict === Verdict.Reflect;
}

export function applyContacts(match: Match): void {
  const { contacts } = match;
  if (contacts.count === 0) return;
  for (let index = 0; index < contacts.count; index++) creditAttacker(contacts.at(index));
  // Defences first: a fighter who stops one attack and is hit by another ends the tick hit.
  for (let index = 0; index < contacts.count; index++) {
    if (isDefended(contacts.at(index))) applyVerdict(contacts.at(index));
  }
  for (let index = 0; index < contacts.count; index++) {
    const contact = contacts.at(index);
    if (!isDefended(contact)) applyVerdict(contact);
  }
  runContactScripts(match);
}

import { anyWithin } from '../body/boxes.ts';
import { AttackKind } from '../definitions/attack.ts';
import { Window, windowAt } from '../definitions/move.ts';
import type { Opening } from '../events.ts';
import { type Body, type Fighter, type Match, moveOf } from '../match.ts';
import { snapshotOpponents } from '../script/run-scripts.ts';
import { State } from '../state/fighter.ts';
import { blocks } from './blocking.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';
import { resolveNumbers } from './overrides.ts';
import { parryingMove, reflectorOf } from './parries.ts';

/** The contact of one fighter's own hitbox on the other, if it has this verdict. */
function find(match: Match, attacker: Fighter, verdict: Verdict): Contact | undefined {
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    const isOwnHit = contact.attacker === attacker && contact.defender.isFighter && !contact.scripted;
    if (isOwnHit && contact.verdict === verdict) return contact;
  }
  return undefined;
}

function cancelAttack(match: Match, attacker: Body): void {
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    if (contact.attacker === attacker && !contact.scripted && contact.verdict === Verdict.Pending)
      contact.verdict = Verdict.Cancelled;
  }
}

function judgeClashes(match: Match): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  const reachesBody = find(match, one, Verdict.Pending) ?? find(match, two, Verdict.Pending);
  const strikesClash = match.rules.clash === 'clash' || (match.rules.clash === 'trade' && !reachesBody);
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    if (!VERDICT_TRAITS[contact.verdict].isClash) continue;
    if (contact.attack.kind === AttackKind.Strike && !strikesClash) contact.verdict = Verdict.Cancelled;
    else if (contact.verdict === Verdict.Clash) cancelAttack(match, contact.attacker);
  }
}

/** A strike or projectile that reaches the thrower, if any. */
function attackOn(match: Match, thrower: Body): Contact | undefined {
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    const isAttack = contact.verdict === Verdict.Pending && contact.flinches && contact.kind !== AttackKind.Throw;
    if (isAttack && contact.defender === thrower) return contact;
  }
  return undefined;
}

function judgeThrow(match: Match, thrower: Fighter): Contact | undefined {
  const contact = find(match, thrower, Verdict.Pending);
  if (contact?.attack.kind !== AttackKind.Throw) return undefined;
  const attack = attackOn(match, thrower);
  if (attack) attack.ruling = 'strike_beats_throw';
  contact.verdict = attack ? Verdict.Cancelled : Verdict.Catch;
  return attack ? undefined : contact;
}

function judgeThrows(match: Match): void {
  const one = judgeThrow(match, match.fighters[0]);
  const two = judgeThrow(match, match.fighters[1]);
  if (one && two) one.verdict = two.verdict = Verdict.Tech;
  // A throw's victim cannot be hit by the thrower's own projectiles.
  const victim = (one ?? two)?.defender;
  for (let attack = victim && attackOn(match, victim); victim && attack; attack = attackOn(match, victim))
    attack.verdict = Verdict.Cancelled;
}

function absorbs(defender: Fighter): boolean {
  const move = defender.state === State.Move ? moveOf(defender) : undefined;
  return move !== undefined && defender.armorUsed < move.armorHits && anyWithin(move.armor, defender.frame);
}

function judgeDefence(contact: Contact): Verdict {
  const { defender, attack } = contact;
  if (!defender.isFighter || defender.owner === contact.team) return Verdict.Hit;
  contact.defence = contact.scripted ? undefined : reflectorOf(contact.attacker, defender);
  if (contact.defence) return Verdict.Reflect;
  contact.defence = parryingMove(contact, defender);
  if (contact.defence) return Verdict.Parry;
  if (blocks(defender, attack)) return attack.missesIfBlocked ? Verdict.Cancelled : Verdict.Block;
  if (attack.breaksArmor || !contact.flinches || !absorbs(defender)) return Verdict.Hit;
  defender.armorUsed++;
  return Verdict.Armor;
}

/** When both fighters' own attacks would hit, the heavier wins, then the one active earlier; otherwise they trade. */
function judgeTrade(match: Match): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  const a = find(match, one, Verdict.Hit);
  const b = find(match, two, Verdict.Hit);
  if (!a || !b) return;
  const heavier = a.attack.weight - b.attack.weight;
  const lead = heavier || two.activeSince - one.activeSince;
  a.ruling = b.ruling = heavier ? 'heavier' : lead ? 'earlier' : 'trade';
  if (lead !== 0) (lead > 0 ? b : a).verdict = Verdict.Cancelled;
}

function openingOf(defender: Body): Opening {
  if (!defender.isFighter) return 'none';
  const move = defender.state === State.Move ? moveOf(defender) : undefined;
  if (move && !move.isState) return windowAt(move.ends, defender.frame) <= Window.Active ? 'counter' : 'punish';
  if (defender.state === State.Land && defender.inMoveLanding) return 'punish';
  return defender.owner.match.setup.forcedOpening?.(defender) ?? 'none';
}

/** Decides every contact of the tick together. Invincible defenders were already left out. */
export function judgeContacts(match: Match): void {
  const { contacts } = match;
  if (contacts.count === 0) return;
  snapshotOpponents(match);
  judgeClashes(match);
  judgeThrows(match);
  for (let index = 0; index < contacts.count; index++) {
    const contact = contacts.at(index);
    if (contact.verdict === Verdict.Pending) contact.verdict = judgeDefence(contact);
  }
  judgeTrade(match);
  for (let index = 0; index < contacts.count; index++) {
    const contact = contacts.at(index);
    if ((contact.verdict === Verdict.Hit && contact.flinches) || contact.verdict === Verdict.Catch)
      contact.opening = openingOf(contact.defender);
    resolveNumbers(contact);
  }
}

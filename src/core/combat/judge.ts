import { anyWithin } from '../body/boxes.ts';
import { AttackKind } from '../definitions/attack.ts';
import { Window, windowAt } from '../definitions/move.ts';
import type { Opening } from '../events.ts';
import { type Body, type Fighter, type Match, moveOf } from '../match.ts';
import { observe } from '../script/threads.ts';
import { State } from '../state/fighter.ts';
import { blocks } from './blocking.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';
import { resolveNumbers } from './overrides.ts';

/** The contact of one fighter's own hitbox on the other, if it has this verdict. */
function find(match: Match, attacker: Fighter, verdict: Verdict): Contact | undefined {
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    const isOwnHit = contact.attacker === attacker && contact.defender.isFighter && !contact.scripted;
    if (isOwnHit && contact.verdict === verdict) return contact;
  }
  return undefined;
}

function voidAttack(match: Match, attacker: Body): void {
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    if (contact.attacker === attacker && !contact.scripted && contact.verdict === Verdict.Open)
      contact.verdict = Verdict.Void;
  }
}

function judgeClashes(match: Match): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  const reachesBody = find(match, one, Verdict.Open) ?? find(match, two, Verdict.Open);
  const strikesClash = match.rules.clash === 'clash' || (match.rules.clash === 'trade' && !reachesBody);
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    if (!VERDICT_TRAITS[contact.verdict].isClash) continue;
    if (contact.attack.kind === AttackKind.Strike && !strikesClash) contact.verdict = Verdict.Void;
    else if (contact.verdict === Verdict.Clash) voidAttack(match, contact.attacker);
  }
}

/** A strike or projectile that reaches the thrower, if any. */
function blowOn(match: Match, thrower: Body): Contact | undefined {
  for (let index = 0; index < match.contacts.count; index++) {
    const contact = match.contacts.at(index);
    const isBlow = contact.verdict === Verdict.Open && contact.flinches && contact.kind !== AttackKind.Throw;
    if (isBlow && contact.defender === thrower) return contact;
  }
  return undefined;
}

function judgeThrow(match: Match, thrower: Fighter): Contact | undefined {
  const contact = find(match, thrower, Verdict.Open);
  if (contact?.attack.kind !== AttackKind.Throw) return undefined;
  const blow = blowOn(match, thrower);
  if (blow) blow.ruling = 'strike_beats_throw';
  contact.verdict = blow ? Verdict.Void : Verdict.Catch;
  return blow ? undefined : contact;
}

function judgeThrows(match: Match): void {
  const one = judgeThrow(match, match.fighters[0]);
  const two = judgeThrow(match, match.fighters[1]);
  if (one && two) one.verdict = two.verdict = Verdict.Tech;
  // Someone being thrown is out of the thrower's own projectiles' way.
  const victim = (one ?? two)?.defender;
  for (let blow = victim && blowOn(match, victim); victim && blow; blow = blowOn(match, victim))
    blow.verdict = Verdict.Void;
}

function absorbs(defender: Fighter): boolean {
  const move = defender.state === State.Move ? moveOf(defender) : undefined;
  return move !== undefined && defender.armorUsed < move.armorHits && anyWithin(move.armor, defender.frame);
}

function judgeDefence(contact: Contact): Verdict {
  const { defender, attack } = contact;
  if (!defender.isFighter || defender.owner === contact.attacker.owner) return Verdict.Hit;
  if (blocks(defender, attack)) return attack.missesIfBlocked ? Verdict.Void : Verdict.Block;
  if (attack.breaksArmor || !contact.flinches || !absorbs(defender)) return Verdict.Hit;
  defender.armorUsed++;
  return Verdict.Armor;
}

/** When both fighters' own attacks would hit: the heavier, then the earlier, else a trade. */
function judgeContest(match: Match): void {
  const one = match.fighters[0];
  const two = match.fighters[1];
  const a = find(match, one, Verdict.Hit);
  const b = find(match, two, Verdict.Hit);
  if (!a || !b) return;
  const heavier = a.attack.weight - b.attack.weight;
  const lead = heavier || two.activeSince - one.activeSince;
  a.ruling = b.ruling = heavier ? 'heavier' : lead ? 'earlier' : 'trade';
  if (lead !== 0) (lead > 0 ? b : a).verdict = Verdict.Void;
}

function openingOf(defender: Body): Opening {
  if (!defender.isFighter) return 'none';
  const move = defender.state === State.Move ? moveOf(defender) : undefined;
  if (move && !move.isState) return windowAt(move.ends, defender.frame) <= Window.Active ? 'counter' : 'punish';
  if (defender.state === State.Land && defender.committed) return 'punish';
  return defender.owner.match.setup.forcedOpening?.(defender) ?? 'none';
}

/** Decides every contact of the tick together. Invincible defenders were already left out. */
export function judge(match: Match): void {
  const { contacts } = match;
  if (contacts.count === 0) return;
  observe(match);
  judgeClashes(match);
  judgeThrows(match);
  for (let index = 0; index < contacts.count; index++) {
    const contact = contacts.at(index);
    if (contact.verdict === Verdict.Open) contact.verdict = judgeDefence(contact);
  }
  judgeContest(match);
  for (let index = 0; index < contacts.count; index++) {
    const contact = contacts.at(index);
    if ((contact.verdict === Verdict.Hit && contact.flinches) || contact.verdict === Verdict.Catch)
      contact.opening = openingOf(contact.defender);
    resolveNumbers(contact);
  }
}

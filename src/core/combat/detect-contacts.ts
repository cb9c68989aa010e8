import { at } from '../../util/lists.ts';
import { collectHurtboxes, crossed, leftOf, overlaps, rightOf } from '../body/boxes.ts';
import { type Attack, AttackKind, type Box } from '../definitions/attack.ts';
import { within } from '../definitions/move.ts';
import { type Body, bodyAt, type Entity, type Fighter, kindOf, type Match, moveOf, type Side } from '../match.ts';
import { State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { divide, NONE } from '../units.ts';
import { canReach } from './can-hit.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';

const hurtboxes: Box[] = [];

/** The first hit of the fighter's move that is active and not among `spent`, or NONE. */
function activeHit(fighter: Fighter, spent: number, from: number): number {
  const hits =
    fighter.state === State.Move && !fighter.frozen && !fighter.rollFailed ? moveOf(fighter)?.hits : undefined;
  if (!hits) return NONE;
  for (let index = from; index < hits.length; index++) {
    if ((spent & (1 << index)) === 0 && within(at(hits, index), fighter.frame)) return index;
  }
  return NONE;
}

/** A projectile cancels other projectiles even in the cooldown between its hits. */
function canClash(entity: Entity): boolean {
  return entity.alive === 1 && entity.hitsLeft > 0 && entity.stuck === 0;
}

export function isArmed(entity: Entity): boolean {
  return canClash(entity) && !entity.frozen && entity.cooldown === 0;
}

export function addContact(attacker: Body, defender: Body, attack: Attack, hit: number, move = attacker.move): Contact {
  const contact = attacker.owner.match.contacts.take();
  contact.attacker = attacker;
  contact.defender = defender;
  contact.attack = attack;
  contact.hit = hit;
  // An entity's events carry the id of the move that made it.
  contact.moveIndex = move;
  contact.move = move === NONE ? attack.source : at(attacker.owner.character.moves, move).id;
  contact.kind = attack.kind;
  contact.damageType = attack.damageType;
  contact.scripted = contact.killed = false;
  contact.flinches = contact.usesAttackerStats = true;
  contact.amount = contact.posture = NONE;
  contact.damage = 0;
  contact.hitsUsed = 1;
  contact.continues = false;
  contact.x = defender.x;
  contact.y = defender.y;
  contact.direction = attacker.isFighter ? attacker.side : Math.sign(attacker.vx) || attacker.facing;
  contact.attackerVx = attacker.vx;
  contact.attackerVy = attacker.vy;
  contact.verdict = Verdict.Pending;
  contact.opening = contact.ruling = 'none';
  return contact;
}

/** The (x, y) of the last overlap that `boxesMeet` found. */
const contactPoint = new Int32Array(2);

/** `swept` is for boxes that were already out on the last tick, so that nothing fast tunnels. */
function boxesMeet(
  one: Body,
  boxes: readonly Box[],
  two: Body,
  others: readonly Box[],
  count: number,
  swept: boolean,
): boolean {
  for (const a of boxes) {
    for (let index = 0; index < count; index++) {
      const b = at(others, index);
      if (!overlaps(one, a, two, b) && !(swept && crossed(one, a, two, b))) continue;
      contactPoint[0] = divide(
        Math.max(leftOf(one, a), leftOf(two, b)) + Math.min(rightOf(one, a), rightOf(two, b)),
        2,
      );
      contactPoint[1] = divide(
        Math.max(one.y + a.bottom, two.y + b.bottom) + Math.min(one.y + a.top, two.y + b.top),
        2,
      );
      return true;
    }
  }
  return false;
}

function addAtContactPoint(attacker: Body, defender: Body, attack: Attack, hit: number): Contact {
  const contact = addContact(attacker, defender, attack, hit);
  contact.x = at(contactPoint, 0);
  contact.y = at(contactPoint, 1);
  return contact;
}

function tryAttack(attacker: Body, defender: Body, hitIndex: number): boolean {
  const move = attacker.isFighter ? moveOf(attacker) : undefined;
  const hit = move?.hits[hitIndex];
  const source = attacker.isFighter ? hit : kindOf(attacker);
  if (!source) return false;
  const { attack } = source;
  const count = collectHurtboxes(defender, hurtboxes);
  if (!boxesMeet(attacker, source.boxes, defender, hurtboxes, count, attacker.frame > (hit?.from ?? 1))) return false;
  const continues = attacker.prorated === 1 && !hit?.rearm && defender.isFighter && defender.combo.hits > 0;
  // The later hits of a shot follow its victim down to the floor.
  const hitsDowned = attack.hitsDowned || (continues && !attacker.isFighter && !kindOf(attacker).pierces);
  if (
    defender.isFighter
      ? !canReach(attack, attack.kind, move?.grab, continues, defender, hitsDowned)
      : attack.kind === AttackKind.Throw
  )
    return false;
  addAtContactPoint(attacker, defender, attack, hitIndex).continues = continues;
  return true;
}

function tryHits(fighter: Fighter, defender: Body, spent: number): void {
  let hit = activeHit(fighter, spent, 0);
  while (hit !== NONE && !tryAttack(fighter, defender, hit)) hit = activeHit(fighter, spent, hit + 1);
}

function detectAgainst(side: Side, defender: Body): void {
  const { fighter } = side;
  tryHits(fighter, defender, defender.isFighter ? fighter.spentHits : fighter.spentOnSummons);
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (isArmed(entity)) tryAttack(entity, defender, NONE);
  }
}

function hasClashed(body: Body): boolean {
  const { contacts } = body.owner.match;
  for (let index = 0; index < contacts.count; index++) {
    const { attacker, verdict } = contacts.at(index);
    if (attacker === body && VERDICT_TRAITS[verdict].isClash) return true;
  }
  return false;
}

/** Adds a contact for each body when their hitboxes meet. `judgeContacts` decides whether the clash counts. */
function tryClash(one: Body, two: Body): void {
  const oneHit = one.isFighter ? activeHit(one, one.spentHits, 0) : NONE;
  const twoHit = two.isFighter ? activeHit(two, two.spentHits, 0) : NONE;
  const a = one.isFighter ? moveOf(one)?.hits[oneHit] : canClash(one) && kindOf(one);
  const b = two.isFighter ? moveOf(two)?.hits[twoHit] : canClash(two) && kindOf(two);
  if (!a || !b || a.attack.kind !== b.attack.kind || a.attack.kind === AttackKind.Throw) return;
  const swept = !one.isFighter && !two.isFighter && one.frame > 1 && two.frame > 1;
  if (!boxesMeet(one, a.boxes, two, b.boxes, b.boxes.length, swept) || hasClashed(one) || hasClashed(two)) return;
  // Projectiles cancel hit for hit, whatever their weights, and all at once so that none slips through.
  const hitsUsed = one.isFighter || two.isFighter ? 1 : Math.min(one.hitsLeft, two.hitsLeft);
  const difference = a.attack.kind === AttackKind.Strike ? a.attack.weight - b.attack.weight : 0;
  const first = addAtContactPoint(one, two, a.attack, oneHit);
  const second = addAtContactPoint(two, one, b.attack, twoHit);
  first.verdict = difference > 0 ? Verdict.ClashWon : Verdict.Clash;
  second.verdict = difference < 0 ? Verdict.ClashWon : Verdict.Clash;
  first.hitsUsed = second.hitsUsed = hitsUsed;
}

/** The first slot to test for clashes: the fighter's (NONE) if it has an active hit, else the first entity's. */
function firstAttacker({ fighter }: Side): number {
  return activeHit(fighter, fighter.spentHits, 0) === NONE ? 0 : NONE;
}

/** Lists everything that touches on this tick, without changing anything. */
export function detectContacts(match: Match): void {
  match.contacts.count = 0;
  if (match.round.phase !== RoundPhase.Fight) return;
  for (const side of match.sides) {
    const { other } = side;
    detectAgainst(side, other.fighter);
    for (let slot = 0; slot < other.entityCount; slot++) {
      const summon = at(other.entities, slot);
      if (summon.alive && summon.health > 0) detectAgainst(side, summon);
    }
  }
  // Pairing in slot order gives the same pairs whichever player's slots are taken first.
  const one = match.sides[0];
  const two = match.sides[1];
  for (let first = firstAttacker(one); first < one.entityCount; first++) {
    for (let second = firstAttacker(two); second < two.entityCount; second++)
      tryClash(bodyAt(one, first), bodyAt(two, second));
  }
}

import { at } from '../../util/lists.ts';
import { collectHurtboxes, crossed, leftOf, overlaps, rightOf } from '../body/boxes.ts';
import { type Attack, AttackKind, type Box } from '../definitions/attack.ts';
import { within } from '../definitions/move.ts';
import { type Body, bodyAt, type Entity, type Fighter, kindOf, type Match, moveOf, type Side } from '../match.ts';
import { State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { divide, NONE } from '../units.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';
import { canReach } from './reach.ts';

const hurtboxes: Box[] = [];

/** The first hit of the fighter's move that is out and not among `spent`, or NONE. */
function liveHit(fighter: Fighter, spent: number, from: number): number {
  const hits =
    fighter.state === State.Move && !fighter.frozen && !fighter.rollFailed ? moveOf(fighter)?.hits : undefined;
  if (!hits) return NONE;
  for (let index = from; index < hits.length; index++) {
    if ((spent & (1 << index)) === 0 && within(at(hits, index), fighter.frame)) return index;
  }
  return NONE;
}

/** It stops other projectiles even between its hits. */
function isDangerous(entity: Entity): boolean {
  return entity.alive === 1 && entity.hitsLeft > 0 && entity.stuck === 0;
}

export function isArmed(entity: Entity): boolean {
  return isDangerous(entity) && !entity.frozen && entity.cooldown === 0;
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
  contact.flinches = contact.isOwn = true;
  contact.amount = contact.posture = NONE;
  contact.damage = 0;
  contact.hitsUsed = 1;
  contact.continues = false;
  contact.x = defender.x;
  contact.y = defender.y;
  contact.direction = attacker.isFighter ? attacker.side : Math.sign(attacker.vx) || attacker.facing;
  contact.attackerVx = attacker.vx;
  contact.attackerVy = attacker.vy;
  contact.verdict = Verdict.Open;
  contact.opening = contact.ruling = 'none';
  return contact;
}

/** Where the last meeting of boxes was. */
const spot = new Int32Array(2);

/** `swept` is for boxes that were already out on the last tick, so that nothing fast tunnels. */
function meet(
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
      spot[0] = divide(Math.max(leftOf(one, a), leftOf(two, b)) + Math.min(rightOf(one, a), rightOf(two, b)), 2);
      spot[1] = divide(Math.max(one.y + a.bottom, two.y + b.bottom) + Math.min(one.y + a.top, two.y + b.top), 2);
      return true;
    }
  }
  return false;
}

function addAtSpot(attacker: Body, defender: Body, attack: Attack, hit: number): Contact {
  const contact = addContact(attacker, defender, attack, hit);
  contact.x = at(spot, 0);
  contact.y = at(spot, 1);
  return contact;
}

function tryAttack(attacker: Body, defender: Body, hitIndex: number): boolean {
  const move = attacker.isFighter ? moveOf(attacker) : undefined;
  const hit = move?.hits[hitIndex];
  const source = attacker.isFighter ? hit : kindOf(attacker);
  if (!source) return false;
  const { attack } = source;
  const count = collectHurtboxes(defender, hurtboxes);
  if (!meet(attacker, source.boxes, defender, hurtboxes, count, attacker.frame > (hit?.from ?? 1))) return false;
  const continues = attacker.prorated === 1 && !hit?.rearm && defender.isFighter && defender.combo.hits > 0;
  // The later hits of a shot follow its victim down to the floor.
  const hitsDowned = attack.hitsDowned || (continues && !attacker.isFighter && !kindOf(attacker).pierces);
  if (
    defender.isFighter
      ? !canReach(attack, attack.kind, move?.grab, continues, defender, hitsDowned)
      : attack.kind === AttackKind.Throw
  )
    return false;
  addAtSpot(attacker, defender, attack, hitIndex).continues = continues;
  return true;
}

function tryHits(fighter: Fighter, defender: Body, spent: number): void {
  let hit = liveHit(fighter, spent, 0);
  while (hit !== NONE && !tryAttack(fighter, defender, hit)) hit = liveHit(fighter, spent, hit + 1);
}

function gatherAgainst(side: Side, defender: Body): void {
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

/** Adds a contact for each when two bodies' hitboxes meet. The judge decides whether it counts. */
function tryClash(one: Body, two: Body): void {
  const oneHit = one.isFighter ? liveHit(one, one.spentHits, 0) : NONE;
  const twoHit = two.isFighter ? liveHit(two, two.spentHits, 0) : NONE;
  const a = one.isFighter ? moveOf(one)?.hits[oneHit] : isDangerous(one) && kindOf(one);
  const b = two.isFighter ? moveOf(two)?.hits[twoHit] : isDangerous(two) && kindOf(two);
  if (!a || !b || a.attack.kind !== b.attack.kind || a.attack.kind === AttackKind.Throw) return;
  const swept = !one.isFighter && !two.isFighter && one.frame > 1 && two.frame > 1;
  if (!meet(one, a.boxes, two, b.boxes, b.boxes.length, swept) || hasClashed(one) || hasClashed(two)) return;
  // Projectiles cancel hit for hit, whatever their weights, and all at once so that none slips through.
  const hitsUsed = one.isFighter || two.isFighter ? 1 : Math.min(one.hitsLeft, two.hitsLeft);
  const difference = a.attack.kind === AttackKind.Strike ? a.attack.weight - b.attack.weight : 0;
  const first = addAtSpot(one, two, a.attack, oneHit);
  const second = addAtSpot(two, one, b.attack, twoHit);
  first.verdict = difference > 0 ? Verdict.Prevail : Verdict.Clash;
  second.verdict = difference < 0 ? Verdict.Prevail : Verdict.Clash;
  first.hitsUsed = second.hitsUsed = hitsUsed;
}

/** The fighter's slot if it has a hit out, else the first entity's. */
function firstAttacker({ fighter }: Side): number {
  return liveHit(fighter, fighter.spentHits, 0) === NONE ? 0 : NONE;
}

/** Lists everything that touches on this tick, without changing anything. */
export function gatherContacts(match: Match): void {
  match.contacts.count = 0;
  if (match.round.phase !== RoundPhase.Fight) return;
  for (const side of match.sides) {
    const { other } = side;
    gatherAgainst(side, other.fighter);
    for (let slot = 0; slot < other.entityCount; slot++) {
      const summon = at(other.entities, slot);
      if (summon.alive && summon.health > 0) gatherAgainst(side, summon);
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

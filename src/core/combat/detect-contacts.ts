import { at } from '../../util/lists.ts';
import { collectHurtboxes, crossed, leftOf, overlaps, rightOf } from '../body/boxes.ts';
import { type Attack, AttackKind, type Box, hitboxesAt } from '../definitions/attack.ts';
import type { Move } from '../definitions/move.ts';
import { within } from '../definitions/move.ts';
import type { Fighter } from '../match.ts';
import {
  type Body,
  type Entity,
  hasEntities,
  kindOf,
  type Match,
  moveFrameOf,
  moveOf,
  performedMoveOf,
  type Side,
  teamOf,
} from '../match.ts';
import { State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { divide, NONE } from '../units.ts';
import { canReach, partnerInvincibilityOf } from './can-hit.ts';
import { type Contact, VERDICT_TRAITS, Verdict } from './contact.ts';
import { reflectorOf } from './parries.ts';

const hurtboxes: Box[] = [];
const NO_BOXES: readonly Box[] = [];

/** The first hit of a fighter's or a partner's move that is active and not among `spent`, or NONE. */
function activeHit(body: Body, spent: number, from: number): number {
  const hits = body.frozen || (body.isFighter && body.rollFailed) ? undefined : performedMoveOf(body)?.hits;
  if (!hits) return NONE;
  for (let index = from; index < hits.length; index++) {
    if ((spent & (1 << index)) === 0 && within(at(hits, index), moveFrameOf(body))) return index;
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
  contact.team = teamOf(attacker);
  contact.defender = defender;
  contact.defence = undefined;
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
  contact.direction = attacker.isFighter ? attacker.side : (hit === NONE && Math.sign(attacker.vx)) || attacker.facing;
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

/** Adds the boxes with which a move reflects to the first `count` of `hurtboxes`, and returns how many there are. */
function addReflectingBoxes(defender: Body, move: Move, count: number): number {
  let total = count;
  for (const box of move.reflect?.boxes ?? NO_BOXES) hurtboxes[total++] = box;
  for (const hit of move.hits)
    if (within(hit, defender.frame)) for (const box of hitboxesAt(hit, defender.frame)) hurtboxes[total++] = box;
  return total;
}

/** `hitIndex` is one of the hits of the attacker's move, or NONE for an entity's own hitboxes. */
function tryAttack(attacker: Body, defender: Body, hitIndex: number): boolean {
  const move = hitIndex === NONE ? undefined : performedMoveOf(attacker);
  const hit = move?.hits[hitIndex];
  const source = attacker.isFighter || hit ? hit : kindOf(attacker);
  if (!source) return false;
  const { attack } = source;
  const frame = hit ? moveFrameOf(attacker) : attacker.frame;
  const reflector = reflectorOf(attacker, defender);
  let count = collectHurtboxes(defender, hurtboxes);
  if (reflector) count = addReflectingBoxes(defender, reflector, count);
  const boxes = hit ? hitboxesAt(hit, frame) : source.boxes;
  // A box that changes from frame to frame was not where a sweep would look for it.
  const isSwept = frame > (hit?.from ?? 1) && !hit?.boxesByFrame;
  if (!boxesMeet(attacker, boxes, defender, hurtboxes, count, isSwept)) return false;
  const continues = attacker.prorated === 1 && !hit?.rearm && defender.isFighter && defender.combo.hits > 0;
  // The later hits of a shot follow its victim down to the floor.
  const hitsDowned = attack.hitsDowned || (continues && !hit && !attacker.isFighter && !kindOf(attacker).pierces);
  const reaches = defender.isFighter
    ? reflector !== undefined || canReach(attack, attack.kind, move?.grab, continues, defender, hitsDowned)
    : ((AttackKind.Throw | partnerInvincibilityOf(defender)) & attack.kind) === 0;
  if (reaches) addAtContactPoint(attacker, defender, attack, hitIndex).continues = continues;
  return reaches;
}

function tryHits(attacker: Body, defender: Body): void {
  const spent = defender.isFighter ? attacker.spentHits : attacker.spentOnSummons;
  let hit = activeHit(attacker, spent, 0);
  while (hit !== NONE && !tryAttack(attacker, defender, hit)) hit = activeHit(attacker, spent, hit + 1);
}

/** Tests either a side's fighter and the entities that fight for it, or those of its shots that were reflected. */
function detectAgainst(side: Side, reflected: number, defender: Body): void {
  if (!reflected) tryHits(side.fighter, defender);
  for (let slot = 0; slot < side.entityCount; slot++) {
    const entity = at(side.entities, slot);
    if (entity.reflected !== reflected) continue;
    if (entity.performing) tryHits(entity, defender);
    if (isArmed(entity)) tryAttack(entity, defender, NONE);
  }
}

function detectFrom(side: Side, reflected: number): void {
  const enemy = reflected ? side : side.other;
  detectAgainst(side, reflected, enemy.fighter);
  for (let slot = 0; slot < enemy.entityCount; slot++) {
    const summon = at(enemy.entities, slot);
    if (summon.alive && summon.health > 0) detectAgainst(side, reflected, summon);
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
  const ours = 'from' in a ? hitboxesAt(a, one.frame) : a.boxes;
  const theirs = 'from' in b ? hitboxesAt(b, two.frame) : b.boxes;
  if (reflectorOf(one, two) || reflectorOf(two, one)) return;
  if (!boxesMeet(one, ours, two, theirs, theirs.length, swept) || hasClashed(one) || hasClashed(two)) return;
  // Projectiles cancel hit for hit, whatever their weights, and all at once so that none slips through.
  const hitsUsed = one.isFighter || two.isFighter ? 1 : Math.min(one.hitsLeft, two.hitsLeft);
  const difference = a.attack.kind === AttackKind.Strike ? a.attack.weight - b.attack.weight : 0;
  const first = addAtContactPoint(one, two, a.attack, oneHit);
  const second = addAtContactPoint(two, one, b.attack, twoHit);
  first.verdict = difference > 0 ? Verdict.ClashWon : Verdict.Clash;
  second.verdict = difference < 0 ? Verdict.ClashWon : Verdict.Clash;
  first.hitsUsed = second.hitsUsed = hitsUsed;
}

function isActive(fighter: Fighter): boolean {
  return fighter.state === State.Move && activeHit(fighter, fighter.spentHits, 0) !== NONE;
}

const teams = [[] as Body[], [] as Body[]] as const;

/** Fills `bodies` with what can clash for a side, in an order that does not depend on its seat. Returns how many. */
function collectClashers(side: Side, bodies: Body[]): number {
  const { fighter, other } = side;
  let count = 0;
  if (isActive(fighter)) bodies[count++] = fighter;
  for (let slot = 0; slot < side.entityCount; slot++)
    if (!at(side.entities, slot).reflected) bodies[count++] = at(side.entities, slot);
  for (let slot = 0; slot < other.entityCount; slot++)
    if (at(other.entities, slot).reflected) bodies[count++] = at(other.entities, slot);
  return count;
}

/** Lists everything that touches on this tick, without changing anything. */
export function detectContacts(match: Match): void {
  match.contacts.count = 0;
  if (match.round.phase !== RoundPhase.Fight) return;
  if (!hasEntities(match) && !isActive(match.fighters[0]) && !isActive(match.fighters[1])) return;
  for (const side of match.sides) detectFrom(side, 0);
  // Reflected shots go last, so that each victim and each player's scripts meet the same order in either seat.
  for (const side of match.sides) if (side.entityCount > 0) detectFrom(side, 1);
  // Pairing in slot order gives the same pairs whichever player's slots are taken first.
  const ones = collectClashers(match.sides[0], teams[0]);
  const twos = ones === 0 ? 0 : collectClashers(match.sides[1], teams[1]);
  for (let first = 0; first < ones; first++) {
    for (let second = 0; second < twos; second++) tryClash(at(teams[0], first), at(teams[1], second));
  }
}

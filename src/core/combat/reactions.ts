import { at } from '../../util/lists.ts';
import { dropTransition } from '../action/costs.ts';
import { enterMove, enterState } from '../action/states.ts';
import { startKnockback } from '../body/knockback.ts';
import { Height, type HitNumbers } from '../definitions/attack.ts';
import { emit, type Fighter, isAirborne, physiqueOf } from '../match.ts';
import { Input } from '../motion/buttons.ts';
import { HitZone, State } from '../state/fighter.ts';
import { NONE, scale } from '../units.ts';
import type { Contact } from './contact.ts';
import { isReflected } from './contact.ts';

// Hit and block reactions: stun, pushback, launches and the knockout.

export function startSlide(fighter: Fighter, distance: number, ticks: number, returns: boolean): void {
  fighter.slide = distance;
  fighter.slideTicks = distance === 0 ? 0 : Math.max(1, Math.min(ticks, fighter.owner.match.rules.slideTicks));
  fighter.slideTransfers = returns ? 1 : 0;
}

function giveMomentum(victim: Fighter, contact: Contact, x: number, y: number): void {
  const { numbers } = contact;
  victim.vx = contact.direction * x + scale(contact.attackerVx, numbers.inheritX);
  victim.vy = y + scale(contact.attackerVy, numbers.inheritY);
}

function hitZoneOf(victim: Fighter, contact: Contact): HitZone {
  if (contact.attack.height === Height.Low) return HitZone.Legs;
  const top = physiqueOf(victim).hurtboxes[victim.crouching ? 'crouch' : 'stand'][0]?.top ?? 0;
  return 3 * (contact.y - victim.y) > 2 * top ? HitZone.Head : HitZone.Body;
}

/** A hit or block drops the fighter's pending change of state and turns it towards the attacker. */
function interrupt(victim: Fighter, contact: Contact): void {
  dropTransition(victim);
  victim.facing = contact.attacker.isFighter ? -contact.direction : victim.side;
  victim.hitZone = hitZoneOf(victim, contact);
}

function setFall(victim: Fighter, numbers: HitNumbers, knockdown: boolean): void {
  const { fall, combo } = victim;
  fall.float = numbers.float;
  fall.knockdown = knockdown ? 1 : 0;
  fall.launched = numbers.launches || (fall.launched && victim.state === State.Juggle) ? 1 : 0;
  fall.riseFrom = numbers.riseFrom;
  fall.riseBy = numbers.riseBy;
  fall.groundBounce = combo.usedGroundBounce ? 0 : numbers.groundBounce;
  fall.wallBounceX = numbers.wallBounceX;
  fall.wallBounceY = numbers.wallBounceY;
}

export function enterHitstun(victim: Fighter, contact: Contact, stun: number): void {
  const { numbers } = contact;
  const { falls } = victim.owner.match.rules;
  const inAir = isAirborne(victim);
  const knockdown = numbers.knockdown || victim.state === State.Down;
  interrupt(victim, contact);
  setFall(victim, numbers, knockdown);
  if (inAir) giveMomentum(victim, contact, numbers.airHitX, numbers.airHitY);
  else if (knockdown && !numbers.launches && numbers.hitY === 0)
    giveMomentum(victim, contact, falls.tripX, falls.tripY);
  else giveMomentum(victim, contact, numbers.hitX, numbers.hitY);

  const flies = inAir || victim.vy > 0 || knockdown || numbers.launches;
  const slides = !flies && !contact.attack.knockback;
  startSlide(victim, slides ? contact.direction * numbers.hitPushback : 0, stun - 1, contact.attacker.isFighter);
  startKnockback(victim, contact.attack, contact.direction, isReflected(contact));
  // A reflected shot's state is its victim's own, and so cannot be forced on them.
  if (numbers.victimState !== NONE && !isReflected(contact))
    enterMove(victim, at(victim.opponent.character.moves, numbers.victimState), 1);
  else if (flies) enterState(victim, State.Juggle, knockdown ? 0 : stun);
  else enterState(victim, State.Hitstun, stun);
}

export function enterBlockstun(defender: Fighter, contact: Contact, broken: boolean): void {
  const { numbers } = contact;
  const inAir = isAirborne(defender);
  const stun = Math.max(
    1,
    broken ? defender.owner.match.rules.guard.breakStun : numbers.blockstun + numbers.extraBlockstun,
  );
  defender.crouching = !inAir && defender.controls.held & Input.Down ? 1 : 0;
  interrupt(defender, contact);
  if (inAir) giveMomentum(defender, contact, numbers.airBlockX, numbers.airBlockY);
  else giveMomentum(defender, contact, numbers.blockX, numbers.blockY);
  startSlide(defender, inAir ? 0 : contact.direction * numbers.blockPushback, stun - 1, contact.attacker.isFighter);
  enterState(defender, broken ? State.GuardBreak : State.Blockstun, stun);
}

/** Sends a fighter with no health left flying, to stay down. */
export function knockOut(fighter: Fighter): void {
  const { falls } = fighter.owner.match.rules;
  const { fall } = fighter;
  if (fighter.state !== State.Juggle || (fighter.vy >= 0 && fighter.vy < falls.koY)) {
    fighter.vx = (Math.sign(fighter.vx) || -fighter.side) * Math.max(falls.koX, Math.abs(fighter.vx));
    fighter.vy = falls.koY;
  }
  fall.words.fill(0);
  fall.float = NONE;
  fall.knockdown = 1;
  dropTransition(fighter);
  fighter.slideTicks = fighter.slide = fighter.slowTicks = 0;
  enterState(fighter, State.Juggle);
  const event = emit(fighter.opponent, 'ko');
  event.x = fighter.x;
  event.y = fighter.y;
}

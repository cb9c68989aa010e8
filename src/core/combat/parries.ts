import { at } from '../../util/lists.ts';
import { canStart } from '../action/costs.ts';
import { isFree } from '../action/states.ts';
import { anyWithin } from '../body/boxes.ts';
import type { Move, Parry, Reflection } from '../definitions/move.ts';
import { addHitstop } from '../freeze.ts';
import type { Body, Entity, Fighter } from '../match.ts';
import { kindOf, moveOf } from '../match.ts';
import { bodyOf } from '../script/body-references.ts';
import { Axis, setMomentum, transition } from '../script/operations.ts';
import { Outcome, State } from '../state/fighter.ts';
import { NONE, scale } from '../units.ts';
import { type Contact, emitContact } from './contact.ts';

// Parries and reflections: the two ways in which a move catches an attack.

/** A free move's parry or reflection runs beside whatever the fighter does, until its frames are over. */
export function advanceGuarding(fighter: Fighter): void {
  if (++fighter.guardingFrame > at(fighter.character.moves, fighter.guardingMove - 1).duration)
    fighter.guardingMove = fighter.guardingFrame = 0;
}

/** The fighter's move whose `parry` or `reflect` covers this tick. A free move's works only while the fighter is free. */
export function defendingMove(fighter: Fighter, key: 'parry' | 'reflect'): Move | undefined {
  const isInMove = fighter.state === State.Move;
  if (!isInMove && (fighter.guardingMove === 0 || !isFree(fighter))) return undefined;
  const move = isInMove ? moveOf(fighter) : fighter.character.moves[fighter.guardingMove - 1];
  const spans = key === 'parry' ? move?.parry?.spans : move?.reflect?.spans;
  const isOn = spans && !fighter.inOpponentState && anyWithin(spans, isInMove ? fighter.frame : fighter.guardingFrame);
  return isOn ? move : undefined;
}

/** The move that sends this entity back if they touch. What stands still, or is no mere projectile, cannot be. */
export function reflectorOf(shot: Body, defender: Body): Move | undefined {
  if (shot.isFighter || !defender.isFighter || !kindOf(shot).reflectable) return undefined;
  const isMoving = shot.vx !== 0 || shot.vy !== 0 || shot.x !== shot.previousX;
  return isMoving ? defendingMove(defender, 'reflect') : undefined;
}

export function parryingMove({ attack, kind, flinches }: Contact, defender: Fighter): Move | undefined {
  const move = flinches && attack.parryable ? defendingMove(defender, 'parry') : undefined;
  return move?.parry && move.parry.kinds & kind && move.parry.heights & (1 << attack.height) ? move : undefined;
}

function noteCatch(contact: Contact, defender: Fighter, move: Move, type: 'parry' | 'reflect'): void {
  if (moveOf(defender) === move && defender.outcome === Outcome.Whiff) defender.outcome = Outcome.Parry;
  const event = emitContact(contact, type);
  event.player = defender.owner.player;
  event.name = contact.move;
  event.move = move.id;
}

export function applyParry(contact: Contact, defender: Fighter, move: Move, parry: Parry): void {
  addHitstop(defender, parry.hitstop);
  addHitstop(contact.attacker, parry.attackerHitstop);
  noteCatch(contact, defender, move, 'parry');
  // One tap of a free parry catches one hit.
  if (move.activation === 'free') defender.guardingMove = defender.guardingFrame = 0;
  if (parry.recovery !== NONE && moveOf(defender) === move) {
    defender.duration = defender.frame + parry.recovery;
    defender.whiffTicks = 0;
  }
  if (parry.counter !== NONE && canStart(defender, at(defender.character.moves, parry.counter)))
    transition(defender, parry.counter, 0, 0, defender.owner);
}

/** A reflected shot flies straight: the scripts that steered it for its owner stop. */
function stopScripts(shot: Entity): void {
  const side = shot.owner;
  for (let slot = 0; slot < side.threadCount; slot++) {
    const thread = at(side.threads, slot);
    if (bodyOf(side, thread.self) === shot) thread.words.fill(0);
  }
  shot.scriptDue = 0;
}

export function applyReflection(
  contact: Contact,
  shot: Entity,
  defender: Fighter,
  move: Move,
  reflect: Reflection,
): void {
  const isSteered = shot.vx === 0 && shot.vy === 0;
  const vx = isSteered ? shot.x - shot.previousX : shot.vx;
  const vy = isSteered ? shot.y - shot.previousY : shot.vy;
  stopScripts(shot);
  setMomentum(shot, scale(-vx, reflect.speed), scale(-vy, reflect.speed), Axis.X | Axis.Y, defender.owner);
  shot.facing = Math.sign(shot.vx) || defender.facing;
  shot.reflected = 1 - shot.reflected;
  shot.frame = 1;
  shot.carried = shot.prorated = shot.cooldown = 0;
  // A shot that arrives on the last tick of its life starts it again.
  if (shot.spent === 1 && shot.hitsLeft > 0) shot.spent = 0;
  addHitstop(shot, reflect.hitstop);
  addHitstop(defender, reflect.hitstop);
  noteCatch(contact, defender, move, 'reflect');
}

import type { Move } from '../definitions/move.ts';
import { endTurn } from '../effect/turns.ts';
import { type Fighter, isAirborne } from '../match.ts';
import { Outcome, ScriptDue, State } from '../state/fighter.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { NONE, PERMILLE } from '../units.ts';
import { lowerMoveFlags } from './flags.ts';

/** On the ground and able to do anything. */
export function isGroundNeutral(state: State): boolean {
  return hasTrait(state, Trait.GroundNeutral);
}

export function isFree(fighter: Fighter): boolean {
  return hasTrait(fighter.state, Trait.Free);
}

/** Whether another hit would add to a combo. */
export function isInHitReaction(fighter: Fighter): boolean {
  return hasTrait(fighter.state, Trait.HitReaction) || fighter.inOpponentState === 1;
}

export function endCombo(fighter: Fighter): void {
  const { combo } = fighter;
  combo.words.fill(0);
  combo.damageScale = combo.hitstunScale = combo.sharedDamageScale = combo.sharedHitstunScale = PERMILLE;
}

function changeState(fighter: Fighter, state: State, duration: number, move: number, inOpponentState: number): void {
  if (fighter.move !== NONE) lowerMoveFlags(fighter);
  fighter.state = state;
  fighter.frame = 1;
  fighter.duration = duration;
  fighter.move = move;
  fighter.inOpponentState = inOpponentState;
  fighter.scriptDue = move === NONE ? 0 : ScriptDue.Start;
  fighter.drawnFlipped = fighter.rollFailed = fighter.waiting = fighter.whiffTicks = 0;
  if (hasTrait(state, Trait.EndsTurn) || inOpponentState === 1) endTurn(fighter);
  if (fighter.combo.hits > 0 && !isInHitReaction(fighter)) endCombo(fighter);
}

/** Enters a state, with this tick as its first frame. A `duration` of 0 has no end. */
export function enterState(fighter: Fighter, state: State, duration = 0): void {
  changeState(fighter, state, duration, NONE, 0);
  fighter.stringLength = 0;
  if (!hasTrait(state, Trait.KeepsCrouch)) fighter.crouching = state === State.Crouch ? 1 : 0;
}

export function becomeFree(fighter: Fighter): void {
  if (isAirborne(fighter)) enterState(fighter, State.Jump);
  else enterState(fighter, fighter.crouching ? State.Crouch : State.Stand);
}

/** Makes a fighter start one of its own moves on the next tick, with no input. */
export function queueMove(fighter: Fighter, move: Move): void {
  fighter.nextMove = move.index + 1;
  fighter.nextIsOpponentState = 0;
}

/** `inOpponentState` is 1 for a state of the opponent's character. */
export function enterMove(fighter: Fighter, move: Move, inOpponentState: number): void {
  changeState(fighter, State.Move, move.duration, move.index, inOpponentState);
  fighter.crouching = move.stance === 'crouch' ? 1 : 0;
  fighter.moveSerial++;
  fighter.outcome = Outcome.Whiff;
  fighter.spentHits = fighter.spentOnSummons = fighter.armorUsed = fighter.prorated = fighter.fired = 0;
  fighter.origin.buttons = 0;
  fighter.nextMove = 0;
}

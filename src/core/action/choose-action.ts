import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';
import { ButtonTrigger, type CancelWindow, type InputFlag, type Move, Window, windowAt } from '../definitions/move.ts';
import { type Fighter, formOf, isAirborne, moveOf } from '../match.ts';
import { horizontal, Input } from '../motion/buttons.ts';
import { bufferedButtons, commandTick, consumeCommand, consumeInputs, extendBuffer } from '../motion/presses.ts';
import { reportLimit } from '../script/report-limit.ts';
import { Outcome, State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { NONE } from '../units.ts';
import { rise } from './advance-state.ts';
import { raiseFlag } from './flags.ts';
import { standOrWalk, tryDash, tryJump } from './movement.ts';
import { bestFreeRoute, bestRoute, isOpen } from './routes.ts';
import { followRoute, startMove } from './start-move.ts';
import { becomeFree, enterMove, isGroundNeutral } from './states.ts';
import { isAwaitingHold } from './waiting.ts';

const RISE_BUTTONS = Input.L | Input.M | Input.H;

/** Every change of state that a script asks for happens here, at the start of the next tick. */
function takeTransition(fighter: Fighter): void {
  const { nextMove } = fighter;
  fighter.nextMove = 0;
  if (nextMove === NONE) becomeFree(fighter);
  else if (fighter.nextIsOpponentState) enterMove(fighter, at(fighter.opponent.character.moves, nextMove - 1), 1);
  else startMove(fighter, at(fighter.character.moves, nextMove - 1));
}

function raiseInputFlags(fighter: Fighter, inputFlags: readonly InputFlag[]): void {
  for (const { command, flag, nextTick } of inputFlags) {
    if ((command.air && !isAirborne(fighter)) || commandTick(fighter, command, NONE - 1, 0) === NONE) continue;
    consumeCommand(fighter.controls, command);
    if (!raiseFlag(fighter, flag, 1, nextTick ? 1 : 0)) reportLimit(fighter, 'flags');
  }
}

/** A second button just after the first swaps the move for the two-button one, so single buttons need no delay. */
function trySecondButton(fighter: Fighter, move: Move): boolean {
  const { controls, origin } = fighter;
  const justBegun = fighter.frame <= fighter.owner.match.rules.input.together + 1 && fighter.outcome === Outcome.Whiff;
  if (origin.buttons === 0 || !justBegun) return false;
  const added = bufferedButtons(controls, controls.presses) & ~origin.buttons;
  const route = added === 0 ? undefined : bestRoute(fighter, move);
  const buttons = route?.command?.buttons ?? 0;
  if (!route || (buttons & added) === 0 || (buttons & origin.buttons) === 0 || route.move === move.index) return false;
  followRoute(fighter, route, move);
  return true;
}

/** A button that stays down through a move's startup swaps the move for its held version. */
function tryHeldVersion(fighter: Fighter, move: Move): boolean {
  if (!isAwaitingHold(fighter, move)) return false;
  const route = bestRoute(fighter, move);
  if (!route?.command || (route.command.trigger & ButtonTrigger.Hold) === 0) return false;
  followRoute(fighter, route, move);
  return true;
}

/** Whether any route could match. Without a press in the buffer, only those that need none can. */
function mayStartMove(fighter: Fighter): boolean {
  const { controls } = fighter;
  if (controls.lastExpiry >= controls.clock || formOf(fighter).hasPresslessRoutes) return true;
  return fighter.move !== NONE && (moveOf(fighter)?.cancels.pressless.length ?? 0) > 0;
}

function tryMove(fighter: Fighter): boolean {
  if (!mayStartMove(fighter)) return false;
  const free = bestFreeRoute(fighter);
  if (free) followRoute(fighter, free, undefined);
  const route = bestRoute(fighter, undefined);
  if (route) followRoute(fighter, route, undefined);
  return route !== undefined;
}

function anyOpen(fighter: Fighter, windows: readonly CancelWindow[]): boolean {
  for (const window of windows) if (isOpen(fighter, window, fighter)) return true;
  return false;
}

function chooseInMove(fighter: Fighter, move: Move): void {
  if (trySecondButton(fighter, move) || tryHeldVersion(fighter, move) || tryMove(fighter)) return;
  if (anyOpen(fighter, move.jumpCancels) && tryJump(fighter, fighter.controls.held)) return;
  if (anyOpen(fighter, move.dashCancels) && tryDash(fighter)) return;
  if (windowAt(move.ends, fighter.frame) === Window.Reset) extendBuffer(fighter.controls);
}

function chooseOutOfMove(fighter: Fighter): void {
  const { controls, state } = fighter;
  const stick = controls.held;
  if (tryMove(fighter)) return;
  switch (state) {
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.Run:
      // A tap of up made before the fighter was free is not a jump.
      if (!(stick & Input.Up && tryJump(fighter, stick)) && !tryDash(fighter)) standOrWalk(fighter, stick);
      return;
    case State.Jump:
      if (!tryJump(fighter, stick)) tryDash(fighter);
      return;
    case State.PreJump:
      if (stick & Input.Up) fighter.jumpDirection = horizontal(stick);
      return;
    case State.Blockstun:
    case State.Land:
      fighter.crouching = stick & Input.Down && !isAirborne(fighter) ? 1 : 0;
      return;
    case State.Down:
      if (fighter.frame < fighter.fall.riseFrom) return;
      if ((bufferedButtons(controls, controls.presses) & RISE_BUTTONS) === 0) return;
      consumeInputs(controls);
      rise(fighter);
      return;
    case State.Dash:
    case State.Backdash:
    case State.AirDash:
    case State.Move:
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.Hitstun:
    case State.GuardBreak:
    case State.Juggle:
    case State.AirRecovery:
    case State.Rising:
    case State.Intro:
    case State.Win:
    case State.Lose:
      return;
    default:
      assertNever(state);
  }
}

/** Turns a fighter's buffered inputs into what it does next. */
export function chooseAction(fighter: Fighter): void {
  if (fighter.frozen) return;
  if (isGroundNeutral(fighter.state) || fighter.state === State.Rising) fighter.facing = fighter.side;
  if (fighter.nextMove !== 0) takeTransition(fighter);
  if (fighter.owner.match.round.phase !== RoundPhase.Fight) {
    if (isGroundNeutral(fighter.state)) standOrWalk(fighter, 0);
    return;
  }

  const move = moveOf(fighter);
  if (move) raiseInputFlags(fighter, move.inputFlags);
  raiseInputFlags(fighter, fighter.character.inputFlags);
  if (!move) chooseOutOfMove(fighter);
  else if (fighter.state === State.Move && !fighter.inOpponentState) chooseInMove(fighter, move);
  else tryMove(fighter);
}

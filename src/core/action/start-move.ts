import { at } from '../../util/lists.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import type { Move, Route } from '../definitions/move.ts';
import { attackRollHits } from '../effect/rolls.ts';
import { beginTurn } from '../effect/turns.ts';
import { readyPartner, startPartnerMove } from '../entity/partner.ts';
import { emit, type Fighter, isAirborne, physiqueOf } from '../match.ts';
import { bufferedButtons, consumeCommand, consumeInputs, markStarted } from '../motion/presses.ts';
import { State } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { NONE } from '../units.ts';
import { pay, payGauges, refund } from './costs.ts';
import { busyStartOf } from './routes.ts';
import { enterMove } from './states.ts';

function emitMoveStart(fighter: Fighter, move: Move): void {
  const { match } = fighter.owner;
  const event = emit(fighter, 'move');
  event.move = move.id;
  event.weight = move.weight;
  if (move.freeze === 0) return;
  match.freeze = Math.max(match.freeze, move.freeze);
  const flash = emit(fighter, 'super');
  flash.move = move.id;
  flash.value = move.freeze;
}

/** Pays for a move that takes none of the fighter's own frames, and announces it. */
export function openFreeMove(fighter: Fighter, move: Move): void {
  payGauges(fighter, move);
  pay(fighter, move);
  emitMoveStart(fighter, move);
}

function startFreeMove(fighter: Fighter, move: Move): void {
  if (move.performer !== NONE) {
    const partner = readyPartner(fighter.owner, move.performer);
    if (!partner) return;
    openFreeMove(fighter, move);
    startPartnerMove(partner, move);
    return;
  }
  openFreeMove(fighter, move);
  fighter.freeMove = move.index + 1;
  if (!move.parry && !move.reflect) return;
  fighter.guardingMove = move.index + 1;
  fighter.guardingFrame = 1;
}

/** Makes this tick the move's first frame, whatever the fighter was doing. */
export function startMove(fighter: Fighter, move: Move): void {
  if (move.activation === 'free') {
    startFreeMove(fighter, move);
    return;
  }
  if (fighter.state === State.Run) fighter.vx = fighter.facing * physiqueOf(fighter).run;
  if (fighter.state === State.Rising) fighter.throwImmunity = fighter.owner.match.rules.throws.afterRising;
  payGauges(fighter, move);
  enterMove(fighter, move, 0);
  fighter.cancelString[fighter.stringLength++ % LIMITS.cancelString] = move.index;
  if (move.isState) return;
  beginTurn(fighter);
  pay(fighter, move);
  emitMoveStart(fighter, move);
  fighter.triggered |= TRIGGERS.move;
  if (move.techRoll && !attackRollHits(fighter.owner, 'tech')) fighter.rollFailed = 1;
}

function rememberOrigin(fighter: Fighter): void {
  const { origin } = fighter;
  origin.state = fighter.state;
  origin.move = fighter.move;
  origin.frame = fighter.frame;
  origin.duration = fighter.duration;
  origin.outcome = fighter.outcome;
  origin.fired = fighter.fired;
  origin.buttons = 0;
  origin.airborne = isAirborne(fighter) ? 1 : 0;
  origin.vx = fighter.vx;
  origin.vy = fighter.vy;
}

/** Refunds the move just begun, and undoes any leap it made. */
function undo(fighter: Fighter, move: Move): void {
  const { origin } = fighter;
  refund(fighter, move);
  fighter.stringLength = Math.max(0, fighter.stringLength - 1);
  let hasLeapt = !origin.airborne && isAirborne(fighter);
  if (hasLeapt) fighter.y = 0;
  for (const leap of move.leaps) hasLeapt ||= leap.frame < fighter.frame;
  if (!hasLeapt) return;
  fighter.vx = origin.vx;
  fighter.vy = origin.vy;
}

/** A move that starts out of stun is not carried along by the hit. */
function stopReeling(fighter: Fighter): void {
  fighter.vx = fighter.vy = fighter.slide = fighter.slideTicks = fighter.knockPower = 0;
}

/** Starts the move that an input asked for. `replacing` is the move just begun, which it takes the place of. */
export function followRoute(fighter: Fighter, route: Route, replacing: Move | undefined): void {
  const { controls, origin } = fighter;
  const { command } = route;
  const move = at(fighter.character.moves, route.move);
  if (move.activation === 'free') {
    startMove(fighter, move);
    if (!command) return;
    consumeCommand(controls, command);
    markStarted(controls, command.buttons, move);
    return;
  }
  if (replacing) undo(fighter, replacing);
  else rememberOrigin(fighter);
  const buttons = origin.buttons | bufferedButtons(controls, controls.presses);
  if (!route.window) fighter.stringLength = 0;
  if (busyStartOf(fighter, fighter) & move.startsFrom) stopReeling(fighter);
  startMove(fighter, move);
  if (!command) return;

  if (!isAirborne(fighter)) fighter.facing = fighter.side;
  origin.buttons = buttons;
  consumeCommand(controls, command);
  consumeInputs(controls);
  markStarted(controls, command.buttons, move);
}

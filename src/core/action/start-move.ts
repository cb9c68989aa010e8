import { gainMeter } from '../combat/gauges.ts';
import type { Move, Route } from '../definitions/move.ts';
import { emit, type Fighter, isAirborne } from '../match.ts';
import { liveButtons, markStarted, useInputs } from '../motion/presses.ts';
import { State } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { at } from '../state/record.ts';
import { isCancel } from './routes.ts';
import { enterMove } from './states.ts';

/** Makes this tick the move's first frame, whatever the fighter was doing. */
export function startMove(fighter: Fighter, move: Move): void {
  const { match } = fighter.owner;
  if (fighter.state === State.Run) fighter.vx = fighter.facing * at(fighter.character.forms, fighter.form).physique.run;
  enterMove(fighter, move, 0);
  gainMeter(fighter, -move.cost);
  fighter.cancelString[fighter.stringLength++ % LIMITS.cancelString] = move.index;
  if (move.isState) return;

  const event = emit(fighter, 'move');
  event.move = move.id;
  event.weight = move.weight;
  if (move.freeze > 0) {
    match.freeze = Math.max(match.freeze, move.freeze);
    const flash = emit(fighter, 'super');
    flash.move = move.id;
    flash.value = move.freeze;
  }
}

function rememberOrigin(fighter: Fighter): void {
  const { origin } = fighter;
  origin.state = fighter.state;
  origin.move = fighter.move;
  origin.frame = fighter.frame;
  origin.duration = fighter.duration;
  origin.outcome = fighter.outcome;
  origin.buttons = 0;
}

/** Starts the move that an input asked for. `replacing` is undone as if it had never begun. */
export function followRoute(fighter: Fighter, route: Route, replacing: Move | undefined): void {
  const { controls, origin } = fighter;
  const { command } = route;
  if (replacing) {
    gainMeter(fighter, replacing.cost);
    fighter.stringLength--;
  } else {
    rememberOrigin(fighter);
  }
  const buttons = origin.buttons | liveButtons(controls, controls.presses);
  if (!isCancel(route)) fighter.stringLength = 0;
  startMove(fighter, at(fighter.character.moves, route.move));
  if (!command) return;

  if (!isAirborne(fighter)) fighter.facing = fighter.side;
  origin.buttons = buttons;
  useInputs(controls);
  markStarted(controls, command.buttons, route.move);
}

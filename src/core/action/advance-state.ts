import { assertNever } from '../../util/assert-never.ts';
import { advanceGuarding } from '../combat/parries.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import { Window } from '../definitions/move.ts';
import { ageStatuses } from '../effect/statuses.ts';
import { noteTriggeringMove } from '../effect/triggers.ts';
import { regainGreyHealth } from '../gauge/grey-health.ts';
import { gainMeter, refillGuard } from '../gauge/meter-and-guard.ts';
import { emit, type Fighter, isAirborne, moveOf, physiqueOf } from '../match.ts';
import { Outcome, State } from '../state/fighter.ts';
import { ageFlags } from './flags.ts';
import { takeOff } from './movement.ts';
import { becomeFree, enterState } from './states.ts';
import { waitsOnFrame } from './waiting.ts';

export function rise(fighter: Fighter): void {
  enterState(fighter, State.Rising, fighter.owner.match.rules.falls.rising);
  emit(fighter, 'rise');
}

/** Keeps a fighter in a move that must land. Past the last frame, nothing that the move has on a frame applies. */
function waitToLand(fighter: Fighter): boolean {
  const move = moveOf(fighter);
  if (!move?.mustLand || !isAirborne(fighter)) return false;
  if (fighter.state === State.Throwing) fighter.frame = move.duration + 1;
  fighter.state = State.Move;
  fighter.duration = move.duration;
  return true;
}

function finishState(fighter: Fighter): void {
  const { rules } = fighter.owner.match;
  switch (fighter.state) {
    case State.PreJump:
      takeOff(fighter);
      return;
    case State.Juggle:
      enterState(fighter, State.AirRecovery, rules.falls.airRecovery);
      emit(fighter, 'air_recovery');
      return;
    case State.Down:
      rise(fighter);
      return;
    case State.AirDash:
      // Some of the dash's speed carries into the fall.
      fighter.vx = fighter.jumpDirection * physiqueOf(fighter).jumpForward;
      break;
    case State.Rising:
      fighter.throwImmunity = rules.throws.afterRising;
      break;
    case State.Hitstun:
    case State.Blockstun:
      fighter.throwImmunity = rules.throws.afterStun;
      break;
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.Jump:
    case State.Land:
    case State.Dash:
    case State.Backdash:
    case State.Run:
    case State.Move:
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.GuardBreak:
    case State.AirRecovery:
    case State.Intro:
    case State.Win:
    case State.Lose:
      break;
    default:
      assertNever(fighter.state);
  }
  becomeFree(fighter);
}

/** Advances a fighter's state by one frame, and ends the state when its duration is over. */
export function advanceState(fighter: Fighter): void {
  if (fighter.frozen) return;
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  fighter.waiting = move && waitsOnFrame(fighter, move) ? 1 : 0;
  if (!fighter.waiting) fighter.frame++;
  if (fighter.guardingMove !== 0) advanceGuarding(fighter);
  if (fighter.throwImmunity > 0) fighter.throwImmunity--;
  ageFlags(fighter);
  ageStatuses(fighter);
  fighter.triggered |= TRIGGERS.tick;
  refillGuard(fighter);
  regainGreyHealth(fighter);

  if (move && !fighter.waiting && fighter.outcome === Outcome.Whiff && fighter.frame === move.ends[Window.Active] + 1) {
    fighter.whiffTicks = move.whiffRecovery;
    gainMeter(fighter, move.whiffMeter);
    if (move.hits.length > 0) fighter.triggered |= TRIGGERS.whiff;
    noteTriggeringMove(fighter);
  }
  const isOver = fighter.duration > 0 && fighter.frame > fighter.duration && fighter.whiffTicks === 0;
  if (isOver && !waitToLand(fighter)) finishState(fighter);
}

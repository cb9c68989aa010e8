import { AttackKind } from '../../../core/definitions/attack.ts';
import { attackByCode, type Fighter, isAirborne, physiqueOf } from '../../../core/match.ts';
import { HitZone, State } from '../../../core/state/fighter.ts';
import { NONE } from '../../../core/units.ts';
import { assertNever } from '../../../util/assert-never.ts';

/** The animation for a fighter's state. With no `progress`, it plays at its own speed. */
export interface StateAnimation {
  readonly name: string;
  readonly progress?: number;
}

const HITS = { [HitZone.Head]: 'hit_high', [HitZone.Body]: 'hit_body', [HitZone.Legs]: 'hit_low' };

function jumpAnimation(fighter: Fighter): StateAnimation {
  const { jumpSpeed, gravity } = physiqueOf(fighter);
  const spent = jumpSpeed - fighter.vy;
  // Coming out of an air move, it is too late to start a somersault.
  if (Math.abs(spent - gravity * fighter.frame) > gravity * 3) return { name: 'fall' };
  const direction = fighter.jumpDirection * fighter.facing;
  return {
    name: direction > 0 ? 'jump_forward' : direction < 0 ? 'jump_back' : 'jump',
    progress: spent / Math.max(1, 2 * jumpSpeed),
  };
}

/** Progress runs from the hit to the landing, however long the flight is. */
function juggleAnimation(fighter: Fighter): StateAnimation {
  const { fall, vy, y, frame } = fighter;
  const gravity = Math.max(1, fall.float === NONE ? fighter.owner.match.rules.falls.gravity : fall.float);
  const left = (vy + Math.sqrt(vy * vy + 2 * gravity * Math.max(0, y))) / gravity;
  const progress = (frame - 1) / Math.max(1, frame - 1 + left);
  if (attackByCode(fighter.opponent.owner, fighter.taken)?.kind === AttackKind.Throw)
    return { name: 'slammed', progress };
  if (!fall.knockdown && !fall.launched) return { name: 'hit_air', progress };
  return { name: fighter.hitZone === HitZone.Legs ? 'trip' : 'launch', progress };
}

/** Whether a fighter is past the last frame of its own move, which only happens in a move that must land. */
export function isWaitingToLand({ state, inOpponentState: borrowed, frame, duration }: Fighter): boolean {
  return state === State.Move && !borrowed && duration > 0 && frame > duration;
}

/** For every state but the fighter's own move or throw. A move forced on it by the opponent is shown as hitstun. */
export function stateAnimationOf(fighter: Fighter): StateAnimation {
  const { state, crouching } = fighter;
  const progress = Math.min(1, (fighter.frame - 1) / Math.max(1, fighter.duration));
  switch (state) {
    case State.Jump:
      return jumpAnimation(fighter);
    case State.Juggle:
      return juggleAnimation(fighter);
    case State.AirDash:
      return { name: fighter.jumpDirection === fighter.facing ? 'air_dash' : 'air_backdash', progress };
    case State.Blockstun:
      return { name: isAirborne(fighter) ? 'block_air' : crouching ? 'block_crouch' : 'block', progress };
    case State.Move:
    case State.Hitstun:
      return { name: isAirborne(fighter) ? 'hit_air' : crouching ? 'hit_crouch' : HITS[fighter.hitZone], progress };
    case State.Down:
      return { name: fighter.health > 0 ? 'down' : 'ko' };
    case State.PreJump:
      return { name: 'pre_jump', progress };
    case State.Land:
      return { name: 'land', progress };
    case State.Dash:
      return { name: 'dash', progress };
    case State.Backdash:
      return { name: 'backdash', progress };
    case State.Tech:
      return { name: 'tech', progress };
    case State.GuardBreak:
      return { name: 'guard_break', progress };
    case State.AirRecovery:
      return { name: 'air_recovery', progress };
    case State.Rising:
      return { name: 'rise', progress };
    case State.Intro:
      return { name: 'intro', progress };
    case State.Crouch:
      return { name: 'crouch' };
    case State.Walk:
      return { name: 'walk' };
    case State.WalkBack:
      return { name: 'walk_back' };
    case State.Run:
      return { name: 'run' };
    case State.Thrown:
      return { name: 'thrown' };
    case State.Win:
      return { name: 'win' };
    case State.Lose:
      return { name: 'lose' };
    case State.Stand:
    case State.Throwing:
      return { name: 'idle' };
    default:
      return assertNever(state);
  }
}

import { AttackKind } from '../../../core/definitions/attack.ts';
import { type Fighter, isAirborne, physiqueOf } from '../../../core/match.ts';
import { State, Struck } from '../../../core/state/fighter.ts';
import { NONE } from '../../../core/units.ts';

/** The animation for a fighter's state. With no `progress`, it plays at its own speed. */
export interface Cue {
  readonly name: string;
  readonly progress?: number;
}

const TIMED: Partial<Record<State, string>> = {
  [State.PreJump]: 'pre_jump',
  [State.Land]: 'land',
  [State.Dash]: 'dash',
  [State.Backdash]: 'backdash',
  [State.Tech]: 'tech',
  [State.GuardBreak]: 'guard_break',
  [State.AirRecovery]: 'air_recovery',
  [State.Rising]: 'rise',
  [State.Intro]: 'intro',
};

const UNTIMED: Partial<Record<State, string>> = {
  [State.Crouch]: 'crouch',
  [State.Walk]: 'walk',
  [State.WalkBack]: 'walk_back',
  [State.Run]: 'run',
  [State.Thrown]: 'thrown',
  [State.Win]: 'win',
  [State.Lose]: 'lose',
};

const HITS = { [Struck.Head]: 'hit_high', [Struck.Body]: 'hit_body', [Struck.Legs]: 'hit_low' };

function jumpAnimation(fighter: Fighter): Cue {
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
function juggleAnimation(fighter: Fighter): Cue {
  const { fall, vy, y, frame } = fighter;
  const gravity = Math.max(1, fall.float === NONE ? fighter.owner.match.rules.falls.gravity : fall.float);
  const left = (vy + Math.sqrt(vy * vy + 2 * gravity * Math.max(0, y))) / gravity;
  const progress = (frame - 1) / Math.max(1, frame - 1 + left);
  if (fighter.opponent.character.attacks[fighter.taken]?.kind === AttackKind.Throw)
    return { name: 'slammed', progress };
  if (!fall.knockdown && !fall.launched) return { name: 'hit_air', progress };
  return { name: fighter.struck === Struck.Legs ? 'trip' : 'launch', progress };
}

/** Whether a fighter is past the last frame of its own move, which only happens in a move that must land. */
export function isWaitingToLand({ state, borrowed, frame, duration }: Fighter): boolean {
  return state === State.Move && !borrowed && duration > 0 && frame > duration;
}

/** For every state but the fighter's own move or throw. A move forced on it by the opponent is shown as hitstun. */
export function cueOf(fighter: Fighter): Cue {
  const { state, crouching } = fighter;
  const progress = Math.min(1, (fighter.frame - 1) / Math.max(1, fighter.duration));
  const timed = TIMED[state];
  if (timed) return { name: timed, progress };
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
      return { name: isAirborne(fighter) ? 'hit_air' : crouching ? 'hit_crouch' : HITS[fighter.struck], progress };
    case State.Down:
      return { name: fighter.health > 0 ? 'down' : 'ko' };
    default:
      return { name: UNTIMED[state] ?? 'idle' };
  }
}

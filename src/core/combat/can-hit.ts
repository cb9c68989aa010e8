import { assertNever } from '../../util/assert-never.ts';
import { isInHitReaction } from '../action/states.ts';
import { type Attack, AttackKind, Height } from '../definitions/attack.ts';
import type { Move } from '../definitions/move.ts';
import { type Grab, within } from '../definitions/move.ts';
import type { Entity } from '../match.ts';
import { type Fighter, isAirborne, moveOf, partnerMoveOf, physiqueOf } from '../match.ts';
import { State } from '../state/fighter.ts';
import { hasTrait, Trait } from '../state/traits.ts';

const EVERYTHING = AttackKind.Strike | AttackKind.Throw | AttackKind.Projectile;

/** The AttackKind bits that miss this fighter on this tick. */
export function invincibilityOf(fighter: Fighter): number {
  switch (fighter.state) {
    case State.Stand:
    case State.Crouch:
    case State.Walk:
    case State.WalkBack:
    case State.Jump:
    case State.Land:
    case State.Run:
    case State.AirDash:
    case State.Move:
    case State.Blockstun:
    case State.Hitstun:
    case State.GuardBreak:
    case State.Juggle:
    case State.Down:
    case State.Intro:
    case State.Win:
    case State.Lose:
      break;
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.Rising:
    case State.AirRecovery:
      return EVERYTHING;
    case State.Dash:
      return fighter.frame <= physiqueOf(fighter).dash.throwInvincible ? AttackKind.Throw : 0;
    case State.Backdash:
      return fighter.frame <= physiqueOf(fighter).backdash.throwInvincible ? AttackKind.Throw : 0;
    case State.PreJump:
      return AttackKind.Throw;
    default:
      return assertNever(fighter.state);
  }
  return (fighter.throwImmunity > 0 ? AttackKind.Throw : 0) | invincibilityIn(moveOf(fighter), fighter.frame);
}

function invincibilityIn(move: Move | undefined, frame: number): number {
  let kinds = 0;
  if (move) for (const span of move.invincible) if (within(span, frame)) kinds |= span.kinds;
  return kinds;
}

export function partnerInvincibilityOf(entity: Entity): number {
  return invincibilityIn(partnerMoveOf(entity), entity.moveFrame);
}

function canCatch(grab: Grab, victim: Fighter): boolean {
  if (!(isAirborne(victim) ? grab.catchesAirborne : grab.catchesGrounded)) return false;
  if (victim.state === State.Blockstun) return false;
  return grab.catchesStunned || !isInHitReaction(victim);
}

/**
 * Whether an attack whose box touches this fighter can hit it. `kind` is separate because scripted damage sets its own.
 */
export function canReach(
  attack: Attack,
  kind: AttackKind,
  grab: Grab | undefined,
  continues: boolean,
  defender: Fighter,
  hitsDowned = attack.hitsDowned,
): boolean {
  const { state } = defender;
  if (invincibilityOf(defender) & kind) return false;
  if (attack.height === Height.High && defender.crouching && !isAirborne(defender)) return false;
  if (state === State.Down && !hitsDowned) return false;
  if (hasTrait(state, Trait.Juggled) && !continues && defender.combo.juggle >= attack.juggleLimit) return false;
  return kind !== AttackKind.Throw || (grab !== undefined && canCatch(grab, defender));
}

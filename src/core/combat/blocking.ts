import { isGroundNeutral } from '../action/states.ts';
import { anyWithin } from '../body/boxes.ts';
import { type Attack, Height } from '../definitions/attack.ts';
import { LOCKS } from '../definitions/effect.ts';
import { type Fighter, isAirborne, moveOf, physiqueOf } from '../match.ts';
import { horizontal, Input } from '../motion/buttons.ts';
import { State } from '../state/fighter.ts';

/** Holding away from the attacker, which is what blocks a cross-up, in a state that can block. */
function isGuarding(defender: Fighter): boolean {
  const { state } = defender;
  if (defender.locks & LOCKS.block) return false;
  if (state === State.Blockstun) return true;
  const able =
    state === State.Jump
      ? physiqueOf(defender).airBlock
      : isGroundNeutral(state) || (state === State.Land && !defender.inMoveLanding);
  return able && horizontal(defender.controls.held) === -defender.side;
}

function hasBlockKind(defender: Fighter, attack: Attack): boolean {
  if (attack.mustBlock.length === 0) return true;
  for (const kind of defender.character.blockKinds) {
    if (attack.mustBlock.includes(kind.name) && defender.owner.runner.holds(kind.condition)) return true;
  }
  return false;
}

export function isAutoguarding(defender: Fighter): boolean {
  const move = defender.state === State.Move ? moveOf(defender) : undefined;
  return move !== undefined && anyWithin(move.autoguard, defender.frame);
}

export function blocks(defender: Fighter, attack: Attack): boolean {
  const inAir = isAirborne(defender);
  if (attack.height === Height.Unblockable || (inAir ? attack.unblockableInAir : attack.unblockableOnGround))
    return false;
  const automatic = isAutoguarding(defender);
  if (!(automatic || isGuarding(defender)) || !hasBlockKind(defender, attack)) return false;
  // A high attack has already missed anyone who is crouching.
  if (automatic || inAir || attack.height === Height.Mid || attack.height === Height.High) return true;
  return (attack.height === Height.Low) === ((defender.controls.held & Input.Down) !== 0);
}

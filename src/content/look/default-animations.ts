import { type Box, Height } from '../../core/definitions/attack.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { Animations } from './animations.ts';

// Picks a stock animation for a move that has none. `middle` is the hitbox's centre as a fraction of body height.

function airStrike(move: Move, middle: number): string {
  if (move.leaps.some(({ y }) => y < 0)) return 'dive_kick';
  if (middle < 0.42) return 'air_kick';
  return move.weight >= 2 ? 'air_smash' : 'air_punch';
}

function crouchingStrike(move: Move, middle: number): string {
  if (middle > 0.62) return 'crouch_uppercut';
  if (middle > 0.28) return 'crouch_punch';
  if (move.travel.some(({ x }) => x > 6000)) return 'slide';
  return move.weight >= 2 ? 'sweep' : 'crouch_kick';
}

function standingStrike(move: Move, box: Box, middle: number, height: number): string {
  if (box.back < -box.front / 2) return 'lariat';
  if (box.top > height * 1.08) return 'uppercut';
  if (middle < 0.28) return 'low_kick';
  if (move.hits[0]?.attack.height === Height.Overhead) return 'overhead';
  if (middle < 0.56) return box.front < height * 0.45 ? 'knee' : 'front_kick';
  if (box.front > height * 0.75) return middle > 0.7 ? 'roundhouse' : 'side_kick';
  return ['jab', 'straight'][move.weight] ?? 'haymaker';
}

function stockFor(move: Move, height: number): string {
  const inAir = move.stance === 'air';
  if (move.grab) return inAir ? 'air_throw' : 'throw';
  const box = move.hits[0]?.boxes[0];
  if (!box && (move.shots.length > 0 || move.type === 'projectile'))
    return { stand: 'fireball', crouch: 'crouch_fireball', air: 'air_fireball' }[move.stance];
  if (!box) return move.stance === 'stand' ? 'power_up' : 'brace';
  const middle = (box.bottom + box.top) / 2 / height;
  if (inAir) return airStrike(move, middle);
  if (move.leaps.some(({ y }) => y > 0) && box.top > height) return 'rising_uppercut';
  return move.stance === 'crouch' ? crouchingStrike(move, middle) : standingStrike(move, box, middle, height);
}

/** The name of the animation that a move plays. `height` is the body's, in the core's units. */
export function animationForMove(move: Move, own: Animations, height: number): string {
  return move.animation ?? [move.id, ...move.like].find((id) => Object.hasOwn(own, id)) ?? stockFor(move, height);
}

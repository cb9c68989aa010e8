import { hashRandom } from '../../content/stage/hash-random.ts';
import type { Fighter } from '../../core/match.ts';
import { Input } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';

/** Ticks from one choice to the next. */
const BEAT = 14;
const RANGE = 150 * CM;
/** Wider than a tick's walk, so that nobody steps over their mark. */
const ON_MARK = 6 * CM;
const BLOWS = [Input.L, Input.L, Input.M, Input.H, Input.Down | Input.L, Input.Down | Input.M];

function towards(fighter: Fighter, x: number): number {
  return x > fighter.x ? Input.Right : Input.Left;
}

/** Light sparring, which needs no study of the moves. It keeps to normals, so it leaves nothing behind in the arena. */
export function spar(fighter: Fighter, seed: number): number {
  const { opponent, owner } = fighter;
  const tick = owner.match.tick + owner.player * (BEAT / 2);
  const roll = (trait: number): number => hashRandom(seed + owner.player, Math.floor(tick / BEAT), trait);
  const forward = towards(fighter, opponent.x);
  const back = forward ^ (Input.Left | Input.Right);
  if (Math.abs(opponent.x - fighter.x) > RANGE) return forward;
  if (roll(0) < 0.55) return opponent.state === State.Move ? back | Input.Down : back;
  return tick % BEAT === 0 ? at(BLOWS, Math.floor(roll(1) * BLOWS.length)) : 0;
}

/** Walks to `x`, and stands there. */
export function walkTo(fighter: Fighter, x: number): number {
  return Math.abs(fighter.x - x) > ON_MARK ? towards(fighter, x) : 0;
}

export function standsAt(fighter: Fighter, x: number): boolean {
  return fighter.state === State.Stand && walkTo(fighter, x) === 0;
}

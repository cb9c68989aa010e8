import { hashRandom } from '../../src/content/stage/hash-random.ts';
import type { Fighter } from '../../src/core/match.ts';
import { directionBits, Input } from '../../src/core/motion/buttons.ts';
import { CM } from '../../src/core/units.ts';
import { at } from '../../src/util/lists.ts';

const TICKS_A_CHOICE = 8;
const NEAR = 150 * CM;
const STICKS = { far: [6, 6, 6, 6, 9, 5], near: [5, 5, 2, 6, 4, 4, 1, 3] };
const BUTTONS = {
  far: [0, 0, 0, 0, 0, 0, 0, Input.S],
  near: [0, 0, Input.L, Input.M, Input.M, Input.H, Input.H, Input.S, Input.L | Input.M, Input.S | Input.E],
};

/** The input word of a seeded player who walks in and attacks, so that there are always effects to draw. */
export function aggressiveInput(fighter: Fighter, seed: number): number {
  const { match, player } = fighter.owner;
  const range = Math.abs(fighter.x - fighter.opponent.x) < NEAR ? 'near' : 'far';
  const pick = (from: readonly number[], trait: number): number =>
    at(from, Math.floor(hashRandom(seed * 2 + player, Math.floor(match.tick / TICKS_A_CHOICE), trait) * from.length));
  return (
    directionBits(pick(STICKS[range], 0), fighter.side) |
    (match.tick % TICKS_A_CHOICE < 3 ? pick(BUTTONS[range], 1) : 0)
  );
}

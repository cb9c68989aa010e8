import { CM } from '../../core/units.ts';
import { type MoveProfile, SAFE_ON_BLOCK } from './move-profiles.ts';

// What each move is for in neutral play, judged by what it was measured to do.

export type MoveRole = 'poke' | 'throw' | 'shot' | 'gamble' | 'rush' | 'stance' | 'counter' | 'setup';

const LONG_RANGE = 330 * CM;
/** A harmless move that goes forward faster than this, for a price, is a way in. */
const RUSH_SPEED = 5 * CM;

export function roleOf({ move, startup, damage, reach, onBlock, advance, length, nextReach }: MoveProfile): MoveRole {
  if (damage === 0) {
    if (move.spend.length > 0 && advance > RUSH_SPEED * length) return 'rush';
    if (move.isSystem) return 'setup';
    return nextReach > 0 ? 'stance' : move.parry ? 'counter' : 'setup';
  }
  if (move.grab) return 'throw';
  if (reach >= LONG_RANGE && move.hits.length === 0 && onBlock > -12) return 'shot';
  // A trap or a summon lands long after its move is over.
  if (move.hits.length === 0 && startup > move.duration) return 'setup';
  return onBlock >= (move.special ? SAFE_ON_BLOCK - 3 : -13) ? 'poke' : 'gamble';
}

/** How far the longest free throw that cannot be broken reaches on the ground, or 0. */
export function commandThrowRange(profiles: readonly MoveProfile[], form: number): number {
  let range = 0;
  for (const { move, reach, isAntiAir } of profiles) {
    const isUsable = move.forms & (1 << form) && move.stance !== 'air' && move.cost === 0 && move.inputs.length > 0;
    if (isUsable && move.grab?.breakable === false && !isAntiAir) range = Math.max(range, reach);
  }
  return range;
}

/** How far the longest normal reaches. */
export function pokeRange(profiles: readonly MoveProfile[], form: number): number {
  let range = 100 * CM;
  for (const { move, reach, damage } of profiles) {
    const isNormal = move.forms & (1 << form) && move.stance !== 'air' && !move.special && move.inputs.length > 0;
    if (isNormal && damage > 0 && reach < LONG_RANGE) range = Math.max(range, reach);
  }
  return range;
}

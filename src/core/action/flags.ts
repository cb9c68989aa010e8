import { at } from '../../util/lists.ts';
import type { Fighter } from '../match.ts';
import { LIMITS } from '../state/limits.ts';
import { NONE } from '../units.ts';

function slotOf(fighter: Fighter, name: number): number {
  for (let slot = 0; slot < fighter.flagCount; slot++) if (at(fighter.flags, slot).name === name) return slot;
  return NONE;
}

export function hasFlag(fighter: Fighter, name: number): boolean {
  const slot = slotOf(fighter, name);
  return slot !== NONE && at(fighter.flags, slot).delay === 0;
}

/** With `ticks` of NONE the flag lasts until the move ends. Returns false when there is no free slot. */
export function raiseFlag(fighter: Fighter, name: number, ticks: number, delay: number): boolean {
  let slot = slotOf(fighter, name);
  if (slot === NONE) {
    if (fighter.flagCount === LIMITS.flags) return false;
    slot = fighter.flagCount++;
    at(fighter.flags, slot).delay = delay;
  }
  const flag = at(fighter.flags, slot);
  flag.name = name;
  flag.delay = Math.min(flag.delay, delay);
  flag.ticks = ticks === NONE ? NONE : ticks + delay - flag.delay;
  return true;
}

function remove(fighter: Fighter, slot: number): void {
  const last = at(fighter.flags, --fighter.flagCount);
  at(fighter.flags, slot).words.set(last.words);
  last.words.fill(0);
}

export function lowerFlag(fighter: Fighter, name: number): void {
  const slot = slotOf(fighter, name);
  if (slot !== NONE) remove(fighter, slot);
}

export function ageFlags(fighter: Fighter): void {
  for (let slot = fighter.flagCount - 1; slot >= 0; slot--) {
    const flag = at(fighter.flags, slot);
    if (flag.delay > 0) flag.delay--;
    else if (flag.ticks !== NONE && --flag.ticks <= 0) remove(fighter, slot);
  }
}

export function lowerMoveFlags(fighter: Fighter): void {
  for (let slot = fighter.flagCount - 1; slot >= 0; slot--) {
    if (at(fighter.flags, slot).ticks === NONE) remove(fighter, slot);
  }
}

import { Stat } from '../definitions/effect.ts';
import { scaleByStat } from '../effect/stats.ts';
import type { Fighter } from '../match.ts';
import { hasTrait, Trait } from '../state/traits.ts';
import { clamp } from '../units.ts';

/** Meter that is `earned` by fighting is scaled by the `meter_gain` stat. */
export function gainMeter(fighter: Fighter, amount: number, earned = true): void {
  const gained = earned ? scaleByStat(amount, fighter, Stat.meter_gain) : amount;
  fighter.meter = clamp(fighter.meter + gained, 0, fighter.owner.match.rules.meter.max);
}

/** Returns whether the guard broke. */
export function drainGuard(fighter: Fighter, amount: number): boolean {
  if (amount <= 0) return false;
  fighter.guard = Math.max(0, fighter.guard - amount);
  fighter.guardRefillDelay = fighter.owner.match.rules.guard.rest;
  return fighter.guard === 0;
}

export function refillGuard(fighter: Fighter): void {
  const full = fighter.character.guard;
  if (fighter.guard === full || hasTrait(fighter.state, Trait.GuardStun)) return;
  // A broken guard comes back whole, so that one break does not lead to the next.
  if (fighter.guard === 0) fighter.guard = full;
  else if (fighter.guardRefillDelay > 0) fighter.guardRefillDelay--;
  else fighter.guard = Math.min(full, fighter.guard + fighter.owner.match.rules.guard.refill);
}

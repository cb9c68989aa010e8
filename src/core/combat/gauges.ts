import type { Fighter } from '../match.ts';
import { State } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { clamp, scale } from '../units.ts';

export function gainMeter(fighter: Fighter, amount: number): void {
  fighter.meter = clamp(fighter.meter + amount, 0, fighter.owner.match.rules.meter.max);
}

/** Returns the damage dealt. Once a round is decided, nothing changes it. */
export function loseHealth(fighter: Fighter, damage: number): number {
  const { match } = fighter.owner;
  if (match.round.phase !== RoundPhase.Fight) return 0;
  fighter.health = Math.max(0, fighter.health - damage);
  gainMeter(fighter, scale(damage, match.rules.meter.damageTaken));
  return damage;
}

/** Returns whether the guard broke. */
export function drainGuard(fighter: Fighter, amount: number): boolean {
  if (amount <= 0) return false;
  fighter.guard = Math.max(0, fighter.guard - amount);
  fighter.guardRest = fighter.owner.match.rules.guard.rest;
  return fighter.guard === 0;
}

export function refillGuard(fighter: Fighter): void {
  const full = fighter.character.guard;
  if (fighter.guard === full || fighter.state === State.Blockstun || fighter.state === State.GuardBreak) return;
  // A broken guard comes back whole, so that one break does not lead to the next.
  if (fighter.guard === 0) fighter.guard = full;
  else if (fighter.guardRest > 0) fighter.guardRest--;
  else fighter.guard = Math.min(full, fighter.guard + fighter.owner.match.rules.guard.refill);
}

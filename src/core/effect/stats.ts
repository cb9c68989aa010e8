import { type Fighter, formOf } from '../match.ts';
import { scale } from '../units.ts';

const MAX_PERMILLE = 100_000;

/** A stat with its form's value and every status's change. */
export function statOf(fighter: Fighter, stat: number): number {
  return (formOf(fighter).stats[stat] as number) + (fighter.statChanges[stat] as number);
}

/** `value` multiplied by one of the permille stats. */
export function scaleByStat(value: number, fighter: Fighter, stat: number): number {
  return scale(value, Math.max(0, Math.min(MAX_PERMILLE, statOf(fighter, stat))));
}

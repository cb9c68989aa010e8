import { type Fighter, formOf } from '../match.ts';
import { scale } from '../units.ts';

const MOST_PERMILLE = 100_000;

/** A stat with its form's value and every status's change. */
export function statOf(fighter: Fighter, stat: number): number {
  return (formOf(fighter).stats[stat] as number) + (fighter.statChanges[stat] as number);
}

/** `value` under one of the permille stats. */
export function byStat(value: number, fighter: Fighter, stat: number): number {
  return scale(value, Math.max(0, Math.min(MOST_PERMILLE, statOf(fighter, stat))));
}

import type { Fighter } from '../match.ts';
import { at } from '../state/record.ts';
import { scale } from '../units.ts';

const MOST_PERMILLE = 100_000;

/** A stat with its form's value and every status's change. */
export function statOf(fighter: Fighter, stat: number): number {
  return at(at(fighter.character.forms, fighter.form).stats, stat) + at(fighter.statChanges, stat);
}

/** `value` under one of the permille stats. */
export function byStat(value: number, fighter: Fighter, stat: number): number {
  return scale(value, Math.max(0, Math.min(MOST_PERMILLE, statOf(fighter, stat))));
}

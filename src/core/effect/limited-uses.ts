import { at } from '../../util/lists.ts';
import { Period } from '../definitions/effect.ts';
import type { Side } from '../match.ts';
import { NONE } from '../units.ts';

export function usesLeft(side: Side, allowance: number): number {
  return at(side.character.allowances, allowance).uses - at(side.used, allowance);
}

export function canSpend(side: Side, allowance: number, cost: number): boolean {
  return allowance === NONE || usesLeft(side, allowance) >= cost;
}

/** A negative cost gives uses back. */
export function spend(side: Side, allowance: number, cost: number): void {
  if (allowance === NONE) return;
  side.used[allowance] = Math.max(
    0,
    Math.min(at(side.character.allowances, allowance).uses, at(side.used, allowance) + cost),
  );
}

export function refill(side: Side, period: Period): void {
  const { allowances } = side.character;
  for (let index = 0; index < allowances.length; index++)
    if (at(allowances, index).period <= period) side.used[index] = 0;
}

/** What a player has used up for the whole mission. Give it to the next match as the start's `mission`. */
export function missionOf(side: Side): number[] {
  return side.character.allowances.map(({ period }, index) => (period === Period.Mission ? at(side.used, index) : 0));
}

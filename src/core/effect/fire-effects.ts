import type { Effect } from '../definitions/effect.ts';
import { type Body, emit, type Side } from '../match.ts';
import { canSpend, spend } from './limited-uses.ts';

/** Fires those of `effects` that wait for one of `triggers`. `move` is the move that they belong to, or NONE. */
export function fireEffects(
  side: Side,
  effects: readonly Effect[],
  triggers: number,
  self: Body,
  target: Body,
  move: number,
): void {
  for (const effect of effects) {
    if ((effect.triggers & triggers) === 0 || (effect.forms & (1 << side.fighter.form)) === 0) continue;
    if (!canSpend(side, effect.allowance, 1) || !side.runner.holds(effect.condition, self, target)) continue;
    spend(side, effect.allowance, 1);
    if (effect.name !== '') emit(side.fighter, 'effect').name = effect.name;
    side.runner.firedBy = effect.triggers & triggers;
    side.runner.begin(effect.script, self, target, move);
    side.runner.firedBy = 0;
  }
}

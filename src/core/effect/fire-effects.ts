import type { Effect } from '../definitions/effect.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import { type Body, emit, type Side } from '../match.ts';
import { canSpend, spend } from './limited-uses.ts';

/** An effect that these fire without a condition is simply always there. */
const PASSIVE_TRIGGERS = TRIGGERS.round_start | TRIGGERS.form_start | TRIGGERS.tick;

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
    if (effect.name !== '') {
      const event = emit(side.fighter, 'effect');
      event.name = effect.name;
      event.value = (effect.triggers & triggers & ~PASSIVE_TRIGGERS) === 0 && !effect.condition ? 1 : 0;
    }
    side.runner.firedBy = effect.triggers & triggers;
    side.runner.begin(effect.script, self, target, move);
    side.runner.firedBy = 0;
  }
}

import type { Gauge } from '../../core/definitions/gauge.ts';
import type { Move } from '../../core/definitions/move.ts';
import { NO_SCRIPT } from '../../core/definitions/script.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import type { Fighter } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import type { Situation } from './decision.ts';
import { escapeRoutes } from './move-kinds.ts';

// Puts every gauge's price in health, so that all the uses of one gauge compete for it.

/** What a whole gauge is worth, as a share of the fighter's full health. */
const GAUGE_WORTH = 0.07;
/** Below this share of its health one combo could kill, so a gauge that pays for an escape is worth more. */
const DANGER = 0.3;
const DANGER_FACTOR = 2;
/** A full gauge wastes its refill, so its price falls while it stays full: to this share, over this many ticks. */
const SPARE_FACTOR = 0.35;
const SPARE_TICKS = 300;

function paysForEscape(me: Fighter, { index }: Gauge): boolean {
  return escapeRoutes(me).some(({ move }) => at(me.character.moves, move).spend.some(({ gauge }) => gauge === index));
}

/** What it costs, in health, for a gauge to go from what it holds to `after`. A gain has a negative price. */
function priceOfChange({ perception: { me, fullFor } }: Situation, gauge: Gauge, after: number): number {
  const { health } = me.character;
  const danger = me.health < DANGER * health && paysForEscape(me, gauge) ? DANGER_FACTOR : 1;
  const spare = gauge.regen ? Math.min(1, (fullFor[gauge.index] ?? 0) / SPARE_TICKS) : 0;
  const share = (gaugeValue(me, gauge) - after) / Math.max(1, gauge.max);
  // A script that runs when a gauge empties is taken for a penalty as dear as the whole gauge.
  const penalty = after <= 0 && gauge.onEmpty !== NO_SCRIPT ? 1 : 0;
  return (share * danger * (1 - spare * (1 - SPARE_FACTOR)) + penalty) * GAUGE_WORTH * health;
}

/** The price of a move's `spend`, if it were started `delay` frames later in the CPU's present move. */
export function priceOf(situation: Situation, { spend }: Move, delay = 0): number {
  const { me } = situation.perception;
  let price = 0;
  me.frame += delay;
  for (const cost of spend) {
    const gauge = at(me.character.gauges, cost.gauge);
    price += priceOfChange(situation, gauge, gaugeValue(me, gauge) - me.owner.runner.evaluate(cost.amount));
  }
  me.frame -= delay;
  return price;
}

/** What a move costs in the end, given the values that the gauges are left with. */
export function netPriceOf(situation: Situation, { spend }: Move, after: readonly number[]): number {
  const { gauges } = situation.perception.me.character;
  return spend.reduce((sum, { gauge }) => sum + priceOfChange(situation, at(gauges, gauge), at(after, gauge)), 0);
}

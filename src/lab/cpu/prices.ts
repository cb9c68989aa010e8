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
/** A gauge that refills by itself wastes that when full, so what it holds above this share is cheap. */
const SPARE_ABOVE = 0.8;
const SPARE_FACTOR = 0.4;

function paysForEscape(me: Fighter, { index }: Gauge): boolean {
  return escapeRoutes(me).some(({ move }) => at(me.character.moves, move).spend.some(({ gauge }) => gauge === index));
}

/** What it costs, in health, for a gauge to go from what it holds to `after`. A gain has a negative price. */
function priceOfChange(me: Fighter, gauge: Gauge, after: number): number {
  const whole = GAUGE_WORTH * me.character.health;
  const isReserved = paysForEscape(me, gauge);
  const worthAt = (value: number): number => {
    const share = value / Math.max(1, gauge.max);
    if (isReserved) return share * whole * (me.health < DANGER * me.character.health ? DANGER_FACTOR : 1);
    const spare = gauge.regen ? Math.max(0, share - SPARE_ABOVE) : 0;
    // A script that runs when a gauge empties is taken for a penalty.
    return (share - spare * (1 - SPARE_FACTOR) - Number(value <= 0 && gauge.onEmpty !== NO_SCRIPT)) * whole;
  };
  return worthAt(gaugeValue(me, gauge)) - worthAt(after);
}

/** The price of a move's `spend`, if it were started `delay` frames later in the CPU's present move. */
export function priceOf({ perception: { me } }: Situation, { spend }: Move, delay = 0): number {
  let price = 0;
  me.frame += delay;
  for (const cost of spend) {
    const gauge = at(me.character.gauges, cost.gauge);
    price += priceOfChange(me, gauge, gaugeValue(me, gauge) - me.owner.runner.evaluate(cost.amount));
  }
  me.frame -= delay;
  return price;
}

/** What a move costs in the end, given the values that the gauges are left with. */
export function netPriceOf({ perception: { me } }: Situation, { spend }: Move, after: readonly number[]): number {
  return spend.reduce((sum, { gauge }) => sum + priceOfChange(me, at(me.character.gauges, gauge), at(after, gauge)), 0);
}

import type { Gauge } from '../../core/definitions/gauge.ts';

/** Whether the HUD shows the gauge in parts that each hold more than one point. */
function isSegmented({ segments, max }: Gauge): boolean {
  return segments > 1 && segments < max;
}

/** An amount in the units that a player sees: segments to one decimal if the gauge has them, otherwise points. */
export function shownAmount(gauge: Gauge, amount: number, round: (tenths: number) => number = Math.round): number {
  return isSegmented(gauge) ? round((10 * amount * gauge.segments) / gauge.max) / 10 : amount;
}

/** Such as "3 Phase segments" or "200 Drive". `shown` is from `shownAmount`, or a range of two of them. */
export function amountText(gauge: Gauge, shown: number | string): string {
  const unit = shown === 1 ? ' segment' : ' segments';
  return `${shown} ${gauge.name}${isSegmented(gauge) ? unit : ''}`;
}

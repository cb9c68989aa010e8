import type { Character } from '../../core/definitions/character.ts';
import type { Gauge } from '../../core/definitions/gauge.ts';
import { NO_SCRIPT } from '../../core/definitions/script.ts';
import { changeGauge, gaugeValue, writeGauge } from '../../core/gauge/gauges.ts';
import type { Fighter } from '../../core/match.ts';
import { spentGauges } from '../combos/resources.ts';

/** A gauge such as dizziness, which builds up until something happens. Filling it would set that off. */
export function buildsUp({ onFull, start, max }: Gauge): boolean {
  return onFull !== NO_SCRIPT && start < max;
}

/** The gauges that pay for moves. Any other, such as Pim's heat, is part of playing the fighter and is left alone. */
export function refillableGauges(character: Character): Gauge[] {
  return spentGauges(character).filter((gauge) => gauge.store !== 'health' && !buildsUp(gauge));
}

/** Their `on_full` scripts run, since one may end what `on_empty` began. */
export function fillSpentGauges(fighter: Fighter): void {
  for (const gauge of refillableGauges(fighter.character))
    if (gaugeValue(fighter, gauge) < gauge.max) changeGauge(fighter, gauge, gauge.max);
}

export function clearBuildUp(fighter: Fighter): void {
  for (const gauge of fighter.character.gauges) if (buildsUp(gauge)) writeGauge(fighter, gauge, gauge.start);
}

import type { Character } from '../../core/definitions/character.ts';
import type { Gauge } from '../../core/definitions/gauge.ts';
import { gaugeValue, writeGauge } from '../../core/gauge/gauges.ts';
import type { Fighter } from '../../core/match.ts';

/** The meter or a gauge of one fighter. */
export interface Resource {
  /** Undefined for the meter. */
  readonly gauge: Gauge | undefined;
  readonly max: number;
  read(): number;
  write(value: number): void;
}

export function spentGauges({ gauges, moves }: Character): Gauge[] {
  return gauges.filter(({ index }) => moves.some(({ spend }) => spend.some(({ gauge }) => gauge === index)));
}

/** The gauges that the search empties and fills. One that only counts something else starts as it does in a round. */
export function variedGauges(character: Character): Gauge[] {
  const spent = spentGauges(character);
  return character.gauges.filter((gauge) => gauge.store === 'own' || spent.includes(gauge));
}

export function resourcesOf(fighter: Fighter): Resource[] {
  const meter: Resource = {
    gauge: undefined,
    max: fighter.owner.match.rules.meter.max,
    read: () => fighter.meter,
    write(value: number): void {
      fighter.meter = value;
    },
  };
  const gauges = variedGauges(fighter.character).map((gauge) => ({
    gauge,
    max: gauge.max,
    read: (): number => gaugeValue(fighter, gauge),
    write: (value: number): void => writeGauge(fighter, gauge, value),
  }));
  return [meter, ...gauges];
}

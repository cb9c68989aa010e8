import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';
import type { StatusKind } from '../definitions/effect.ts';
import type { Gauge } from '../definitions/gauge.ts';
import { NO_SCRIPT } from '../definitions/script.ts';
import { spend, usesLeft } from '../effect/limited-uses.ts';
import { giveStatus } from '../effect/operations.ts';
import { removeStatus, stacksOf } from '../effect/statuses.ts';
import { firstOfKind } from '../entity/partner.ts';
import type { Fighter, Side } from '../match.ts';
import type { GaugeState } from '../state/fighter.ts';
import { RoundPhase } from '../state/match.ts';
import { clamp, NONE } from '../units.ts';

// The gauges that authors declare.

export function gaugeByCode(fighter: Fighter, code: number): Gauge | undefined {
  for (const gauge of fighter.character.gauges) if (gauge.code === code) return gauge;
  return undefined;
}

export function gaugeValue(fighter: Fighter, { index, store, counted }: Gauge): number {
  switch (store) {
    case 'own':
      return at(fighter.gauges, index).value;
    case 'status':
      return stacksOf(fighter, at(fighter.character.statuses, counted).code);
    case 'uses':
      return usesLeft(fighter.owner, counted);
    case 'repairs':
      return fighter.repairs;
    case 'health':
      return firstOfKind(fighter.owner, counted)?.health ?? 0;
    default:
      return assertNever(store);
  }
}

function storeStacks(fighter: Fighter, kind: StatusKind, change: number): void {
  if (change < 0) removeStatus(fighter, kind.code, -change);
  else giveStatus(fighter, kind.index, kind.duration, change, fighter.owner);
}

/** Sets a gauge without running its scripts or pausing its `regen`. */
export function writeGauge(fighter: Fighter, gauge: Gauge, wanted: number): void {
  const { index, store, counted, max } = gauge;
  const value = clamp(wanted, 0, max);
  const change = value - gaugeValue(fighter, gauge);
  if (change === 0) return;
  if (store === 'own') at(fighter.gauges, index).value = value;
  else if (store === 'status') storeStacks(fighter, at(fighter.character.statuses, counted), change);
  else if (store === 'uses') spend(fighter.owner, counted, -change);
  else if (store === 'repairs') fighter.repairs = value;
  else {
    const summon = firstOfKind(fighter.owner, counted);
    if (summon) summon.health = value;
    if (summon && value === 0) summon.spent ||= 1;
  }
}

function move(fighter: Fighter, gauge: Gauge, amount: number): void {
  const before = gaugeValue(fighter, gauge);
  const value = clamp(before + amount, 0, gauge.max);
  if (value === before) return;
  writeGauge(fighter, gauge, value);
  if (value === gauge.max && gauge.onFull !== NO_SCRIPT) fighter.gaugesFilled |= 1 << gauge.index;
  if (value === 0 && gauge.onEmpty !== NO_SCRIPT) fighter.gaugesEmptied |= 1 << gauge.index;
}

export function changeGauge(fighter: Fighter, gauge: Gauge, amount: number): void {
  const state = at(fighter.gauges, gauge.index);
  if (amount < 0) state.gainDelay = gauge.delay;
  if (amount > 0) state.lossDelay = gauge.delay;
  move(fighter, gauge, amount);
}

/** Gauges stand still outside the fight, and while their fighter is frozen. */
export function regenerateGauges(fighter: Fighter): void {
  if (fighter.frozen || fighter.owner.match.round.phase !== RoundPhase.Fight) return;
  const { gauges } = fighter.character;
  for (let index = 0; index < gauges.length; index++) {
    const gauge = gauges[index] as Gauge;
    if (!gauge.regen) continue;
    const state = fighter.gauges[index] as GaugeState;
    const amount = fighter.owner.runner.evaluate(gauge.regen);
    const value = state.value + amount;
    if (amount !== 0 && (amount > 0 ? state.gainDelay : state.lossDelay) === 0) {
      // This runs on every tick, and mostly reaches neither end of the gauge.
      if (gauge.store === 'own' && value > 0 && value < gauge.max) state.value = value;
      else if (gauge.store !== 'own' || state.value !== (amount > 0 ? gauge.max : 0)) move(fighter, gauge, amount);
    }
    if (gauge.delay === 0) continue;
    if (state.gainDelay > 0) state.gainDelay--;
    if (state.lossDelay > 0) state.lossDelay--;
  }
}

/** Runs the scripts of the gauges that have just filled or emptied. */
export function runGaugeScripts(side: Side): void {
  const { fighter } = side;
  const { gaugesFilled, gaugesEmptied } = fighter;
  if ((gaugesFilled | gaugesEmptied) === 0) return;
  fighter.gaugesFilled = fighter.gaugesEmptied = 0;
  for (const { index, onFull, onEmpty } of side.character.gauges) {
    if (gaugesEmptied & (1 << index)) side.runner.begin(onEmpty, fighter, fighter.opponent, NONE);
    if (gaugesFilled & (1 << index)) side.runner.begin(onFull, fighter, fighter.opponent, NONE);
  }
}

/** The value of each gauge, by id. This allocates, so do not call it inside the tick. */
export function gaugesOf(fighter: Fighter): Record<string, number> {
  return Object.fromEntries(fighter.character.gauges.map((gauge) => [gauge.id, gaugeValue(fighter, gauge)]));
}

/** Sets the gauges that `values` names by id. */
export function writeGauges(fighter: Fighter, values: Readonly<Record<string, number>>): void {
  for (const gauge of fighter.character.gauges)
    if (Object.hasOwn(values, gauge.id)) writeGauge(fighter, gauge, values[gauge.id] ?? 0);
}

import type { Scenario } from '../content/scenario/load.ts';
import type { Expectations } from '../content/scenario/schema.ts';
import type { Report } from '../content/source/diagnostics.ts';
import { entriesOf, placeOf, without } from '../content/source/source-map.ts';
import { createMatch } from '../core/create.ts';
import { gaugesOf } from '../core/gauge/gauges.ts';
import type { Fighter, Match } from '../core/match.ts';
import type { PlayerNumber } from '../core/seat.ts';
import { seatOf } from '../core/seat.ts';
import { hash } from '../core/snapshot.ts';
import { step } from '../core/step.ts';
import { CM } from '../core/units.ts';
import { cpuDriver, type Driver } from './duel.ts';
import { type EventRecord, recordEvent } from './event-record.ts';

export interface FighterResult {
  readonly health: number;
  readonly meter: number;
  readonly x: number;
  readonly y: number;
  /** By id. */
  readonly gauges: Readonly<Record<string, number>>;
}

export interface ScenarioResult {
  readonly ticks: number;
  readonly hash: string;
  readonly p1: FighterResult;
  readonly p2: FighterResult;
  readonly events: readonly EventRecord[];
}

function resultOf(fighter: Fighter): FighterResult {
  const { health, meter, x, y } = fighter;
  return { health, meter, x: x / CM, y: y / CM, gauges: gaugesOf(fighter) };
}

function driverOf({ cpu, inputs }: Scenario, match: Match, player: PlayerNumber): Driver {
  const level = cpu[seatOf(player)];
  return level ? cpuDriver(level)(match, player) : ({ tick }) => inputs[seatOf(player)]?.[tick] ?? 0;
}

/** `watch` sees the match after every tick. */
export function playScenario(scenario: Scenario, watch?: (match: Match) => void): ScenarioResult {
  const match = createMatch(scenario.setup);
  const [one, two] = [driverOf(scenario, match, 1), driverOf(scenario, match, 2)];
  const events: EventRecord[] = [];
  const collect = (): void => {
    for (const event of match.events) {
      const record = recordEvent(event);
      if (record) events.push(record);
    }
  };
  collect();
  for (let tick = 0; tick < scenario.ticks; tick++) {
    step(match, one(match), two(match));
    collect();
    watch?.(match);
  }
  return {
    ticks: match.tick,
    hash: hash(match),
    p1: resultOf(match.fighters[0]),
    p2: resultOf(match.fighters[1]),
    events,
  };
}

function fits(event: EventRecord, pattern: Readonly<Record<string, unknown>>): boolean {
  return Object.entries(pattern).every(([key, value]) => String(event[key as keyof EventRecord]) === String(value));
}

function checkEvents(expect: Expectations, events: readonly EventRecord[], report: Report): void {
  let from = 0;
  for (const pattern of expect.events ?? []) {
    const found = events.findIndex((event, index) => index >= from && fits(event, pattern));
    const order = from > 0 ? ' after the one before' : '';
    if (found < 0) report.error(placeOf(pattern), `expected this ${pattern.type} event${order}, but it did not happen`);
    else from = found + 1;
  }
  for (const pattern of expect.never ?? []) {
    const found = events.find((event) => fits(event, pattern));
    if (found)
      report.error(placeOf(pattern), `expected no such ${pattern.type} event, but one happened on tick ${found.tick}`);
  }
}

function checkValues(wanted: Readonly<Record<string, unknown>>, found: object, whose: string, report: Report): void {
  const values = new Map(Object.entries(found));
  for (const [key, value] of entriesOf(wanted)) {
    const actual = values.has(key) ? `it is ${values.get(key)}` : 'there is none';
    if (values.get(key) !== value)
      report.error(placeOf(wanted, key), `expected ${whose} ${key} to be ${value}, but ${actual}`);
  }
}

/** Reports each expectation that the result does not meet, where it was written. */
export function checkExpectations(expect: Expectations, result: ScenarioResult, report: Report): void {
  for (const player of ['p1', 'p2'] as const) {
    const wanted = expect[player] ?? {};
    checkValues(without(wanted, ['gauges']), result[player], player, report);
    checkValues(wanted.gauges ?? {}, result[player].gauges, `${player} gauge`, report);
  }
  if (expect.hash !== undefined && expect.hash.padStart(result.hash.length, '0') !== result.hash) {
    report.error(placeOf(expect, 'hash'), `expected the hash to be ${expect.hash}, but it is ${result.hash}`);
  }
  checkEvents(expect, result.events, report);
}

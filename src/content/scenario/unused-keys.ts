import type { Character } from '../../core/definitions/character.ts';
import type { EventType } from '../../core/events.ts';
import { type UnusedRule, warnOfRules } from '../rules/unused-keys.ts';
import type { Ruleset } from '../ruleset.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { placeOf, placeOfKey } from '../source/source-map.ts';
import { REPORTED_EVENTS } from './events.ts';
import type { Scenario } from './load.ts';
import type { ScenarioData } from './schema.ts';

const COMMON_FIELDS = ['type', 'tick', 'player'];

/** Fields that hold one of a few words. */
const CHOICES: Readonly<Record<string, readonly string[]>> = {
  player: ['1', '2'],
  opening: ['counter', 'punish'],
  ruling: ['strike_beats_throw', 'heavier', 'earlier', 'trade'],
};

function unusedRules({ p1, p2 }: ScenarioData, { rulesData }: Ruleset): UnusedRule[] {
  const unused = Object.keys(rulesData.rounds).map(
    (key): UnusedRule => [`rounds.${key}`, 'a scenario is one round with no intro or timer', 'move it to rules.yaml'],
  );
  unused.push(['meter.bars', 'it only changes how the meter is drawn', 'move it to rules.yaml']);
  if (p1.x !== undefined && p2.x !== undefined) unused.push(['arena.start', 'both players give "x"', 'remove it']);
  return unused;
}

function movesOf({ moves, entities }: Character): string[] {
  return [...moves, ...entities].map(({ id }) => id);
}

/** Warns of an event pattern that can never match, since `never` would then always pass. */
function warnOfPattern(pattern: { readonly type: string }, { setup, ticks }: Scenario, report: Report): void {
  const { type } = pattern;
  const details = Object.hasOwn(REPORTED_EVENTS, type) ? REPORTED_EVENTS[type as EventType] : undefined;
  if (!details) {
    const fix = suggest(type, Object.keys(REPORTED_EVENTS));
    report.warning(placeOf(pattern, 'type'), `no event has the type "${type}", so this never matches`, fix);
    return;
  }
  const fields = [...COMMON_FIELDS, ...details];
  const choices: typeof CHOICES = { ...CHOICES, move: [...new Set(setup.characters.flatMap(movesOf))] };
  for (const [key, value] of Object.entries(pattern)) {
    if (!fields.includes(key)) {
      const message = `"${type}" events have no "${key}", so this never matches`;
      report.warning(placeOfKey(pattern, key), message, suggest(key, fields));
    } else if (value !== '' && choices[key]?.includes(String(value)) === false) {
      const message = `"${key}" cannot be ${JSON.stringify(value)} here, so this never matches`;
      const fix = suggest(String(value), choices[key]);
      // A damage event's `move` may name an effect or a status, so warn only of a likely typo.
      const isSure = key !== 'move' || !fields.includes('damage') || fix?.startsWith('did you mean');
      if (isSure) report.warning(placeOf(pattern, key), message, fix);
    } else if (key === 'tick' && Number(value) > ticks) {
      const message = `the scenario ends on tick ${ticks}, so this never matches`;
      report.warning(placeOf(pattern, key), message, `write ticks: ${value} or more`);
    }
  }
}

/** Warns of scenario keys that cannot affect the result. `usual` is the ruleset without the scenario's `rules`. */
export function warnOfUnusedScenarioKeys(data: ScenarioData, scenario: Scenario, usual: Ruleset, report: Report): void {
  if (data.rules) warnOfRules(unusedRules(data, usual), data.rules, usual.rulesData, report);
  for (const [seat, player] of [data.p1, data.p2].entries()) {
    const words = scenario.inputs[seat] ?? [];
    // Holding on past the end, as in 4*999, is usual. Only a later press is lost.
    const lost = words.findIndex((word, tick) => tick >= scenario.ticks && (word & ~(words[tick - 1] ?? 0)) !== 0);
    if (lost < 0 || scenario.ticks === 0) continue;
    const message = `the input on tick ${lost + 1} is never played: the scenario ends on tick ${scenario.ticks}`;
    report.warning(placeOf(player, 'inputs'), message, 'raise "ticks", or leave it out');
  }
  for (const pattern of [...(data.expect?.events ?? []), ...(data.expect?.never ?? [])])
    warnOfPattern(pattern, scenario, report);
}

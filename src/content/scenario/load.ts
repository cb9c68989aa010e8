import type { MatchSetup, Start } from '../../core/match.ts';
import { CM } from '../../core/units.ts';
import { findFighter } from '../character/files.ts';
import { type LoadedCharacter, loadCharacter } from '../character/load.ts';
import { loadRuleset, type Ruleset } from '../ruleset.ts';
import { length } from '../schema/geometry.ts';
import type { Report } from '../source/diagnostics.ts';
import { suggest } from '../source/diagnostics.ts';
import { folderOf } from '../source/files.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, merge, placeOf, placeOfKey } from '../source/source-map.ts';
import { validate } from '../source/validate.ts';
import { parseInputs } from './inputs.ts';
import { type Expectations, type PlayerData, scenarioSchema } from './schema.ts';
import { warnOfUnusedScenarioKeys } from './unused-keys.ts';

const SETTLING_TICKS = 120;

export interface Scenario {
  readonly name?: string | undefined;
  readonly setup: MatchSetup;
  /** Input words from tick 1. */
  readonly inputs: readonly [readonly number[], readonly number[]];
  /** The CPU level that plays in place of each player's inputs, if any. */
  readonly cpu: readonly [number | undefined, number | undefined];
  readonly ticks: number;
  readonly expect: Expectations;
}

export function isScenarioFile(data: object): boolean {
  return 'p1' in data || 'p2' in data;
}

function readInputs(player: PlayerData, facing: number, report: Report): number[] {
  if (player.cpu !== undefined && player.inputs !== undefined) {
    report.error(placeOf(player, 'cpu'), 'a player has "inputs" or "cpu", not both', 'remove one of them');
  }
  const inputs = parseInputs(player.inputs ?? '', facing);
  if (inputs.ok) return inputs.value;
  const place = placeOf(player, 'inputs');
  const start = place.text.indexOf(player.inputs ?? '', place.column - 1);
  const fix = 'write one direction and the buttons held, such as 5, 2LM or 6*10; a motion is 2 3 6S';
  report.error(start < 0 ? place : { ...place, column: start + inputs.offset + 1 }, inputs.reason, fix);
  return [];
}

function readStart(
  player: PlayerData,
  x: number,
  fighter: LoadedCharacter | undefined,
  ruleset: Ruleset,
  report: Report,
): Start {
  const check = (key: 'x' | 'health' | 'meter', most: number | undefined, what: string): void => {
    if (most === undefined || Math.abs(player[key] ?? 0) <= most) return;
    report.error(placeOf(player, key), `"${key}" is beyond ${what}, ${most}`, `use ${most} at most`);
  };
  check('x', ruleset.rules.arena.wall / CM, "the arena's wall");
  check('health', fighter?.character.health, "the character's full health");
  check('meter', ruleset.rules.meter.max, 'a full meter');
  const { gauges = {} } = player;
  for (const [id, value] of fighter ? entriesOf(gauges) : []) {
    const all = fighter?.character.gauges ?? [];
    const max = all.find((gauge) => gauge.id === id)?.max;
    const fix =
      suggest(
        id,
        all.map((gauge) => gauge.id),
      ) ?? 'declare it under "gauges", in the character or the system';
    if (max === undefined) report.error(placeOfKey(gauges, id), `the character has no gauge "${id}"`, fix);
    else if (value > max)
      report.error(placeOf(gauges, id), `"${id}" is beyond a full gauge, ${max}`, `use ${max} at most`);
  }
  return { x, health: player.health, meter: player.meter, gauges: player.gauges };
}

/** `written` is the data of the scenario file at `path`. Its `rules` are laid over those of `usualGame`. */
export async function loadScenario(
  loading: Loading,
  usualRuleset: Ruleset,
  path: string,
  written: object,
): Promise<Scenario | undefined> {
  const { report } = loading;
  const errors = report.errors;
  const data = validate(scenarioSchema, written, report);
  const ruleset = data?.rules
    ? await loadRuleset(loading, usualRuleset.dataFolder, merge(usualRuleset.changes ?? {}, data.rules))
    : usualRuleset;
  if (!data || !ruleset) return undefined;

  const loaded = new Map<string, LoadedCharacter | undefined>();
  for (const player of [data.p1, data.p2]) {
    if (loaded.has(player.character)) continue;
    const namedAt = placeOf(player, 'character');
    const found = await findFighter(loading, ruleset, player.character, folderOf(path));
    if (!found)
      report.error(
        namedAt,
        `cannot find the character ${player.character}`,
        "give a path from this file, or a shipped fighter's id",
      );
    loaded.set(
      player.character,
      found === undefined ? undefined : await loadCharacter(loading, ruleset, found, { namedAt }),
    );
  }
  const [one, two] = [loaded.get(data.p1.character), loaded.get(data.p2.character)];
  const { start } = ruleset.rulesData.arena;
  const [oneX, twoX] = [length(data.p1.x ?? -start), length(data.p2.x ?? start)];
  const facing = oneX <= twoX ? 1 : -1;
  const inputs = [readInputs(data.p1, facing, report), readInputs(data.p2, -facing, report)] as const;
  const starts = [
    readStart(data.p1, oneX, one, ruleset, report),
    readStart(data.p2, twoX, two, ruleset, report),
  ] as const;
  if (!one || !two || report.errors > errors) return undefined;

  const scenario: Scenario = {
    name: data.name,
    setup: {
      rules: ruleset.rules,
      characters: [one.character, two.character],
      seed: data.seed ?? 1,
      sparring: true,
      starts,
    },
    inputs,
    cpu: [data.p1.cpu, data.p2.cpu],
    ticks: data.ticks ?? Math.max(inputs[0].length, inputs[1].length) + SETTLING_TICKS,
    expect: data.expect ?? {},
  };
  warnOfUnusedScenarioKeys(data, scenario, usualRuleset, report);
  return scenario;
}

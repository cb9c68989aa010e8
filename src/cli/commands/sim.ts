import type { Ruleset } from '../../content/ruleset.ts';
import { loadScenario, type Scenario } from '../../content/scenario/load.ts';
import { readData } from '../../content/source/read.ts';
import { valueAt } from '../../content/source/schema-errors.ts';
import { Input } from '../../core/motion/buttons.ts';
import type { EventRecord } from '../../lab/event-record.ts';
import { checkExpectations, playScenario, type ScenarioResult } from '../../lab/scenario.ts';
import { type CommandContext, type ExitCode, pluralize, type RulesOption, withRulesets } from '../command-context.ts';
import { plainTable, printable } from '../tables.ts';

function eventRow({ tick, type, player, ...details }: EventRecord): string[] {
  const words = Object.entries(details).map(([key, value]) => (typeof value === 'number' ? `${key} ${value}` : value));
  return [`  ${tick}`, `p${player}`, type, words.filter(Boolean).join(', ')];
}

const PLAYERS = ['p1', 'p2'] as const;

/** Every fighter has the shipped system's gauge, which is only noise in a scenario that has nothing to do with it. */
function isAboutGauges({ setup, inputs }: Scenario, written: object, { changes = {} }: Ruleset): boolean {
  const keys = [
    ['rules', 'system'],
    ...PLAYERS.flatMap((player) => [
      [player, 'gauges'],
      ['expect', player, 'gauges'],
    ]),
  ];
  return (
    'system' in changes ||
    keys.some((path) => valueAt(written, path) !== undefined) ||
    inputs.some((words) => words.some((word) => word & Input.Z)) ||
    setup.characters.some(({ moves }) => moves.some(({ isSystem, spend }) => !isSystem && spend.length > 0))
  );
}

interface Played {
  readonly name: string | undefined;
  readonly result: ScenarioResult;
  readonly passed: boolean;
  readonly showsGauges: boolean;
}

function describe(path: string, { name, result, passed, showsGauges }: Played): string {
  const fighters = PLAYERS.map((player) => {
    const { health, meter, x, y, gauges } = result[player];
    const values = showsGauges ? Object.entries(gauges).map(([id, value]) => `, gauge ${id} ${value}`) : [];
    return printable(`  ${player}: health ${health}, meter ${meter}, x ${x}, y ${y}${values.join('')}`);
  });
  const heading = `${printable(path)}: ${passed ? 'ok' : 'FAILED'}, ${pluralize(result.ticks, 'tick')}, hash ${result.hash}`;
  return [heading, name && `  ${printable(name)}`, plainTable(result.events.map(eventRow)), ...fighters]
    .filter(Boolean)
    .join('\n');
}

export function sim(
  paths: readonly string[],
  options: RulesOption & { readonly json?: boolean },
  context: CommandContext,
): Promise<ExitCode> {
  return withRulesets(context, options, async (loading, rulesets) => {
    const results: (ScenarioResult & { file: string; passed: boolean })[] = [];
    for (const file of paths) {
      const errors = loading.report.errors;
      const written = await readData(loading, file);
      const ruleset = written && (await rulesets.ofScenario(file, written));
      const scenario = written && ruleset && (await loadScenario(loading, ruleset, file, written));
      if (!written || !ruleset || !scenario || loading.report.errors > errors) continue;
      const result = playScenario(scenario);
      checkExpectations(scenario.expect, result, loading.report);
      const passed = loading.report.errors === errors;
      results.push({ file, passed, ...result });
      const showsGauges = isAboutGauges(scenario, written, ruleset);
      if (!options.json) context.out(describe(file, { name: scenario.name, result, passed, showsGauges }));
    }
    // One scenario gives its result alone, whose bytes do not depend on where the file is.
    const [only] = results.map(({ file: _, ...result }) => result);
    const json = paths.length === 1 ? only : results;
    if (options.json && json) context.out(JSON.stringify(json, null, 2));
  });
}

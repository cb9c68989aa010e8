import { loadScenario } from '../../content/scenario/load.ts';
import { readData } from '../../content/source/read.ts';
import type { EventRecord } from '../../lab/event-record.ts';
import { checkExpectations, playScenario, type ScenarioResult } from '../../lab/scenario.ts';
import { type CommandContext, type ExitCode, pluralize, type RulesOption, withRulesets } from '../command-context.ts';
import { plainTable, printable } from '../tables.ts';

function eventRow({ tick, type, player, ...details }: EventRecord): string[] {
  const words = Object.entries(details).map(([key, value]) => (typeof value === 'number' ? `${key} ${value}` : value));
  return [`  ${tick}`, `p${player}`, type, words.filter(Boolean).join(', ')];
}

function describe(path: string, name: string | undefined, result: ScenarioResult, passed: boolean): string {
  const fighters = (['p1', 'p2'] as const).map((player) => {
    const { health, meter, x, y } = result[player];
    return `  ${player}: health ${health}, meter ${meter}, x ${x}, y ${y}`;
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
      if (!scenario || loading.report.errors > errors) continue;
      const result = playScenario(scenario);
      checkExpectations(scenario.expect, result, loading.report);
      const passed = loading.report.errors === errors;
      results.push({ file, passed, ...result });
      if (!options.json) context.out(describe(file, scenario.name, result, passed));
    }
    // One scenario gives its result alone, whose bytes do not depend on where the file is.
    const [only] = results.map(({ file: _, ...result }) => result);
    const json = paths.length === 1 ? only : results;
    if (options.json && json) context.out(JSON.stringify(json, null, 2));
  });
}

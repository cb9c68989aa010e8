import { findFighter } from '../content/character/files.ts';
import { type LoadedCharacter, loadCharacter } from '../content/character/load.ts';
import { loadRuleset, type Ruleset } from '../content/ruleset.ts';
import { formatDiagnostic, Report, startOf } from '../content/source/diagnostics.ts';
import type { Loading } from '../content/source/read.ts';
import { diskFiles, withForwardSlashes } from './disk.ts';
import { CONFIG_NAMES, type ConfigKind } from './folder/config-files.ts';
import { RulesetFinder } from './folder/ruleset-finder.ts';
import { printable } from './tables.ts';

export const ExitCode = { Success: 0, Failure: 1, UsageError: 2 } as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

export class UsageError extends Error {}

/** A problem with the user's files or folders that has no line to point at. */
export class UserError extends Error {}

/** What a command needs from its environment. Tests pass their own. */
export interface CommandContext {
  /** The game's own data folder. */
  readonly dataFolder: string;
  /** What the user types to run this program. Default `phasebreak`. */
  readonly program?: string;
  out(text: string): void;
  error(text: string): void;
  /** `share` runs from 0 to 1, and ends on 1. */
  progress?(label: string, share: number): void;
}

export interface SiteCommandContext extends CommandContext {
  /** The folder of the built page. */
  site(): Promise<string>;
}

export interface RulesOption {
  readonly rules?: string;
}

/** Runs a command, says which rules it used, prints the diagnostics it gathers and gives its exit status. */
export async function withRulesets(
  context: CommandContext,
  options: RulesOption,
  work: (loading: Loading, rulesets: RulesetFinder) => Promise<void>,
): Promise<ExitCode> {
  const named = options.rules && withForwardSlashes(options.rules);
  const loading = { files: diskFiles, report: new Report() };
  const ruleset = await loadRuleset(loading, context.dataFolder);
  const rulesets = ruleset && new RulesetFinder(loading, ruleset, named);
  if (rulesets && (await rulesets.nearest([]))) await work(loading, rulesets);
  for (const [path, used] of rulesets?.used ?? []) if (used) context.error(usingLine('rules', path));
  for (const diagnostic of loading.report.diagnostics) context.error(formatDiagnostic(diagnostic));
  return loading.report.errors > 0 ? ExitCode.Failure : ExitCode.Success;
}

/** Like `withRulesets`, for a command about one character: a file, a folder or a shipped fighter's id. */
export function withCharacter(
  name: string,
  context: CommandContext,
  options: RulesOption,
  work: (loaded: LoadedCharacter, ruleset: Ruleset, path: string) => void,
): Promise<ExitCode> {
  return withRulesets(context, options, async (loading, rulesets) => {
    const path = await findFighter(loading, rulesets.shipped, name, '.');
    if (path === undefined) {
      loading.report.error(
        startOf(name),
        'cannot find this character',
        "give a file, a folder or a shipped fighter's id",
      );
      return;
    }
    const ruleset = await rulesets.ofCharacter(path);
    const loaded = ruleset && (await loadCharacter(loading, ruleset, path));
    if (ruleset && loaded) work(loaded, ruleset, path);
  });
}

export function usingLine(config: ConfigKind, path: string): string {
  return printable(`phasebreak: using the ${CONFIG_NAMES[config]} in ${path}`);
}

/** A command line that the user can paste. */
export function commandLine({ program = 'phasebreak' }: CommandContext, ...args: string[]): string {
  return [program, ...args.map((arg) => (/^[\p{L}\p{N}_./-]+$/u.test(arg) ? arg : `"${arg}"`))].join(' ');
}

export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

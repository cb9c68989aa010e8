import { type CAC, cac } from 'cac';
import manifest from '../../package.json' with { type: 'json' };
import { suggest } from '../content/source/diagnostics.ts';
import { commandLine, ExitCode, type SiteCommandContext, UsageError } from './command-context.ts';
import { build } from './commands/build.ts';
import { check } from './commands/check.ts';
import { combos } from './commands/combos.ts';
import { frames } from './commands/frames.ts';
import { create } from './commands/new.ts';
import { play } from './commands/play.ts';
import { replay } from './commands/replay.ts';
import { sim } from './commands/sim.ts';
import { isFolder, withForwardSlashes } from './disk.ts';

/** The parser turns a name such as `236` into a number. */
function pathOf(argument: unknown): string {
  return withForwardSlashes(String(argument));
}

function optional(argument: unknown): string | undefined {
  return argument === undefined ? undefined : pathOf(argument);
}

/** With no command, as in `phasebreak`, `phasebreak DIR` and `phasebreak --port 80`, it is `play`. */
async function withCommand(args: readonly string[], commands: readonly string[]): Promise<readonly string[]> {
  const [first = '--'] = args;
  if (commands.includes(first) || ['-h', '--help', '-v', '--version'].includes(first)) return args;
  if (first.startsWith('--') || (await isFolder(first))) return ['play', ...args];
  throw new UsageError(`unknown command "${first}"; ${suggest(first, commands)}`);
}

const RULES_OPTION = ['--rules <file>', "Use these rules, not the folder's rules.yaml"] as const;

function declareCommands(context: SiteCommandContext): CAC {
  const cli = cac('phasebreak');
  cli
    .command('check <...path>', 'Validate characters, stages, scenarios and PCAM-24 files, or folders of them')
    .option('--json', 'Print the diagnostics as JSON too')
    .option(...RULES_OPTION)
    .action((paths: unknown[], options) => check(paths.map(pathOf), options, context));
  cli
    .command('frames <character>', "Measure a character's frame data by playing each move")
    .option('--json', 'Print JSON')
    .option('--csv', 'Print CSV')
    .option('--md', 'Print a Markdown table')
    .option(...RULES_OPTION)
    .action((name: unknown, options) => frames(pathOf(name), options, context));
  cli
    .command('sim <...scenario>', 'Play scenarios and check what they expect')
    .option('--json', 'Print JSON')
    .option(...RULES_OPTION)
    .action((paths: unknown[], options) => sim(paths.map(pathOf), options, context));
  cli
    .command('combos <character>', "Search for a character's best combos, and for infinites")
    .option('--json', 'Print JSON, with a scenario for each result')
    .option(...RULES_OPTION)
    .action((name: unknown, options) => combos(pathOf(name), options, context));
  cli
    .command('replay <file|link>', 'Play a replay unseen, and say whether it plays as it was recorded')
    .option('--json', 'Print JSON')
    .option('--dir <dir>', "An author's folder, for a link that was made with its characters or rules")
    .action((source: unknown, { json, dir }) => replay(pathOf(source), { json, dir: optional(dir) }, context));
  cli
    .command('new <dir>', 'Write a commented starter character, with a scenario')
    .action((folder: unknown) => create(pathOf(folder), context));
  cli
    .command('play [dir]', "Serve the game with a folder's characters added, reloading on save (the default)")
    .option('--port <n>', 'Listen on this port')
    .option('--host <address>', 'Listen on this address, and not only on this machine')
    .option('--no-open', 'Do not open a browser')
    .action((folder: unknown, options) => play(optional(folder), options, context));
  cli
    .command('build [dir]', "Write a static site with a folder's characters added")
    .option('--out <dir>', 'Where the site goes')
    .action((folder: unknown, options) => build(optional(folder), optional(options.out), context));
  return cli.help().version(manifest.version);
}

export async function run(args: readonly string[], context: SiteCommandContext): Promise<ExitCode> {
  const cli = declareCommands(context);
  try {
    const commands = cli.commands.map(({ name }) => name);
    const { options } = cli.parse(['node', 'phasebreak', ...(await withCommand(args, commands))], { run: false });
    return options.help || options.version ? ExitCode.Success : await cli.runMatchedCommand();
  } catch (error) {
    const isUsageError = error instanceof UsageError || (error instanceof Error && error.name === 'CACError');
    context.error(`phasebreak: error: ${error instanceof Error ? error.message : String(error)}`);
    if (isUsageError) context.error(`Run "${commandLine(context, '--help')}" for the commands and their options.`);
    return isUsageError ? ExitCode.UsageError : ExitCode.Failure;
  }
}

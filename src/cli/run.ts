import { type CAC, cac } from 'cac';
import manifest from '../../package.json' with { type: 'json' };
import { suggest } from '../content/source/diagnostics.ts';
import { commandLine, ExitCode, type SiteCommandContext, UsageError } from './command-context.ts';
import { build } from './commands/build.ts';
import { check } from './commands/check.ts';
import { combos } from './commands/combos.ts';
import { frames } from './commands/frames.ts';
import { importCharacter } from './commands/import.ts';
import { create } from './commands/new.ts';
import { play } from './commands/play.ts';
import { replay } from './commands/replay.ts';
import { schema } from './commands/schema.ts';
import { sim } from './commands/sim.ts';
import { isFolder, withForwardSlashes } from './disk.ts';
import { parseAsText } from './parse-as-text.ts';

function optional(path: string | undefined): string | undefined {
  return path && withForwardSlashes(path);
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
    .command('check <...path>', 'Validate characters, systems, stages, scenarios and PCAM-24 files, or folders of them')
    .option('--json', 'Print the diagnostics as JSON too')
    .option(...RULES_OPTION)
    .action((paths: string[], options) => check(paths.map(withForwardSlashes), options, context));
  cli
    .command('frames <character>', "Measure a character's frame data by playing each move")
    .option('--json', 'Print JSON')
    .option('--csv', 'Print CSV')
    .option('--md', 'Print a Markdown table')
    .option(...RULES_OPTION)
    .option('--system', "Also list the moves that the game's system gives to everyone")
    .action((name: string, options) => frames(withForwardSlashes(name), options, context));
  cli
    .command('sim <...scenario>', 'Play scenarios and check what they expect')
    .option('--json', 'Print JSON')
    .option(...RULES_OPTION)
    .action((paths: string[], options) => sim(paths.map(withForwardSlashes), options, context));
  cli
    .command('combos <character>', "Search for a character's best combos, and for infinites")
    .option('--json', 'Print JSON, with a scenario for each result')
    .option(...RULES_OPTION)
    .action((name: string, options) => combos(withForwardSlashes(name), options, context));
  cli
    .command('replay <file|link>', 'Play a replay unseen, and say whether it plays as it was recorded')
    .option('--json', 'Print JSON')
    .option('--dir <dir>', "An author's folder, for a link that was made with its characters or rules")
    .action((source: string, { json, dir }) =>
      replay(withForwardSlashes(source), { json, dir: optional(dir) }, context),
    );
  cli
    .command('new <dir>', 'Write a commented starter character, with a scenario')
    .action((folder: string) => create(withForwardSlashes(folder), context));
  cli
    .command('import <path>', 'Convert a MUGEN character: its .def, its folder or a zip')
    .option('--out <dir>', 'The new folder that it goes in')
    .option('--six-buttons', 'Attack with all six buttons, and leave out the Phase system')
    .option('--json', 'Print JSON')
    .action((path: string, { out, sixButtons, json }) =>
      importCharacter(withForwardSlashes(path), { out: optional(out), sixButtons, json }, context),
    );
  cli
    .command('play [dir]', "Serve the game with a folder's characters added, reloading on save (the default)")
    .option('--port <n>', 'Listen on this port')
    .option('--host <address>', 'Listen on this address, and not only on this machine')
    .option('--no-open', 'Do not open a browser')
    .action((folder: string | undefined, options) => play(optional(folder), options, context));
  cli
    .command('build [dir]', "Write a static site with a folder's characters added")
    .option('--out <dir>', 'Where the site goes')
    .option('--zip [file]', 'Write the site as a zip file, for itch.io')
    .action((folder: string | undefined, { out, zip }) =>
      build(optional(folder), { out: optional(out), zip: zip === true || optional(zip || undefined) }, context),
    );
  cli
    .command('schema <kind>', 'Print the JSON Schema of a kind of file, for your editor')
    .action((kind: string) => schema(kind, context));
  return cli.help().version(manifest.version);
}

export async function run(args: readonly string[], context: SiteCommandContext): Promise<ExitCode> {
  const cli = declareCommands(context);
  try {
    const commands = cli.commands.map(({ name }) => name);
    parseAsText(cli, await withCommand(args, commands));
    return cli.options.help || cli.options.version ? ExitCode.Success : await cli.runMatchedCommand();
  } catch (error) {
    const isUsageError = error instanceof UsageError || (error instanceof Error && error.name === 'CACError');
    context.error(`phasebreak: error: ${error instanceof Error ? error.message : String(error)}`);
    if (isUsageError) context.error(`Run "${commandLine(context, '--help')}" for the commands and their options.`);
    return isUsageError ? ExitCode.UsageError : ExitCode.Failure;
  }
}

import { type CAC, cac } from 'cac';
import manifest from '../../package.json' with { type: 'json' };
import { suggest } from '../content/source/diagnostics.ts';
import { check } from './commands/check.ts';
import { combos } from './commands/combos.ts';
import { frames } from './commands/frames.ts';
import { sim } from './commands/sim.ts';
import { withForwardSlashes } from './disk.ts';
import { Exit, type Terminal, WrongCall } from './terminal.ts';

/** The parser turns a name such as `236` into a number. */
function pathOf(argument: unknown): string {
  return withForwardSlashes(String(argument));
}

function declareCommands(terminal: Terminal): CAC {
  const cli = cac('phasebreak');
  cli
    .command('check <...path>', 'Validate characters, stages, scenarios and PCAM-24 files, or folders of them')
    .option('--json', 'Print the diagnostics as JSON too')
    .action((paths: unknown[], options) => check(paths.map(pathOf), options, terminal));
  cli
    .command('frames <character>', "Measure a character's frame data by playing each move")
    .option('--json', 'Print JSON')
    .option('--csv', 'Print CSV')
    .option('--md', 'Print a Markdown table')
    .action((name: unknown, options) => frames(pathOf(name), options, terminal));
  cli
    .command('sim <...scenario>', 'Play scenarios and check what they expect')
    .option('--json', 'Print JSON')
    .action((paths: unknown[], options) => sim(paths.map(pathOf), options, terminal));
  cli
    .command('combos <character>', "Search for a character's best combos, and for infinites")
    .option('--json', 'Print JSON, with a scenario for each result')
    .action((name: unknown, options) => combos(pathOf(name), options, terminal));
  return cli.help().version(manifest.version);
}

export async function run(args: readonly string[], terminal: Terminal): Promise<Exit> {
  const cli = declareCommands(terminal);
  try {
    const { options } = cli.parse(['node', 'phasebreak', ...args], { run: false });
    if (options.help || options.version) return Exit.Success;
    if (cli.matchedCommand) return await cli.runMatchedCommand();
    const [name] = cli.args;
    const commands = cli.commands.map((command) => command.name);
    throw new WrongCall(
      name ? `unknown command "${name}"; ${suggest(name, commands)}` : `give a command: ${commands.join(', ')}`,
    );
  } catch (error) {
    const isWrongCall = error instanceof WrongCall || (error instanceof Error && error.name === 'CACError');
    terminal.error(`phasebreak: error: ${error instanceof Error ? error.message : String(error)}`);
    if (isWrongCall) terminal.error('Run "phasebreak --help" for the commands and their options.');
    return isWrongCall ? Exit.WrongCall : Exit.Fault;
  }
}

import { findFighter } from '../content/character/gather.ts';
import { type LoadedCharacter, loadCharacter } from '../content/character/load.ts';
import { type Game, loadGame } from '../content/game.ts';
import { formatDiagnostic, Report, startOf } from '../content/source/diagnostics.ts';
import type { Loading } from '../content/source/read.ts';
import { diskFiles, withForwardSlashes } from './disk.ts';
import { Games } from './folder/games.ts';
import type { Setting } from './folder/settings.ts';
import { printable } from './tables.ts';

export const Exit = { Success: 0, Fault: 1, WrongCall: 2 } as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

export class WrongCall extends Error {}

/** A fault in the user's files or folders that has no line to point at. */
export class UserFault extends Error {}

/** What a command runs in. */
export interface Terminal {
  /** The game's own data folder. */
  readonly dataFolder: string;
  /** What the user types to run this program. Default `phasebreak`. */
  readonly program?: string;
  out(text: string): void;
  error(text: string): void;
  /** `share` runs from 0 to 1, and ends on 1. */
  progress?(label: string, share: number): void;
}

export interface SiteTerminal extends Terminal {
  /** The folder of the built page. */
  site(): Promise<string>;
}

export interface RulesOption {
  /** The parser gives a list for a flag that is repeated. */
  readonly rules?: unknown;
}

function namedRules({ rules }: RulesOption): string | undefined {
  if (Array.isArray(rules)) throw new WrongCall('give --rules once');
  return rules === undefined ? undefined : withForwardSlashes(String(rules));
}

/** Runs a command, says which rules it used, prints the diagnostics it gathers and gives its exit status. */
export async function withGames(
  terminal: Terminal,
  options: RulesOption,
  work: (loading: Loading, games: Games) => Promise<void>,
): Promise<Exit> {
  const named = namedRules(options);
  const loading = { files: diskFiles, report: new Report() };
  const game = await loadGame(loading, terminal.dataFolder);
  const games = game && new Games(loading, game, named);
  if (games && (await games.nearest([]))) await work(loading, games);
  for (const [path, used] of games?.used ?? []) if (used) terminal.error(usingLine('rules', path));
  for (const diagnostic of loading.report.diagnostics) terminal.error(formatDiagnostic(diagnostic));
  return loading.report.errors > 0 ? Exit.Fault : Exit.Success;
}

/** The same, for a command about one character: a file, a folder or a shipped fighter's id. */
export function withCharacter(
  name: string,
  terminal: Terminal,
  options: RulesOption,
  work: (loaded: LoadedCharacter, game: Game, path: string) => void,
): Promise<Exit> {
  return withGames(terminal, options, async (loading, games) => {
    const path = await findFighter(loading, games.shipped, name, '.');
    if (path === undefined) {
      loading.report.error(
        startOf(name),
        'cannot find this character',
        "give a file, a folder or a shipped fighter's id",
      );
      return;
    }
    const game = await games.ofCharacter(path);
    const loaded = game && (await loadCharacter(loading, game, path));
    if (game && loaded) work(loaded, game, path);
  });
}

export function usingLine(setting: Setting, path: string): string {
  return printable(`phasebreak: using the ${setting} in ${path}`);
}

/** A command line that the user can paste. */
export function commandLine({ program = 'phasebreak' }: Terminal, ...args: string[]): string {
  return [program, ...args.map((arg) => (/^[\p{L}\p{N}_./-]+$/u.test(arg) ? arg : `"${arg}"`))].join(' ');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

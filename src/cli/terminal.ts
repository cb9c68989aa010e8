import { findCharacter } from '../content/character/gather.ts';
import { type LoadedCharacter, loadCharacter } from '../content/character/load.ts';
import { type Game, loadGame } from '../content/game.ts';
import { formatDiagnostic, Report, startOf } from '../content/source/diagnostics.ts';
import type { Loading } from '../content/source/read.ts';
import { diskFiles } from './disk.ts';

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

/** Runs a command on the game's rules, prints the diagnostics it gathers and gives its exit status. */
export async function withGame(
  terminal: Terminal,
  work: (loading: Loading, game: Game) => Promise<void>,
): Promise<Exit> {
  const loading = { files: diskFiles, report: new Report() };
  const game = await loadGame(loading, terminal.dataFolder);
  if (game) await work(loading, game);
  for (const diagnostic of loading.report.diagnostics) terminal.error(formatDiagnostic(diagnostic));
  return loading.report.errors > 0 ? Exit.Fault : Exit.Success;
}

/** The same, for a command about one character: a file, a folder or a shipped fighter's id. */
export function withCharacter(
  name: string,
  terminal: Terminal,
  work: (loaded: LoadedCharacter, game: Game, path: string) => void,
): Promise<Exit> {
  return withGame(terminal, async (loading, game) => {
    const path = await findCharacter(loading, game, name, ['.']);
    if (path === undefined) {
      loading.report.error(
        startOf(name),
        'cannot find this character',
        "give a file, a folder or a shipped fighter's id",
      );
      return;
    }
    const loaded = await loadCharacter(loading, game, path);
    if (loaded) work(loaded, game, path);
  });
}

/** A command line that the user can paste. */
export function commandLine({ program = 'phasebreak' }: Terminal, ...args: string[]): string {
  return [program, ...args.map((arg) => (/^[\p{L}\p{N}_./-]+$/u.test(arg) ? arg : `"${arg}"`))].join(' ');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

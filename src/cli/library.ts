// The package's exports, for bots and tools. Each is a promise to later releases, so keep them few.

import { findCharacter } from '../content/character/gather.ts';
import { loadCharacter as loadFromFiles } from '../content/character/load.ts';
import { type Game, loadGame } from '../content/game.ts';
import { type Diagnostic, formatDiagnostic, Report, startOf } from '../content/source/diagnostics.ts';
import { memoryFiles } from '../content/source/files.ts';
import type { Character as Compiled } from '../core/definitions/character.ts';
import { type FrameData, measureFrames as measure } from '../lab/frame-data.ts';
import { Match } from '../lab/headless.ts';
import { diskFiles, withForwardSlashes } from './disk.ts';
import { packageRoot } from './root.ts';

export { Input } from '../core/motion/buttons.ts';
export type { EventRecord as MatchEvent } from '../lab/event-record.ts';
export type { FighterStatus } from '../lab/headless.ts';
export type { Diagnostic, FrameData, Match };

/** A character that has loaded. */
export interface Character {
  readonly id: string;
  readonly name: string;
  readonly warnings: readonly Diagnostic[];
}

/** Thrown for a character with errors. Its message lists them as the command line does. */
export class ContentError extends Error {
  readonly diagnostics: readonly Diagnostic[];
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }
}

const DATA = withForwardSlashes(`${packageRoot}/data`);
const compiled = new WeakMap<Character, { readonly character: Compiled; readonly game: Game }>();

function unwrap(character: Character): { readonly character: Compiled; readonly game: Game } {
  const found = compiled.get(character);
  if (!found) throw new TypeError('Give a character that loadCharacter returned');
  return found;
}

/** `name` is a file, a folder or a shipped fighter's id. `texts` holds files by path, in place of the disk's. */
export async function loadCharacter(
  name: string,
  texts: Readonly<Record<string, string | Uint8Array>> = {},
): Promise<Character> {
  const loading = { files: memoryFiles(texts, diskFiles), report: new Report() };
  const game = await loadGame(loading, DATA);
  const path = game && (await findCharacter(loading, game, withForwardSlashes(name), ['.']));
  if (game && path === undefined) loading.report.error(startOf(name), 'cannot find this character');
  const loaded = game && path !== undefined ? await loadFromFiles(loading, game, path) : undefined;
  if (!game || !loaded) throw new ContentError(loading.report.diagnostics);
  const character = { id: loaded.id, name: loaded.character.name, warnings: loading.report.diagnostics };
  compiled.set(character, { character: loaded.character, game });
  return character;
}

export interface MatchOptions {
  /** Default 1. */
  readonly seed?: number;
  /** One endless round with no intro or timer, as in a scenario. */
  readonly sparring?: boolean;
}

export function createMatch(p1: Character, p2: Character, { seed = 1, sparring = false }: MatchOptions = {}): Match {
  const { character, game } = unwrap(p1);
  return new Match({ rules: game.rules, characters: [character, unwrap(p2).character], seed, sparring });
}

/** What `phasebreak frames --json` prints. */
export function measureFrames(character: Character): FrameData {
  return measure(unwrap(character).game, unwrap(character).character);
}

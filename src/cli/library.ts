// The package's exports, for bots and tools. Later releases must keep each one, so keep them few.

import { isDeepStrictEqual } from 'node:util';
import { findFighter } from '../content/character/files.ts';
import { loadCharacter as loadFromFiles } from '../content/character/load.ts';
import { loadRuleset, type Ruleset } from '../content/ruleset.ts';
import { type Diagnostic, formatDiagnostic, Report, startOf } from '../content/source/diagnostics.ts';
import { memoryFiles } from '../content/source/files.ts';
import type { Character as Compiled } from '../core/definitions/character.ts';
import { type FrameData, measureFrames as measure } from '../lab/frame-data.ts';
import { HeadlessMatch } from '../lab/headless-match.ts';
import { diskFiles, withForwardSlashes } from './disk.ts';
import { RulesetFinder } from './folder/ruleset-finder.ts';
import { packageRoot } from './root.ts';

export { Input } from '../core/motion/buttons.ts';
export type { EventRecord as MatchEvent } from '../lab/event-record.ts';
export type { FighterStatus } from '../lab/headless-match.ts';
export type { Diagnostic, FrameData, HeadlessMatch as Match };

/** A character that has loaded. */
export interface Character {
  readonly id: string;
  readonly name: string;
  readonly warnings: readonly Diagnostic[];
  /** The author's rules file that it was loaded under, if any. */
  readonly rules?: string;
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
const compiled = new WeakMap<Character, { readonly character: Compiled; readonly ruleset: Ruleset }>();

function unwrap(character: Character): { readonly character: Compiled; readonly ruleset: Ruleset } {
  const found = compiled.get(character);
  if (!found) throw new TypeError('Give a character that loadCharacter returned');
  return found;
}

export interface LoadOptions {
  /** A rules file in place of the one in the character's folder or above it, or `false` for the shipped rules. */
  readonly rules?: string | false | undefined;
}

/** `name` is a file, a folder or a shipped fighter's id. `texts` holds files by path, in place of the disk's. */
export async function loadCharacter(
  name: string,
  texts: Readonly<Record<string, string | Uint8Array>> = {},
  { rules }: LoadOptions = {},
): Promise<Character> {
  const loading = { files: memoryFiles(texts, diskFiles), report: new Report() };
  const shipped = await loadRuleset(loading, DATA);
  const path = shipped && (await findFighter(loading, shipped, withForwardSlashes(name), '.'));
  if (shipped && path === undefined) loading.report.error(startOf(name), 'cannot find this character');
  if (!shipped || path === undefined) throw new ContentError(loading.report.diagnostics);
  const rulesets = new RulesetFinder(loading, shipped, rules ? withForwardSlashes(rules) : undefined);
  const ruleset = rules === false ? shipped : await rulesets.ofCharacter(path);
  const loaded = ruleset && (await loadFromFiles(loading, ruleset, path));
  if (!ruleset || !loaded) throw new ContentError(loading.report.diagnostics);
  const [used] = rulesets.used.keys();
  const character = {
    id: loaded.id,
    name: loaded.character.name,
    warnings: loading.report.diagnostics,
    ...(used !== undefined && { rules: used }),
  };
  compiled.set(character, { character: loaded.character, ruleset });
  return character;
}

export interface MatchOptions {
  /** Default 1. */
  readonly seed?: number;
  /** One endless round with no intro or timer, as in a scenario. */
  readonly sparring?: boolean;
}

const warned = new WeakSet<Character>();

/** A character's default numbers are fixed as it loads, so a match cannot bring it under the other's rules. */
function warnOfOtherRules(character: Character, rules: string | undefined): void {
  if (warned.has(character)) return;
  warned.add(character);
  const mend = `Load it with { rules: ${JSON.stringify(rules)} }.`;
  process.emitWarning(
    `${character.name} was loaded under other rules than its opponent, and keeps its numbers. ${mend}`,
  );
}

/** The match has the rules of `p1`, or those of `p2` if `p1` has the shipped ones. */
export function createMatch(
  p1: Character,
  p2: Character,
  { seed = 1, sparring = false }: MatchOptions = {},
): HeadlessMatch {
  const characters = [unwrap(p1).character, unwrap(p2).character] as const;
  const [rulesOwner, other] = p1.rules === undefined && p2.rules !== undefined ? [p2, p1] : [p1, p2];
  const { rules, rulesData } = unwrap(rulesOwner).ruleset;
  if (other.rules !== rulesOwner.rules && !isDeepStrictEqual(rulesData, unwrap(other).ruleset.rulesData))
    warnOfOtherRules(other, rulesOwner.rules);
  return new HeadlessMatch({ rules, characters, seed, sparring });
}

export interface FrameOptions {
  /** Also measures the moves that the game's system gives to everyone, as `--system` does. */
  readonly system?: boolean;
}

/** What `phasebreak frames --json` prints. */
export function measureFrames(character: Character, { system = false }: FrameOptions = {}): FrameData {
  return measure(unwrap(character).ruleset, unwrap(character).character, system);
}

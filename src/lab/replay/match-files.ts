import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { type LoadedCharacter, loadCharacter } from '../../content/character/load.ts';
import { loadRuleset, type Ruleset } from '../../content/ruleset.ts';
import { describePlace, formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import { type Files, memoryFiles } from '../../content/source/files.ts';
import { loadInputsOf } from '../../content/source/load-cache.ts';
import { type Loading, readData } from '../../content/source/read.ts';
import { merge } from '../../content/source/source-map.ts';
import type { MatchSetup } from '../../core/match.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { type EntryPaths, type MatchFiles, type Replay, rulesOf } from './format.ts';

export type Fighters = readonly [LoadedCharacter, LoadedCharacter];

/** A replay whose rules and fighters have loaded. It is not yet verified. */
export interface LoadedReplay {
  readonly replay: Replay;
  readonly fighters: Fighters;
  readonly setup: MatchSetup;
}

const digests = new WeakMap<Uint8Array, string>();

/** The first 128 bits of the SHA-256, in hex. */
export function digestOf(bytes: Uint8Array): string {
  const digest = digests.get(bytes) ?? bytesToHex(sha256(bytes)).slice(0, 32);
  digests.set(bytes, digest);
  return digest;
}

export function fingerprintOf({ files }: MatchFiles): string {
  const lines = [...files].map(([path, bytes]) => `${path} ${digestOf(bytes)}\n`).sort();
  return digestOf(utf8ToBytes(lines.join('')));
}

/** The files that two fighters of a catalogue, and their rules, were loaded from. Undefined for other fighters. */
export function matchFilesOf(fighters: Fighters): MatchFiles | undefined {
  const [one, two] = fighters.map(loadInputsOf);
  // A character's `basis` is its ruleset, and a ruleset's is the path of the author's rules file.
  const ruleset = one?.basis as Ruleset | undefined;
  const rules = ruleset && loadInputsOf(ruleset);
  if (!one || !two || !ruleset || !rules) return undefined;
  const files = new Map<string, Uint8Array>();
  for (const [path, bytes] of [...one.read, ...two.read, ...rules.read]) if (bytes) files.set(path, bytes);
  const changes = typeof rules.basis === 'string' && { rule_changes: `${ruleset.dataFolder}/${rules.basis}` };
  return { data: ruleset.dataFolder, ...changes, characters: [one.key, two.key], files };
}

/** Rules and two fighters that have loaded. */
interface LoadedMatchFiles {
  readonly ruleset: Ruleset;
  readonly fighters: Fighters;
}

/** `rules` override those in the files. */
async function load(loading: Loading, content: EntryPaths, rules: object): Promise<LoadedMatchFiles | undefined> {
  const changes = content.rule_changes === undefined ? {} : await readData(loading, content.rule_changes);
  const ruleset = changes && (await loadRuleset(loading, content.data, merge(changes, rules)));
  const [first, second] = content.characters;
  const one = ruleset && (await loadCharacter(loading, ruleset, first));
  const two = one && (second === first ? one : await loadCharacter(loading, ruleset, second));
  return ruleset && one && two && { ruleset, fighters: [one, two] };
}

function loadingOf({ files }: MatchFiles): Loading {
  return { files: memoryFiles(Object.fromEntries(files)), report: new Report() };
}

/** For a worker, which is sent the files of fighters that the page has loaded already. */
export async function loadMatchFilesOrThrow(content: MatchFiles): Promise<LoadedMatchFiles> {
  const loading = loadingOf(content);
  const loaded = await load(loading, content, {});
  if (!loaded) throw new Error(loading.report.diagnostics.map(formatDiagnostic).join('\n'));
  return loaded;
}

/** Loads a replay from its own files alone, or says why it cannot be. */
export async function loadReplay(replay: Replay): Promise<Result<LoadedReplay>> {
  const { recording, content } = replay;
  const loaded = await gatherMatchFiles(content, rulesOf(recording), loadingOf(content).files);
  if (!loaded.ok) return refuse(`its fighters or rules do not load (${loaded.reason})`);

  const { ruleset, fighters } = loaded.value;
  const [left, right] = recording.players;
  const setup: MatchSetup = {
    rules: ruleset.rules,
    characters: [fighters[0].character, fighters[1].character],
    seed: recording.seed,
    starts: [left.start ?? {}, right.start ?? {}],
  };
  return accept({ replay, fighters, setup });
}

/** Loads rules and two fighters from `source`, and lists the files that were read. `rules` override the files'. */
export async function gatherMatchFiles(
  entryPaths: EntryPaths,
  rules: object,
  source: Files,
): Promise<Result<LoadedMatchFiles & { readonly files: MatchFiles }>> {
  const files = new Map<string, Uint8Array>();
  const read = async (path: string): Promise<Uint8Array | undefined> => {
    const bytes = await source.read(path);
    if (bytes) files.set(path, bytes);
    return bytes;
  };
  const report = new Report();
  const loaded = await load({ files: { read }, report }, entryPaths, rules);
  const error = report.diagnostics.find(({ severity }) => severity === 'error');
  if (error || !loaded) return refuse(error ? `${describePlace(error)}: ${error.message}` : 'a file is missing');
  return accept({ ...loaded, files: { ...entryPaths, files } });
}

import { type Compile, compileHere, type RulesJob } from '../../content/compiled/job.ts';
import type { Ruleset } from '../../content/ruleset.ts';
import { describePlace } from '../../content/source/diagnostics.ts';
import { type Files, memoryFiles } from '../../content/source/files.ts';
import type { MatchSetup } from '../../core/match.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { type EntryPaths, type MatchFiles, type Replay, rulesOf } from './format.ts';
import type { Fighters } from './match-files.ts';

/** A replay whose rules and fighters have loaded. It is not yet verified. */
export interface LoadedReplay {
  readonly replay: Replay;
  readonly fighters: Fighters;
  readonly setup: MatchSetup;
}

/** Rules and two fighters that have loaded, and the files that were read for them. */
export interface LoadedMatchFiles {
  readonly ruleset: Ruleset;
  readonly fighters: Fighters;
  readonly files: MatchFiles;
}

/**
 * The rules to compile a match's fighters under. Overrides that cannot change a fighter are left out, so that the job
 * is the site's own and its result is at hand: the rounds, and an edition that the files give anyway.
 */
async function rulesForFighters(job: RulesJob, source: Files, compile: Compile): Promise<RulesJob> {
  const { rounds: _rounds, ...overrides } = (job.overrides ?? {}) as Record<string, unknown>;
  const plain: RulesJob = { ...job, overrides: undefined };
  const [key, ...others] = Object.keys(overrides);
  if (key === undefined) return plain;
  const isEditionOnly = key === 'edition' && others.length === 0;
  const isSame = isEditionOnly && (await compile(plain, source)).value?.rules.edition === overrides.edition;
  return isSame ? plain : { ...job, overrides };
}

/** Loads rules and two fighters from `source`. `overrides` replace the files' rules. */
export async function gatherMatchFiles(
  entryPaths: EntryPaths,
  overrides: object | undefined,
  source: Files,
  compile: Compile = compileHere,
): Promise<Result<LoadedMatchFiles>> {
  const { data: dataFolder, rule_changes: changes, characters } = entryPaths;
  const rulesJob: RulesJob = { kind: 'rules', dataFolder, changes, overrides };
  const rules = await compile(rulesJob, source);
  const shared = await rulesForFighters(rulesJob, source, compile);
  const paths = rules.value ? [...new Set(characters)] : [];
  const loaded = await Promise.all(paths.map((path) => compile({ kind: 'fighter', path, rules: shared }, source)));

  const all = [rules, ...loaded];
  const error = all.flatMap(({ diagnostics }) => diagnostics).find(({ severity }) => severity === 'error');
  const [one, two] = characters.map((path) => loaded[paths.indexOf(path)]?.value);
  if (error) return refuse(`${describePlace(error)}: ${error.message}`);
  if (!rules.value || !one || !two) return refuse('a file is missing');
  const files = new Map<string, Uint8Array>();
  for (const [path, bytes] of all.flatMap(({ read }) => [...read])) if (bytes) files.set(path, bytes);
  return accept({ ruleset: rules.value, fighters: [one, two], files: { ...entryPaths, files } });
}

export function filesIn({ files }: MatchFiles): Files {
  return memoryFiles(Object.fromEntries(files));
}

/** Loads a replay from its own files alone, or says why it cannot be. */
export async function loadReplay(replay: Replay, compile?: Compile): Promise<Result<LoadedReplay>> {
  const { recording, content } = replay;
  const loaded = await gatherMatchFiles(content, rulesOf(recording), filesIn(content), compile);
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

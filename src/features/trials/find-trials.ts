import { proxy } from 'comlink';
import { z } from 'zod';
import type { AppContext } from '../../app/context.ts';
import { siteFiles } from '../../app/site/files.ts';
import { runInWorker } from '../../browser/worker.ts';
import { type LoadedCharacter, loadCharacter } from '../../content/character/load.ts';
import type { Ruleset as Rulebook } from '../../content/ruleset.ts';
import { formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import { LoadCache, loadInputsOf } from '../../content/source/load-cache.ts';
import { fingerprintOf, matchFilesOf } from '../../lab/replay/match-files.ts';
import { type Trial, trialSchema, verifyTrial } from '../../lab/trials/trial.ts';
import type { SearchTrials } from './search.worker.ts';

const combosSchema = z.looseObject({
  found: z
    .array(z.looseObject({ fighter: z.string(), fingerprint: z.string(), trials: z.array(trialSchema) }))
    .default([])
    .describe('The trials last found for each fighter, and a fingerprint of the files they were found in.'),
});

export const FOUND_TRIALS = { name: 'combos', schema: combosSchema };

export interface FoundTrials {
  readonly dummy: LoadedCharacter;
  readonly trials: readonly Trial[];
}

const files = siteFiles((url, init) => fetch(url, init));
const memory = new LoadCache();

/** Loads the dummy under the same rules as the fighter. */
async function loadDummy(fighter: LoadedCharacter): Promise<LoadedCharacter> {
  const rulebook = loadInputsOf(fighter)?.basis as Rulebook | undefined;
  if (!rulebook) throw new Error("The fighter's files are not at hand.");
  const path = `${rulebook.dataFolder}/stock/dummy.yaml`;
  const report = new Report();
  const dummy = await memory.load({ files, report }, path, rulebook, (own) => loadCharacter(own, rulebook, path));
  if (!dummy) throw new Error(report.diagnostics.map(formatDiagnostic).join('\n'));
  return dummy;
}

/** A fighter's trials: the stored ones while its files are unchanged, or else from a new search. */
export async function findTrials(
  { storage, content: { rules } }: AppContext,
  fighter: LoadedCharacter,
  stopped: AbortSignal,
  onProgress: (percent: number) => void,
): Promise<FoundTrials> {
  const dummy = await loadDummy(fighter).catch((error: unknown) => {
    // A failed download is tried afresh next time.
    files.forget();
    throw error;
  });
  const content = matchFilesOf([fighter, dummy]);
  if (!content) throw new Error("The fighter's files are not at hand.");
  const fingerprint = fingerprintOf(content);
  const saved = storage.open(FOUND_TRIALS);
  const stored = saved.value.found.find((each) => each.fighter === fighter.id && each.fingerprint === fingerprint);
  // Stored trials are verified again, since another release may play the same files differently.
  const matchup = { rules, characters: [fighter.character, dummy.character] } as const;
  if (stored?.trials.every((trial) => verifyTrial(matchup, trial)?.damage === trial.damage))
    return { dummy, trials: stored.trials };

  const trials = await runInWorker<SearchTrials, Trial[]>(
    () => new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' }),
    (search) => search(content, proxy(onProgress)),
    stopped,
  );
  saved.update((combos) => ({
    ...combos,
    found: [
      ...combos.found.filter((each) => each.fighter !== fighter.id),
      { fighter: fighter.id, fingerprint, trials },
    ],
  }));
  return { dummy, trials };
}

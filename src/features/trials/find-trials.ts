import { proxy } from 'comlink';
import { z } from 'zod';
import type { AppContext } from '../../app/context.ts';
import { runInWorker } from '../../browser/worker.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { DATA_FOLDER } from '../../content/file-names.ts';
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

/** A fighter's trials: the stored ones while its files are unchanged, or else from a new search. */
export async function findTrials(
  { storage, content: site }: AppContext,
  fighter: LoadedCharacter,
  stopped: AbortSignal,
  onProgress: (percent: number) => void,
): Promise<FoundTrials> {
  const { rules } = site;
  const dummy = await site.loadUnlisted(`${DATA_FOLDER}/stock/dummy.yaml`);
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

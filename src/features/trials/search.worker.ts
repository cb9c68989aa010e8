import { expose } from 'comlink';
import { runJob } from '../../content/compiled/run-job.ts';
import { searchCombos } from '../../lab/combos/search.ts';
import { runWithProgress } from '../../lab/progress.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import { filesIn, gatherMatchFiles } from '../../lab/replay/load-match.ts';
import { trialsOf } from '../../lab/trials/build-trials.ts';
import type { Trial } from '../../lab/trials/trial.ts';

/** `content` holds the files of a fighter and the dummy, which need not be on any server. */
async function searchTrials(content: MatchFiles, onProgress: (percent: number) => void): Promise<Trial[]> {
  const loaded = await gatherMatchFiles(content, undefined, filesIn(content), runJob);
  if (!loaded.ok) throw new Error(loaded.reason);
  const { ruleset, fighters } = loaded.value;
  const [fighter, dummy] = fighters;
  const { combos } = runWithProgress(searchCombos(ruleset, fighter.character, fighter.id), onProgress);
  return trialsOf({ rules: ruleset.rules, characters: [fighter.character, dummy.character] }, combos);
}

export type SearchTrials = typeof searchTrials;
expose(searchTrials);

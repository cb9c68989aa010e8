import { expose } from 'comlink';
import { searchCombos } from '../../lab/combos/search.ts';
import { runWithProgress } from '../../lab/progress.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import { loadMatchFilesOrThrow } from '../../lab/replay/match-files.ts';
import { trialsOf } from '../../lab/trials/build-trials.ts';
import type { Trial } from '../../lab/trials/trial.ts';

/** `content` holds the files of a fighter and the dummy, which need not be on any server. */
async function searchTrials(content: MatchFiles, onProgress: (percent: number) => void): Promise<Trial[]> {
  const { ruleset, fighters } = await loadMatchFilesOrThrow(content);
  const [fighter, dummy] = fighters;
  const { combos } = runWithProgress(searchCombos(ruleset, fighter.character, fighter.id), onProgress);
  return trialsOf({ rules: ruleset.rules, characters: [fighter.character, dummy.character] }, combos);
}

export type SearchTrials = typeof searchTrials;
expose(searchTrials);

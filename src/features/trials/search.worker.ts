import { expose } from 'comlink';
import { searchCombos } from '../../lab/combos/search.ts';
import { runWithProgress } from '../../lab/progress.ts';
import { loadContentOrThrow } from '../../lab/replay/content.ts';
import type { Content } from '../../lab/replay/format.ts';
import type { Trial } from '../../lab/trials/trial.ts';
import { trialsOf } from '../../lab/trials/trials.ts';

/** `content` holds the files of a fighter and the dummy, which need not be on any server. */
async function searchTrials(content: Content, onProgress: (percent: number) => void): Promise<Trial[]> {
  const { game, fighters } = await loadContentOrThrow(content);
  const [fighter, dummy] = fighters;
  const { combos } = runWithProgress(searchCombos(game, fighter.character, fighter.id), onProgress);
  return trialsOf({ rules: game.rules, characters: [fighter.character, dummy.character] }, combos);
}

export type SearchTrials = typeof searchTrials;
expose(searchTrials);

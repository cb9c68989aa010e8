import { expose } from 'comlink';
import { memoryFiles } from '../../content/source/files.ts';
import { type ComboSearchResult, searchCombos } from '../../lab/combos/search.ts';
import { runWithProgress } from '../../lab/progress.ts';
import { build, type DraftSnapshot } from '../drafts/build.ts';

async function findCombos(
  { draft, read }: DraftSnapshot,
  onProgress: (percent: number) => void,
): Promise<ComboSearchResult> {
  const { editable } = await build(draft, memoryFiles(read));
  if (!editable) throw new Error('The fighter did not load.');
  return runWithProgress(searchCombos(editable.ruleset, editable.loaded.character, draft.id), onProgress);
}

export type FindCombos = typeof findCombos;
expose(findCombos);

import { expose } from 'comlink';
import { memoryFiles } from '../content/source/files.ts';
import { type Findings, searchCombos } from '../lab/combos/search.ts';
import { runWithProgress } from '../lab/progress.ts';
import { build, type DraftSnapshot } from './build.ts';

async function findCombos({ draft, read }: DraftSnapshot, onProgress: (percent: number) => void): Promise<Findings> {
  const { blueprint } = await build(draft, memoryFiles(read));
  if (!blueprint) throw new Error('The fighter did not load.');
  return runWithProgress(searchCombos(blueprint.game, blueprint.loaded.character, draft.id), onProgress);
}

export type FindCombos = typeof findCombos;
expose(findCombos);

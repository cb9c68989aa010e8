import { memoryFiles } from '../content/source/files.ts';
import { searchCombos } from '../lab/combos/search.ts';
import { build } from './build.ts';
import type { Measuring } from './measurer.ts';
import type { Search } from './panels/combos.tsx';

async function search({ draft, read }: Measuring, tell: (search: Search) => void): Promise<void> {
  const { blueprint } = await build(draft, memoryFiles(read));
  if (!blueprint) throw new Error('The fighter did not load.');
  const searching = searchCombos(blueprint.game, blueprint.loaded.character, draft.id);
  for (let next = searching.next(), told = 0; ; next = searching.next()) {
    if (next.done) return tell({ findings: next.value });
    const percent = Math.floor(next.value * 100);
    if (percent > told) tell({ percent });
    told = percent;
  }
}

addEventListener('message', ({ data }: MessageEvent<Measuring>) => {
  search(data, (news) => postMessage(news)).catch(reportError);
});

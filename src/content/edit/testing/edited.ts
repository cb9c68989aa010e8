import { diskFiles } from '../../../cli/disk.ts';
import { loadGame } from '../../game.ts';
import { formatDiagnostic, Report } from '../../source/diagnostics.ts';
import { memoryFiles } from '../../source/files.ts';
import { loadBlueprint } from '../moves/blueprint.ts';
import { Reviser } from '../moves/changes.ts';

const game = await loadGame({ files: diskFiles, report: new Report() }, 'data');

/** A character in `mine/`, which must load. `after` gives it again with some changes made. */
export async function opened(source: string | Record<string, string>) {
  const texts = typeof source === 'string' ? { 'character.yaml': `format: 1\nname: Mine\n${source}` } : source;
  const byPath = Object.fromEntries(Object.entries(texts).map(([name, text]) => [`mine/${name}`, text]));
  const loading = { files: memoryFiles(byPath, diskFiles), report: new Report() };
  const blueprint = await loadBlueprint(loading, game, 'mine/character.yaml', (file) => file in byPath);
  if (!blueprint) throw new Error(loading.report.diagnostics.map(formatDiagnostic).join('\n'));
  return {
    blueprint,
    texts,
    text: texts['character.yaml'],
    move: (id) => blueprint.loaded.character.moves.find((move) => move.id === id),
    after(changes) {
      const revised = [...new Reviser((path) => byPath[path]).revise(changes)];
      return opened({
        ...texts,
        ...Object.fromEntries(revised.map(([path, text]) => [path.slice('mine/'.length), text])),
      });
    },
  };
}

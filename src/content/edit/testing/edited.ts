import { diskFiles } from '../../../cli/disk.ts';
import { loadRuleset } from '../../ruleset.ts';
import { formatDiagnostic, Report } from '../../source/diagnostics.ts';
import { memoryFiles } from '../../source/files.ts';
import { ChangeApplier } from '../moves/changes.ts';
import { loadEditableCharacter } from '../moves/editable-character.ts';
import { withOverrides } from '../moves/system-overrides.ts';

const ruleset = await loadRuleset({ files: diskFiles, report: new Report() }, 'data');

/** A character in `mine/`, which must load. `after` gives it again with some changes made. */
export async function opened(source: string | Record<string, string>) {
  const texts = typeof source === 'string' ? { 'character.yaml': `format: 1\nname: Mine\n${source}` } : source;
  const byPath = Object.fromEntries(Object.entries(texts).map(([name, text]) => [`mine/${name}`, text]));
  const loading = { files: memoryFiles(byPath, diskFiles), report: new Report() };
  const editable = await loadEditableCharacter(loading, ruleset, 'mine/character.yaml', (file) => file in byPath);
  if (!editable) throw new Error(loading.report.diagnostics.map(formatDiagnostic).join('\n'));
  return {
    editable,
    texts,
    text: texts['character.yaml'],
    move: (id) => editable.loaded.character.moves.find((move) => move.id === id),
    after(changes) {
      const revised = [...new ChangeApplier((path) => byPath[path]).apply(withOverrides(editable, changes))];
      return opened({
        ...texts,
        ...Object.fromEntries(revised.map(([path, text]) => [path.slice('mine/'.length), text])),
      });
    },
  };
}

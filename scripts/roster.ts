import { fileURLToPath } from 'node:url';
import { diskFiles, withForwardSlashes } from '../src/cli/disk.ts';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { loadCatalogue } from '../src/content/catalogue.ts';
import type { LoadedCharacter } from '../src/content/character/load.ts';
import { INDEX_FILE } from '../src/content/file-names.ts';
import type { Ruleset } from '../src/content/ruleset.ts';
import { formatDiagnostic } from '../src/content/source/diagnostics.ts';
import { memoryFiles } from '../src/content/source/files.ts';

export const DATA = withForwardSlashes(fileURLToPath(new URL('../data', import.meta.url)));

/** The rules and the shipped fighters. Any diagnostic is thrown. */
export async function loadShipped(): Promise<{ ruleset: Ruleset; roster: readonly LoadedCharacter[] }> {
  const files = memoryFiles(
    { [`${DATA}/${INDEX_FILE}`]: JSON.stringify(await new DataFolder(DATA).index()) },
    diskFiles,
  );
  const { ruleset, roster, diagnostics } = await loadCatalogue(files, DATA);
  if (!ruleset || diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  return { ruleset, roster };
}

import { diskFiles } from '../../src/cli/disk.ts';
import { loadCharacter } from '../../src/content/character/load.ts';
import { loadRuleset } from '../../src/content/ruleset.ts';
import { formatDiagnostic, Report } from '../../src/content/source/diagnostics.ts';
import { memoryFiles } from '../../src/content/source/files.ts';
import type { Character } from '../../src/core/definitions/character.ts';
import { DATA } from '../roster.ts';

/** How a shipped fighter is changed: by other system files, or by taking moves away. */
export interface Variant {
  readonly system?: readonly string[];
  readonly remove?: readonly string[];
}

/** Loads a shipped fighter as an author would change it, through `system` in the rules and `remove` in its own file. */
export async function loadVariant(id: string, { system, remove }: Variant): Promise<Character> {
  const path = `${DATA}/characters/${id}/variant.yaml`;
  const text = JSON.stringify({ format: 1, include: ['character.yaml'], remove });
  const loading = { files: memoryFiles({ [path]: text }, diskFiles), report: new Report() };
  const ruleset = await loadRuleset(loading, DATA, system && { system });
  const loaded = ruleset && (await loadCharacter(loading, ruleset, path));
  if (!loaded) throw new Error(loading.report.diagnostics.map(formatDiagnostic).join('\n'));
  return loaded.character;
}

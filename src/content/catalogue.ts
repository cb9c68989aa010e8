import { z } from 'zod';
import { type LoadedCharacter, loadCharacter } from './character/load.ts';
import { type Game, loadGame } from './game.ts';
import { type Diagnostic, Report } from './source/diagnostics.ts';
import type { Files } from './source/files.ts';
import { readFile } from './source/read.ts';

/** A web server cannot list a folder, so the site carries this list in its data folder. */
export const INDEX_FILE = 'index.json';

const indexSchema = z.object({ characters: z.array(z.string()), stages: z.array(z.string()) });

/** Paths from the data folder. */
export type DataIndex = z.infer<typeof indexSchema>;

export interface Catalogue {
  /** Undefined when the rules or the index cannot be read. */
  readonly game: Game | undefined;
  /** The characters that loaded, in the order of character select. */
  readonly roster: readonly LoadedCharacter[];
  readonly stagePaths: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

function byPlace(a: LoadedCharacter, b: LoadedCharacter): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.order ?? last) - (b.order ?? last) || a.character.name.localeCompare(b.character.name);
}

/** Loads everything a site offers. One broken character never stops the others. */
export async function loadCatalogue(files: Files, dataFolder: string): Promise<Catalogue> {
  const loading = { files, report: new Report() };
  const [index, game] = await Promise.all([
    readFile(loading, `${dataFolder}/${INDEX_FILE}`, indexSchema),
    loadGame(loading, dataFolder),
  ]);
  if (!index || !game) return { game: undefined, roster: [], stagePaths: [], diagnostics: loading.report.diagnostics };

  const loaded = await Promise.all(
    index.characters.map(async (path) => {
      const report = new Report();
      const fighter = await loadCharacter({ files, report }, game, `${dataFolder}/${path}`);
      for (const diagnostic of report.diagnostics) loading.report.add(diagnostic);
      return fighter ?? [];
    }),
  );
  const stagePaths = index.stages.map((path) => `${dataFolder}/${path}`);
  return { game, roster: loaded.flat().sort(byPlace), stagePaths, diagnostics: loading.report.diagnostics };
}

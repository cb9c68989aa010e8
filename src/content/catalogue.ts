import { z } from 'zod';
import { type LoadedCharacter, loadCharacter } from './character/load.ts';
import { loadChangedRuleset, type Ruleset } from './ruleset.ts';
import { type Diagnostic, Report } from './source/diagnostics.ts';
import type { Files } from './source/files.ts';
import { LoadCache } from './source/load-cache.ts';
import { readFile } from './source/read.ts';

/** A web server cannot list a folder, so the site carries this list in its data folder. */
export const INDEX_FILE = 'index.json';
/** The endpoint at which a live server streams the paths of changed files. */
export const CHANGES_FILE = 'changes';

const indexSchema = z.object({
  characters: z.array(z.string()),
  stages: z.array(z.string()),
  /** An author's changes to the rules. */
  rules: z.string().optional(),
  /** An author's changes to the controls. */
  controls: z.string().optional(),
  /** An author's changes to the online settings. */
  online: z.string().optional(),
  /** Whether the server reports changes. */
  live: z.boolean().optional(),
});

/** Paths from the data folder. */
export type DataIndex = z.infer<typeof indexSchema>;

export interface Catalogue {
  /** Undefined when the rules or the index cannot be read. */
  readonly ruleset: Ruleset | undefined;
  /** The characters that loaded, in the order of character select. */
  readonly roster: readonly LoadedCharacter[];
  readonly stagePaths: readonly string[];
  /** The author's changes to the controls. */
  readonly controlsPath?: string | undefined;
  /** The author's changes to the online settings. */
  readonly onlinePath?: string | undefined;
  readonly isLive: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

function byPlace(a: LoadedCharacter, b: LoadedCharacter): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.order ?? last) - (b.order ?? last) || a.character.name.localeCompare(b.character.name);
}

/** Loads everything a site offers. One broken character never stops the others. */
export async function loadCatalogue(files: Files, dataFolder: string, cache = new LoadCache()): Promise<Catalogue> {
  const loading = { files, report: new Report() };
  const index = await readFile(loading, `${dataFolder}/${INDEX_FILE}`, indexSchema);
  const ruleset = await cache.load(loading, 'rules', index?.rules, (own) =>
    loadChangedRuleset(own, dataFolder, index?.rules && `${dataFolder}/${index.rules}`),
  );
  const isLive = index?.live ?? false;
  if (!index || !ruleset)
    return { ruleset: undefined, roster: [], stagePaths: [], isLive, diagnostics: loading.report.diagnostics };

  const paths = index.characters.map((path) => `${dataFolder}/${path}`);
  const loaded = await Promise.all(
    paths.map((path) => cache.load(loading, path, ruleset, (own) => loadCharacter(own, ruleset, path))),
  );
  const roster = loaded.flatMap((fighter) => fighter ?? []).sort(byPlace);
  const stagePaths = index.stages.map((path) => `${dataFolder}/${path}`);
  const controlsPath = index.controls && `${dataFolder}/${index.controls}`;
  const onlinePath = index.online && `${dataFolder}/${index.online}`;
  return { ruleset, roster, stagePaths, controlsPath, onlinePath, isLive, diagnostics: loading.report.diagnostics };
}

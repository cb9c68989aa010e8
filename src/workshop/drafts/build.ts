import { z } from 'zod';
import { type Draft, hasOwnSystem, pathOf } from '../../app/drafts/draft.ts';
import { filesForDraft } from '../../app/drafts/neighbour-path.ts';
import { type EditableCharacter, loadEditableCharacter } from '../../content/edit/moves/editable-character.ts';
import { DATA_FOLDER, INDEX_FILE } from '../../content/file-names.ts';
import { loadChangedRuleset } from '../../content/ruleset.ts';
import { type Diagnostic, Report } from '../../content/source/diagnostics.ts';
import { type Files, folderOf } from '../../content/source/files.ts';
import { checkSystem } from '../../content/system/check.ts';
import { loadSystem } from '../../content/system/load.ts';
import { rulesOfDraft } from './own-system.ts';

const indexSchema = z.looseObject({
  characters: z.array(z.string()),
  rules: z.string().optional(),
  controls: z.string().optional(),
  title: z.string().optional(),
  live: z.boolean().optional(),
  home: z.string().optional(),
  writable: z.array(z.string()).optional(),
});

export type SiteIndex = z.infer<typeof indexSchema>;

export async function readIndex(site: Files): Promise<SiteIndex> {
  const bytes = await site.read(`${DATA_FOLDER}/${INDEX_FILE}`);
  if (!bytes) throw new Error(`The site has no ${DATA_FOLDER}/${INDEX_FILE}.`);
  return indexSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
}

export interface Build {
  readonly editable: EditableCharacter | undefined;
  readonly problems: readonly Diagnostic[];
  /** Every file that was read, by path: enough to load it again elsewhere. */
  readonly read: Record<string, Uint8Array>;
  /** Files of the character's that were found on the site, and that the draft lacks. */
  readonly found: Record<string, Uint8Array>;
  /** The paths in `read` that were read for the character, and are not its own: stock files, and those that it extends. */
  readonly borrowed: readonly string[];
}

/** All that a worker needs to build a draft again without the network. */
export interface DraftSnapshot {
  readonly draft: Draft;
  readonly read: Build['read'];
}

/** Loads a draft with the game's own loader. */
export async function build(draft: Draft, site: Files): Promise<Build> {
  const { characters } = await readIndex(site);
  const all = filesForDraft(draft, characters, site);
  const read: Record<string, Uint8Array> = {};
  const files: Files = {
    async read(path) {
      const bytes = await all.read(path);
      if (bytes) read[path] = bytes;
      return bytes;
    },
  };
  const index = await readIndex(files);
  const loading = { files, report: new Report() };
  const rules = rulesOfDraft(draft, index.rules);
  const ruleset = await loadChangedRuleset(loading, DATA_FOLDER, rules && `${DATA_FOLDER}/${rules}`);
  if (ruleset) await (hasOwnSystem(draft) ? checkSystem(loading, ruleset) : loadSystem(loading, ruleset));
  // The site's rules and system may be in the character's folder, and are no part of it.
  const beforeCharacter = Object.keys(read);
  const forRuleset = hasOwnSystem(draft) ? [] : beforeCharacter;

  const [folder, main] = [`${pathOf(draft, '.')}/`, pathOf(draft, draft.main)];
  // A character of one file may share its folder with others, which it can extend.
  const others = index.characters
    .map((path) => `${DATA_FOLDER}/${path}`)
    .filter((path) => path !== main && path.startsWith(folder));
  const isOthers = (path: string): boolean =>
    others.some(
      (other) => path === other || (`${folderOf(other)}/` !== folder && path.startsWith(`${folderOf(other)}/`)),
    );
  const owns = (path: string): boolean => path.startsWith(folder) && !isOthers(path) && !forRuleset.includes(path);
  const editable = ruleset && (await loadEditableCharacter(loading, ruleset, main, owns));
  const own = Object.entries(read).flatMap(([path, bytes]) =>
    owns(path) ? [[path.slice(folder.length), bytes] as const] : [],
  );
  const found = Object.fromEntries(own.filter(([name]) => !Object.hasOwn(draft.files, name)));
  const forSystem = [...beforeCharacter, ...(editable?.loaded.systemFiles ?? [])];
  const borrowed = Object.keys(read).filter((path) => !owns(path) && !forSystem.includes(path));
  return { editable, problems: loading.report.diagnostics, read, found, borrowed };
}

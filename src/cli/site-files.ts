import { DATA_FOLDER, INDEX_FILE } from '../content/file-names.ts';
import { type Files, memoryFiles } from '../content/source/files.ts';
import type { DataFolder } from './server/data-folder.ts';

/** A data folder under the paths that the page reads it by, with its index. */
export async function siteFilesOf(siteData: DataFolder): Promise<Files> {
  const prefix = `${DATA_FOLDER}/`;
  const served: Files = {
    read: async (path) => (path.startsWith(prefix) ? siteData.read(path.slice(prefix.length)) : undefined),
  };
  // Warnings about the site settings are for the author, who has had them from the command.
  const index = { ...(await siteData.index()), diagnostics: undefined };
  return memoryFiles({ [prefix + INDEX_FILE]: JSON.stringify(index) }, served);
}

import { resolvePath } from '../../content/source/files.ts';
import { type Terminal, usingLine, withGames } from '../terminal.ts';
import { listFolder } from './listing.ts';
import { reviewFolder } from './review.ts';
import { SETTINGS } from './settings.ts';

/** Tells which rules and controls `play` or `build` takes for a folder, and what it leaves out. */
export async function announceFolder(folder: string | undefined, terminal: Terminal): Promise<void> {
  if (folder === undefined) return;
  const listing = await listFolder(folder, terminal.dataFolder);
  for (const setting of SETTINGS) {
    const path = listing[setting];
    if (path !== undefined) terminal.error(usingLine(setting, resolvePath(folder, path)));
  }
  await withGames(terminal, {}, ({ report }, { shipped }) => reviewFolder(folder, shipped, true, report));
}

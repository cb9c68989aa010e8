import { realpath } from 'node:fs/promises';
import { relative } from 'node:path';
import { type Icon, loadSiteSettings, type SiteSettings } from '../../content/site/load.ts';
import { type Report, suggest } from '../../content/source/diagnostics.ts';
import { folderOf, staysInside } from '../../content/source/files.ts';
import { diskFiles, spelledOnDisk } from '../disk.ts';
import { idOf, type Listing } from './listing.ts';

/** What an author's `site.yaml` chooses. */
export interface SiteChoices extends Pick<SiteSettings, 'title' | 'description' | 'icon'> {
  /** The main files of the shipped fighters and stages that the site does without, from the data folder. */
  readonly leftOut: readonly string[];
}

export const DEFAULT_CHOICES: SiteChoices = { leftOut: [] };

/** The icon is published, and a link could point at any picture on the disk. */
async function isPublishable(icon: Icon, folder: string, report: Report): Promise<boolean> {
  if (staysInside(relative(await realpath(folder), await realpath(await spelledOnDisk(icon.path))))) return true;
  report.error(icon.place, `${icon.path} is a link that leads out of the folder`, 'put a copy in its place');
  return false;
}

/** `yours` is undefined where only a part of the author's game is known, which may then have no stage or fighter. */
export async function loadSiteChoices(
  path: string,
  shipped: Listing,
  yours: Listing | undefined,
  report: Report,
): Promise<SiteChoices> {
  const { title, description, icon, ...selections } = await loadSiteSettings({ files: diskFiles, report }, path);
  const leftOut: string[] = [];
  for (const [kind, noun] of [
    ['characters', 'fighter'],
    ['stages', 'stage'],
  ] as const) {
    const selection = selections[kind];
    if (!selection) continue;
    const known = shipped[kind].map(idOf);
    const unknown = selection.ids.filter(({ id }) => !known.includes(id));
    for (const { id, place } of unknown) {
      const hint = id.includes(',') ? `write a list in brackets: [${id}]` : undefined;
      const isOwn = yours?.[kind].some((own) => idOf(own).toLowerCase() === id);
      const mend = isOwn ? `remove it: your own ${noun}s are always there` : suggest(id, [...known, 'all', 'none']);
      report.error(place, `there is no shipped ${noun} "${id}"`, hint ?? mend);
    }
    if (selection.ids.length === 0 && yours?.[kind].length === 0) {
      const message = `the game would have no ${noun}: this leaves out every shipped one, and the folder has none of yours`;
      report.error(selection.place, message, `add a ${noun}, or keep one, as in [${known.at(-1)}]`);
    } else if (unknown.length === 0) {
      leftOut.push(...shipped[kind].filter((main) => !selection.ids.some(({ id }) => id === idOf(main))));
    }
  }
  return {
    title,
    description,
    icon: icon && (await isPublishable(icon, folderOf(path), report)) ? icon : undefined,
    leftOut,
  };
}

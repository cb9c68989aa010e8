import { DATA_FOLDER } from '../../content/file-names.ts';
import { folderOf } from '../../content/source/files.ts';
import { listReleases, RELEASE_LIST, readRelease, releasePath } from '../../lab/replay/releases.ts';
import { storeFiles } from '../../lab/replay/stored-files.ts';

/**
 * Tells the files that a site need not publish: those of the shipped fighters and stages that it leaves out. `read` has
 * the paths that the site's own content reads, and a fighter that it extends is kept whole.
 */
export function unneededFiles(leftOut: readonly string[], read: readonly string[]): (path: string) => boolean {
  const prefixes = leftOut
    .map((main) => `${DATA_FOLDER}/${main.split('/').length > 2 ? `${folderOf(main)}/` : main}`)
    .filter((prefix) => !read.some((path) => path.startsWith(prefix)));
  return (path) => prefixes.some((prefix) => path.startsWith(prefix));
}

/** Takes unneeded fighters out of the earlier releases too. Their rules stay, for old links to the author's fighters. */
export async function trimReleases(
  site: Map<string, Uint8Array>,
  isUnneeded: (path: string) => boolean,
): Promise<void> {
  const files = { read: async (path: string) => site.get(path) };
  const releases = await listReleases(files);
  for (const release of releases) {
    const kept = Object.entries(release.characters).filter(([, path]) => !isUnneeded(path));
    if (kept.length === Object.keys(release.characters).length) continue;
    const stored = [...(await readRelease(files, release))].filter(([path]) => !isUnneeded(path));
    release.characters = Object.fromEntries(kept);
    site.set(releasePath(release), Buffer.from(JSON.stringify({ files: storeFiles(new Map(stored)) })));
    site.set(RELEASE_LIST, Buffer.from(JSON.stringify({ releases })));
  }
}

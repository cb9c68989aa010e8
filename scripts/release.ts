// Archives a commit's rules and fighters in data/releases, for the replay links that were made with it.
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { diskFiles } from '../src/cli/disk.ts';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { loadCatalogue } from '../src/content/catalogue.ts';
import { DATA_FOLDER, INDEX_FILE } from '../src/content/file-names.ts';
import { formatDiagnostic } from '../src/content/source/diagnostics.ts';
import { type Files, memoryFiles } from '../src/content/source/files.ts';
import { listReleases, makeRelease, RELEASE_LIST, releasePath } from '../src/lab/replay/releases.ts';

async function write(path: string, content: string | Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content);
}

/** The data folder of a commit as its site served it. Line endings are the commit's, since they are fingerprinted. */
async function siteAt(commit: string): Promise<Files> {
  const args = ['-c', 'core.autocrlf=false', 'archive', '--format=zip', '--end-of-options', commit, DATA_FOLDER];
  const entries = Object.entries(unzipSync(execFileSync('git', args, { maxBuffer: Number.POSITIVE_INFINITY })));
  const files = entries.filter(([path]) => !path.endsWith('/'));
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-release-'));
  try {
    for (const [path, bytes] of files) await write(join(folder, path), bytes);
    const index = JSON.stringify(await new DataFolder(join(folder, DATA_FOLDER)).index());
    return memoryFiles({ ...Object.fromEntries(files), [`${DATA_FOLDER}/${INDEX_FILE}`]: index });
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function addRelease(name: string | undefined, commit = 'HEAD'): Promise<void> {
  if (!name || !/^\d[\w.-]*$/.test(name)) throw new Error('Give its version: npm run release -- 0.2.0 [COMMIT]');
  const releases = await listReleases(diskFiles);
  if (releases.some((other) => other.name === name)) throw new Error(`Release ${name} is kept already.`);

  const { ruleset, roster, diagnostics } = await loadCatalogue(await siteAt(commit), DATA_FOLDER);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (!ruleset || errors.length > 0) throw new Error(errors.map(formatDiagnostic).join('\n'));
  const { release, stored } = makeRelease(name, ruleset.rules.edition, roster);
  await write(releasePath(release), `${JSON.stringify(stored, null, 1)}\n`);
  await write(RELEASE_LIST, `${JSON.stringify({ releases: [...releases, release] }, null, 2)}\n`);
  console.log(`Wrote ${releasePath(release)}: ${roster.length} fighters, edition ${release.edition}. Commit it.`);
}

await addRelease(process.argv[2], process.argv[3]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});

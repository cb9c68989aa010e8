import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { filesBelow } from '../src/cli/disk.ts';
import { start } from '../src/cli/start.ts';

const root = fileURLToPath(new URL('..', import.meta.url));

async function changedAt(path: string): Promise<number> {
  return (await stat(`${root}/${path}`).catch(() => undefined))?.mtimeMs ?? 0;
}

/** In a checkout, `play` and `build` must not serve a page that is older than its source. */
async function buildSiteIfStale(): Promise<void> {
  const inside = await Promise.all(
    ['src', 'assets', 'public'].map(async (folder) =>
      (await filesBelow(`${root}/${folder}`)).map((path) => `${folder}/${path}`),
    ),
  );
  const times = await Promise.all(
    [...inside.flat(), 'index.html', 'workshop.html', 'package-lock.json'].map(changedAt),
  );
  if (Math.max(...times) <= (await changedAt('dist/site/index.html'))) return;
  console.error('Building the page...');
  const { build } = await import('vite');
  await build({ root, logLevel: 'error' });
}

// npm runs scripts in the package's root, but paths are typed from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await start(root, buildSiteIfStale);

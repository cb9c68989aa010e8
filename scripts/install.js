// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** @returns {boolean} whether every locked package is there, at its locked version */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, locked]) => {
    if (folder === '' || locked.optional) return true;
    const manifest = join(folder, 'package.json');
    return existsSync(join(root, manifest)) && readJson(manifest).version === locked.version;
  });
}

if (!isInstalled()) {
  // Standard output stays clean for `npm run -s cli -- --json`.
  console.error('Installing dependencies...');
  // No package needs its install script, and ours would build everything first.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}

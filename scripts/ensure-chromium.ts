import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, SETTING } from './chromium/find.ts';

function run(command: string): void {
  console.log(`> ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** Ubuntu's package is only a pointer to a snap, which does not run in a container. */
function hasDebianPackage(): boolean {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return existsSync('/usr/bin/apt-get') && !/^ID(_LIKE)?=.*ubuntu/m.test(release);
}

function install(): string | undefined {
  const isRoot = process.getuid?.() === 0;
  if (isRoot && hasDebianPackage()) {
    console.log("No Chromium was found. Installing Debian's package.");
    run('apt-get update');
    run('apt-get install -y --no-install-recommends chromium');
    const installed = findChromium();
    if (installed) return installed;
  }
  console.log("No Chromium was found. Downloading Playwright's.");
  run(`npx playwright install --no-shell ${isRoot && existsSync('/usr/bin/apt-get') ? '--with-deps ' : ''}chromium`);
  return findChromium();
}

try {
  const path = findChromium() ?? install();
  if (!path) throw new Error(`Chromium could not be installed. Install it or Chrome, or set ${SETTING} to its path.`);
  console.log(`Browser tests use ${path}`);
} catch (error) {
  console.error(`The browser tests cannot run. ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}

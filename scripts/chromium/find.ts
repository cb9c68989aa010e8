import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

export const SETTING = 'PHASEBREAK_CHROMIUM';

/** Nothing here forces software WebGL, which would slow the canvas renderer too. */
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome', 'chrome.exe'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const LINUX_PLACES = [
  '/usr/bin/chromium',
  '/usr/lib/chromium/chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function usualPlaces({ LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': older }: NodeJS.ProcessEnv): string[] {
  if (process.platform === 'darwin') {
    const folders = ['/Applications', join(homedir(), 'Applications')];
    return MAC_APPS.flatMap((app) => folders.map((folder) => `${folder}/${app}.app/Contents/MacOS/${app}`));
  }
  if (process.platform !== 'win32') return LINUX_PLACES;
  return WINDOWS_APPS.flatMap((app) =>
    [LOCALAPPDATA, PROGRAMFILES, older].flatMap((folder) => (folder ? join(folder, app) : [])),
  );
}

/** Looks at the environment variable, then PATH, the usual install places and Playwright's own download. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const chosen = env[SETTING];
  if (chosen && !isFile(chosen)) throw new Error(`${SETTING} is "${chosen}", but there is no such file.`);
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, ...usualPlaces(env), chromium.executablePath()].find(isFile);
}

export function launchOptions(): { executablePath: string; args: string[] } {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. `npm run test:browser` installs one.');
  return { executablePath, args: FLAGS };
}

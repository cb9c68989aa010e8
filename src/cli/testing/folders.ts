import { mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openTestSite } from '../../app/site/testing/open-test-site.ts';
import { COMPILED_FOLDER } from '../../content/file-names.ts';
import { DATA } from '../../lab/testing/spar.ts';
import { compileSite } from '../compile-site.ts';
import { diskFiles } from '../disk.ts';
import { run } from '../run.ts';
import { DataFolder } from '../server/data-folder.ts';
import { siteFilesOf } from '../site-files.ts';

/** A fighter whose one move takes every number from the rules: 30 damage and +4 under the shipped ones. */
export const HERO = `format: 1
name: Hero
moves:
  poke: { input: 5L, frames: { startup: 4, active: 3, recovery: 7 }, hitbox: { x: [20, 110], y: [100, 150] } }
`;

export const lightDamage = (damage) => `format: 1\nweights: { light: { damage: ${damage} } }\n`;

/** The built page's own files, as far as a site's title and icon change them. */
const PAGE = { '../../page/assets/game.js': '', '../../page/icon-192.png': '' };
for (const path of ['index.html', 'workshop.html', 'public/manifest.json', 'public/icon.svg'])
  PAGE[`../../page/${basename(path)}`] = (await readFile(join(DATA, '..', path), 'utf8')).replaceAll(
    '"/icon',
    '"./icon',
  );

/** Writes files into a new folder, `game`, and makes the folder above it the current one until the test ends. */
export async function enter(files) {
  const [before, top] = [process.cwd(), await realpath(await mkdtemp(join(tmpdir(), 'phasebreak-')))];
  const work = join(top, 'work');
  for (const [path, text] of Object.entries({ ...PAGE, ...files })) {
    await mkdir(dirname(join(work, 'game', path)), { recursive: true });
    await writeFile(join(work, 'game', path), text);
  }
  process.chdir(work);
  onTestFinished(() => {
    process.chdir(before);
    return rm(top, { recursive: true });
  });
  page = join(top, 'page');
  out = join(top, 'out');
}

let page = '';
let out = '';

export async function phasebreak(...args) {
  const [printed, errors] = [[], []];
  const status = await run(args, {
    dataFolder: DATA,
    site: async () => page,
    out: (text) => printed.push(text),
    error: (text) => errors.push(text),
  });
  return { status, out: printed.join('\n'), error: errors.join('\n') };
}

export async function json(...args) {
  return JSON.parse((await phasebreak(...args, '--json')).out);
}

let shipped = null;

/** The page comes with the shipped fighters compiled, as the package's does. */
export async function build(...folder) {
  shipped ??= siteFilesOf(new DataFolder(DATA)).then((files) => compileSite(files, ''));
  await mkdir(join(page, COMPILED_FOLDER), { recursive: true });
  for (const [path, text] of (await shipped).files) await writeFile(join(page, path), text);
  return phasebreak('build', ...folder, '--out', out);
}

/** Builds a site, and loads all of it as the page does. The page must have nothing left to compile. */
export async function built(...folder) {
  const { status, error } = await build(...folder);
  if (status !== 0) return { status, error };
  const files = { read: (path) => diskFiles.read(`${out}/${path}`) };
  const { content, compiledJobs } = await openTestSite(files, { compiler: '' });
  for (const item of content.items) await item.load();
  expect(compiledJobs).toEqual([]);
  const roster = content.fighters.usable.map(({ value }) => value);
  const fighter = (id) => content.fighters.find(id)?.value;
  return { status, error, index: content.index, content, roster, files, fighter };
}

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { OUT } from '../../e2e/driving/site.ts';
import { run } from '../../src/cli/run.ts';
import { at } from '../../src/util/lists.ts';

/** The first release, which the targets are shares of. */
const BASELINE = '424b7b1';
const FOLDER = `${OUT}/start`;
const DATA = resolve('data');

/** Builds the baseline with its own libraries. A commit never changes, so one build is kept for later runs. */
export async function buildBaseline(): Promise<string> {
  const site = resolve(`out/site-${BASELINE}`);
  const cwd = `${site}-source`;
  if (existsSync(`${site}/index.html`)) return site;
  await rm(cwd, { recursive: true, force: true });
  await mkdir(cwd, { recursive: true });
  execFileSync('git', ['archive', `--output=${cwd}/source.tar`, BASELINE]);
  execFileSync('tar', ['-xf', 'source.tar'], { cwd });
  execFileSync('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit'], {
    cwd,
    shell: process.platform === 'win32',
  });
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--logLevel=error'], { cwd });
  await cp(`${cwd}/dist/site`, site, { recursive: true });
  await rm(cwd, { recursive: true });
  return site;
}

export async function buildCurrent(): Promise<string> {
  const outDir = `${FOLDER}/site`;
  const { build } = await import('vite');
  await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
  return outDir;
}

async function rename(path: string, suffix: number): Promise<void> {
  const text = await readFile(path, 'utf8');
  await writeFile(path, text.replace(/^name: .*/m, `$& ${suffix}`).replace(/^order: .*\n/m, ''));
}

/** Publishes the current site with whole copies of its fighters and stages, up to these numbers of each. */
export async function buildLarge(site: string, fighters: number, stages: number): Promise<string> {
  const [own, out] = [`${FOLDER}/copies`, `${FOLDER}/large`];
  for (const folder of [own, out]) await rm(folder, { recursive: true, force: true });
  const [ids, files] = await Promise.all([readdir(`${DATA}/characters`), readdir(`${DATA}/stages`)]);
  for (let number = ids.length; number < fighters; number++) {
    await cp(`${DATA}/characters/${at(ids, number % ids.length)}`, `${own}/fighter${number}`, { recursive: true });
    await rename(`${own}/fighter${number}/character.yaml`, number);
  }
  for (let number = files.length; number < stages; number++) {
    await cp(`${DATA}/stages/${at(files, number % files.length)}`, `${own}/stages/stage${number}.yaml`);
    await rename(`${own}/stages/stage${number}.yaml`, number);
  }
  const printed: string[] = [];
  const print = (text: string): void => void printed.push(text);
  await run(['build', own, '--out', out], { dataFolder: DATA, site: async () => site, out: print, error: print });
  const index = JSON.parse(await readFile(`${out}/data/index.json`, 'utf8').catch(() => '{}'));
  if (index.characters?.length !== fighters || index.stages?.length !== stages)
    throw new Error(`The large site was not built whole.\n${printed.join('\n')}`);
  return out;
}

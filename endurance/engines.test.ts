import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { filesBelow } from '../src/cli/disk.ts';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { record } from '../src/lab/testing/properties.ts';
import { DATA, ruleset, shippedRoster } from '../src/lab/testing/spar.ts';

const roster = await shippedRoster();
const texts = { 'data/index.json': JSON.stringify(await new DataFolder(DATA).index()) };
for (const path of await filesBelow(DATA)) texts[`data/${path}`] = await readFile(join(DATA, path), 'utf8');
const matches = roster.flatMap((one, row) =>
  roster.map((two, column) => {
    const seed = 1 + row * roster.length + column;
    const { inputs } = record({ rules: ruleset.rules, characters: [one.character, two.character], seed }, seed, 60_000);
    return { fighters: [row, column], seed, inputs };
  }),
);

const lib = { entry: 'endurance/engines.entry.ts', formats: ['iife'], name: 'engines' };
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  build: { write: false, target: 'es2022', lib },
});
const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
const script = join(folder, 'matches.js');
// Debian's shells are older than the browsers the game is for, and lack these two.
const SHIMS =
  'Array.prototype.toSorted ??= function (by) { return [...this].sort(by); }; Array.prototype.toReversed ??= function () { return [...this].reverse(); };';
const DECODER = 'class { decode(bytes) { return bytes.text; } }';
await writeFile(
  script,
  `${SHIMS}\n((INPUT, TextDecoder) => {${output[0].code}})(${JSON.stringify({ texts, matches })}, ${DECODER});`,
);
afterAll(() => rm(folder, { recursive: true }));

const hashesIn = (engine) => execFileSync(engine, [script], { encoding: 'utf8' }).trim().split('\n');
const expected = hashesIn(process.execPath);

// On Debian: apt-get install gjs libjavascriptcoregtk-4.0-bin
test.each([
  ['SpiderMonkey', 'gjs'],
  ['JavaScriptCore', 'jsc'],
])('%s gives the hashes that V8 does', (_, engine) => {
  expect(expected.join('\n')).toMatch(/^([0-9a-f]{8}\n){100,}[0-9a-f]{8}$/);
  expect(hashesIn(engine)).toEqual(expected);
  console.log(`${expected.length} hashes from ${matches.length} recorded matches and ${roster.length} CPU matches`);
});

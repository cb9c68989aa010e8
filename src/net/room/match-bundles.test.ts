import { expect, test } from 'vitest';
import { fingerprintOf, matchFilesOf } from '../../lab/replay/match-files.ts';
import { brawler, rosterOf } from '../../lab/replay/testing/matches.ts';
import { fighterBundle, loadBundles, rulesBundle } from './match-bundles.ts';

const ROUNDS = { toWin: 3, seconds: 30 };
const host = await rosterOf({ 'data/changes.yaml': 'arena: { start: 60 }' }, { rules: 'changes.yaml' });
const [ash, birch] = host.roster.map((fighter) => fighterBundle(fighter).value);
const rules = rulesBundle(host.roster[0]);
const withFile = ({ main, files }, path, text) => ({ main, files: new Map([...files, [path, Buffer.from(text)]]) });

test("a match between the host's own fighters has the files that a local match has, so its replay can be a link", async () => {
  const { files, ruleset } = (await loadBundles(ROUNDS, rules, [ash, birch])).value;
  expect(fingerprintOf(files)).toBe(fingerprintOf(matchFilesOf(host.roster)));
  expect(ruleset.rules).toMatchObject({ arena: { start: 6000 }, rounds: { toWin: 3, time: 1800 } });
});

test('two different fighters at one path each play as their owner wrote them', async () => {
  const other = withFile(ash, ash.main, brawler('Other Ash'));
  const { fighters } = (await loadBundles(ROUNDS, rules, [ash, other])).value;
  expect(fighters.map(({ id, character }) => [id, character.name])).toEqual([
    ['ash', 'Ash'],
    ['ash', 'Other Ash'],
  ]);
});

test.each([...rules.files.keys()])("a fighter cannot bring its own %s in place of the host's", async (path) => {
  const meddling = withFile(ash, path, 'not: [valid');
  const { files } = (await loadBundles(ROUNDS, rules, [meddling, meddling])).value;
  expect(fingerprintOf(files)).toBe(fingerprintOf(matchFilesOf([host.roster[0], host.roster[0]])));
});

test("a fighter with an error is refused with the loader's message", async () => {
  const broken = withFile(birch, birch.main, brawler('Birch', 60, { helth: 5 }));
  expect((await loadBundles(ROUNDS, rules, [ash, broken])).reason).toMatch(/birch\.yaml:\d+:\d+: unknown key "helth"/);
});

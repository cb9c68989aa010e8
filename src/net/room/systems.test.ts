import { expect, test } from 'vitest';
import { fingerprintOf, matchFilesOf } from '../../lab/replay/match-files.ts';
import { brawler, rosterOf } from '../../lab/replay/testing/matches.ts';
import { fighterBundle, loadBundles, rulesBundle } from './match-bundles.ts';

const ROUNDS = { toWin: 1, seconds: 30 };
const systemOf = (gauge, more = '') => `gauges: { ${gauge}: { max: 9 } }\n${more}`;
const siteWith = (system, texts = {}) =>
  rosterOf({ 'data/own/rules.yaml': `system: [${system}]`, ...texts }, { rules: 'own/rules.yaml' });
const meet = (host, guest) =>
  loadBundles(ROUNDS, rulesBundle(host.roster[0]), [
    fighterBundle(host.roster[0]).value,
    fighterBundle(guest.roster[1]).value,
  ]);
const gaugesOf = ({ value }) => value.fighters.map(({ character }) => character.gauges.map(({ id }) => id).join());
const host = await siteWith('mine.yaml', {
  'data/own/mine.yaml': 'include: part.yaml',
  'data/own/part.yaml': systemOf('drive'),
});

test.each([
  ['the shipped system', 'phase', {}],
  ['none', '', {}],
  ['another at the same path', 'mine.yaml', { 'data/own/mine.yaml': systemOf('rage') }],
])("both fighters get the host's system when the guest's site has %s", async (_, system, texts) => {
  const guest = await siteWith(system, texts);
  const match = await meet(host, guest);
  expect(gaugesOf(match)).toEqual(['drive', 'drive']);
  expect(fingerprintOf(match.value.files)).toBe(fingerprintOf(matchFilesOf(host.roster)));
});

test("a host with no system leaves the guest's behind", async () => {
  expect(gaugesOf(await meet(await siteWith(''), host))).toEqual(['', '']);
});

test("a system's sound that is too large to fetch unasked is left out, and the match still loads", async () => {
  const loud = await siteWith('mine.yaml', {
    'data/own/mine.yaml': systemOf('drive', 'sounds: { long: long.wav, short: short.wav }'),
    'data/own/long.wav': new Uint8Array(2_000_000),
    'data/own/short.wav': 'RIFF',
  });
  expect(Object.keys((await meet(loud, host)).value.fighters[1].sounds)).toEqual(['short']);
});

test("a fighter whose file has the name of the host's shipped system is refused", async () => {
  const { roster } = await siteWith('phase');
  const named = {
    main: 'data/own/phase.yaml',
    files: new Map([['data/own/phase.yaml', Buffer.from(brawler('Phase'))]]),
  };
  const match = await loadBundles(ROUNDS, rulesBundle(roster[0]), [fighterBundle(roster[0]).value, named]);
  expect(match.reason).toContain("the name of the host's system");
});

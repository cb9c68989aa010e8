import { expect, test } from 'vitest';
import { accept, refuse } from '../../util/result.ts';
import { MAX_REPLAYS, RecentReplays } from './recent-replays.ts';
import { accepted } from './testing/accepted.ts';
import { brawler, recordMatch, rosterOf } from './testing/matches.ts';

const site = await rosterOf();
const editedSite = await rosterOf({ 'data/own/ash.yaml': brawler('Ash', 99) });
const played = (seed, ticks = 5, on = site) => recordMatch(on, { seed, ticks }).replay;

function page(stored = new Map()) {
  const notices = [];
  const store = {
    keys: async () => [...stored.keys()],
    getMany: async (keys) => keys.map((key) => stored.get(key)),
    setMany: async (entries) => entries.map(([key, value]) => stored.set(key, value)),
    delMany: async (keys) => keys.map((key) => stored.delete(key)),
    withLock: (work) => work(),
  };
  const recentReplays = new RecentReplays(
    store,
    (message) => notices.push(message),
    () => 0,
  );
  const seeds = async () => (await recentReplays.list()).recordings.map(({ seed }) => seed);
  const files = () => [...stored.keys()].filter((key) => key.startsWith('file '));
  return { recentReplays, store, stored, notices, seeds, files };
}

test('matches share their files, and the oldest go with the files that only they need', async () => {
  const { recentReplays, stored, seeds, files } = page();
  const first = played(0, 5, editedSite);
  await recentReplays.save(first);
  await recentReplays.save(played(1));
  expect(files()).toHaveLength(first.content.files.size + 1);
  expect(await page(stored).recentReplays.load(first.recording)).toEqual(accept(first));

  for (let seed = 2; seed <= MAX_REPLAYS; seed++) await recentReplays.save(played(seed));
  expect(await seeds()).toEqual(Array.from({ length: MAX_REPLAYS }, (_, index) => MAX_REPLAYS - index));
  expect(files()).toHaveLength(first.content.files.size);
  expect(await recentReplays.load(first.recording)).toEqual(refuse('it is no longer kept'));
});

test('a match is kept once, at its longest, until it is deleted', async () => {
  const { recentReplays, stored } = page();
  for (const ticks of [5, 20, 10]) await recentReplays.save(played(1, ticks));
  const { recordings } = await recentReplays.list();
  expect(recordings).toMatchObject([{ ticks: 20 }]);
  await recentReplays.remove(recordings[0]);
  expect(stored.size).toBe(0);
});

test.each([
  ['full', ['setMany'], [3, 2, 1]],
  ['blocked', ['keys', 'getMany', 'setMany', 'delMany'], [3, 2]],
])('with storage %s, matches last as long as the page, and the player is told once', async (_, failing, listed) => {
  const { recentReplays, store, notices, seeds } = page();
  await recentReplays.save(played(1));
  for (const call of failing) store[call] = () => Promise.reject(new Error('No room'));
  await recentReplays.save(played(2));
  await recentReplays.save(played(3));
  expect(await seeds()).toEqual(listed);
  expect(accepted(await recentReplays.load(played(2).recording)).recording).toEqual(played(2).recording);
  expect(notices).toEqual([expect.stringContaining('Storage is full or blocked')]);
});

test('what cannot be read is counted and left alone, and a damaged file is named', async () => {
  const { recentReplays, stored, files } = page(
    new Map([
      ['replay later', { recording: { format: 2 } }],
      ['file its', 1],
    ]),
  );
  const replay = played(1);
  await recentReplays.save(replay);
  expect(await recentReplays.list()).toEqual({ recordings: [replay.recording], unreadable: 1 });
  expect(stored.has('replay later') && stored.has('file its')).toBe(true);
  stored.set(files()[1], new Uint8Array(3));
  expect(await recentReplays.load(replay.recording)).toEqual(refuse('its copy of data/own/ash.yaml is damaged'));
});

import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { brawler, recordMatch } from '../../lab/replay/testing/matches.ts';
import { loadAndVerify } from '../../lab/replay/verified-replay.ts';
import { DATA } from '../../lab/testing/spar.ts';
import { bytesOf, newDraft } from '../drafts/draft.ts';
import { readFighterLink } from '../drafts/link.ts';
import { siteUrl } from '../site/files.ts';
import { openTestSite } from '../site/testing/open-test-site.ts';
import { smallSite } from '../site/testing/small-site.ts';
import { SavedRecords } from '../storage/saved-records.ts';
import { ReceivedFighters } from './received-fighters.ts';
import { ReceivedFiles } from './received-files.ts';

const draftOf = (id, more = {}, files = {}) => newDraft(id, { 'character.yaml': brawler(id, 60, more), ...files });
const receive = async (received, draft) => received.keep((await received.load(draft)).value);
const idsOf = (items) => items.map(({ id }) => id);

/** A browser's storage, which lasts from one `visit` to the next. */
function newBrowser() {
  const [texts, fighters] = [new Map(), new Map()];
  const database = {
    get: async (id) => fighters.get(id),
    set: async (id, record) => (browser.isFull ? Promise.reject(new Error('full')) : void fighters.set(id, record)),
    delete: async (id) => void fighters.delete(id),
  };
  const browser = {
    texts,
    fighters,
    isFull: false,
    async visit(...named) {
      const { content, downloads } = await openTestSite(smallSite());
      const web = { getItem: (key) => texts.get(key) ?? null, setItem: (key, text) => texts.set(key, text) };
      const storage = new SavedRecords(() => web, expect.fail);
      const received = new ReceivedFighters(content, storage, new ReceivedFiles(database));
      await received.start(named);
      return { content, downloads, storage, received };
    },
  };
  return browser;
}

test("a fighter with the id of one of the site's stands beside it on the next visit, and its replay plays", async () => {
  const browser = newBrowser();
  const { received } = await browser.visit();
  const draft = draftOf('ann', { order: 0, boss: true, sounds: { hey: 'hey.wav' } }, { 'hey.wav': bytesOf('RIFF') });
  const { id } = (await receive(received, draft)).entry;
  await receive(received, draft);

  const { content, downloads } = await browser.visit();
  const { fighters } = content;
  expect(id).toMatch(/^ann-[0-9a-f]{10}$/);
  expect(idsOf(await fighters.forSelect())).toEqual(['ann', 'Bo', 'cy', id]);
  expect([idsOf(await fighters.inOrder()), (await fighters.loadFirst()).id]).toEqual([['ann', 'Bo', 'cy'], 'ann']);
  const roster = [await fighters.find(id).load(), await fighters.find('ann').load()];
  expect(await (await fetch(siteUrl(roster[0].sounds.hey))).text()).toBe('RIFF');
  const { replay } = recordMatch({ rules: content.rules, roster }, { rounds: { time: 60 } });
  expect((await loadAndVerify(replay)).value.verified).toMatchObject({ length: replay.recording.ticks });
  expect([downloads.filter((path) => path.includes('received')), content.diagnostics]).toEqual([[], []]);
});

test('each version is kept apart, the last seven opened are on the roster, and an address can name any @long', async () => {
  const browser = newBrowser();
  const { received, content } = await browser.visit();
  for (let health = 1; health <= 8; health++) await receive(received, draftOf('zed', { health }));
  const ids = idsOf(received.entries);
  expect([new Set(ids).size, idsOf(content.fighters.received)]).toEqual([8, ids.slice(0, 7)]);
  expect(idsOf((await browser.visit(ids[7])).content.fighters.received)).toEqual(ids);
  await received.remove(ids[0]);
  expect([idsOf(content.fighters.received), browser.fighters.size]).toEqual([ids.slice(1), 7]);
});

test('a fighter with an error is not kept, and one that cannot be stored lasts for the visit', async () => {
  const browser = newBrowser();
  const { received, content } = await browser.visit();
  expect((await received.load(draftOf('zed', { extend: 'nobody' }))).reason).toMatch(
    /^character\.yaml:\d+:\d+: cannot find the character nobody/,
  );
  browser.isFull = true;
  const { entry, isStored } = await receive(received, draftOf('zed'));
  expect([isStored, idsOf(content.fighters.received), browser.texts.size]).toEqual([false, [entry.id], 0]);
});

test('a fighter whose files the browser has lost is restored by opening it again @long', async () => {
  const browser = newBrowser();
  const { id } = (await receive((await browser.visit()).received, draftOf('zed'))).entry;
  browser.fighters.set(id, 'damaged');
  const { received, content } = await browser.visit(id);
  expect([await received.files.draftOf(id), await content.fighters.find(id).load()]).toEqual([undefined, undefined]);
  await receive(received, draftOf('zed'));
  expect(await content.fighters.find(id)?.load()).toMatchObject({ id });
});

// The link must open in every release. It extends Kaiya, and has a sound and a system of its own.
test('a stored link of version 1 opens, and a visit that names its fighter is under its rules', async () => {
  const browser = newBrowser();
  const draft = readFighterLink(await readFile(`${DATA}/../fixtures/format-1/fighter-link.txt`, 'utf8')).value;
  const first = await browser.visit();
  const { entry, fighter } = await receive(first.received, draft);
  expect(new TextDecoder().decode(draft.files['character.yaml'])).toContain('# She keeps her own counsel.');
  expect([entry.id, fighter.character.name, fighter.author]).toEqual(['zoë-b9663f07f4', 'Zoë', 'Phasebreak <tests>']);
  expect([first.received.canPlayNow(entry), first.content.fighters.received]).toEqual([false, []]);

  const { content, received, storage } = await browser.visit('ann', entry.id);
  const { character } = await content.fighters.find('ann').load();
  expect([received.canPlayNow(entry), content.rulesOwner]).toEqual([true, 'Zoë']);
  expect([idsOf(character.gauges), idsOf(content.fighters.received)]).toEqual([['phase', 'focus'], [entry.id]]);
  storage.open(PLAYER_RECORDS).update((records) => ({ ...records, arcade: [{ fighter: 'ann', score: 9 }] }));
  expect([...browser.texts.keys()]).toEqual(['phasebreak.shared_fighters']);
});

import { readFile, writeFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { launchOptions } from '../scripts/chromium/find.ts';
import {
  expectSameMatch,
  newVisitor,
  playToResults,
  playUntil,
  SHORT_MATCH,
  serveFolder,
  untilFighting,
} from './driving/online.ts';
import { startRelay, WEBRTC_FLAGS } from './driving/relay.ts';
import { expectAccessible } from './driving/test.ts';

const launch = launchOptions();
test.use({ launchOptions: { ...launch, args: [...(launch.args ?? []), ...WEBRTC_FLAGS] } });

/** A browser whose Workshop has a draft called Rocket. */
const { indexedDB } = JSON.parse(
  await readFile(new URL('../fixtures/format-1/edition-1/browser-storage.json', import.meta.url), 'utf8'),
);

async function downloaded({ page }, button) {
  const saving = page.waitForEvent('download');
  await button.click();
  return JSON.parse(gunzipSync(await readFile(await (await saving).path())).toString());
}

test("through play: a guest brings a Workshop draft to a host's room, and they fight", async ({ browser }) => {
  const server = await serveFolder(SHORT_MATCH);
  const origins = [{ origin: new URL(server.url).origin, localStorage: [], indexedDB }];
  const host = await newVisitor(browser, server.url);
  const guest = await newVisitor(browser, server.url, { storageState: { cookies: [], origins } });
  const both = [host, guest];
  try {
    await host.game.open('?mode=online');
    await expectAccessible(host.game, 'online');
    await host.game.page.getByLabel('Your name').fill('<b>Ann');
    expect([host.sockets, await host.online()]).toEqual([[], undefined]);
    await host.game.button('Make a room').click();
    const link = new URL(await host.game.page.locator('.invitation .link').innerText());

    await guest.game.open(link.search + link.hash);
    await expect(guest.game.screen('room').getByRole('listitem')).toHaveText([/<b>Ann.*Host/, /Guest 2.*You/]);
    await guest.game.choose('Choose fighter');
    await guest.game.button('Rocket').click();
    await guest.game.press('Enter');
    await expect(host.game.screen('room')).toContainText('Rocket is a fighter that you do not have');
    await expectAccessible(host.game, 'room');
    await host.game.button('Ready').click();
    await host.game.button('Decline').click();
    await expect(host.game.button('Choose fighter')).toBeFocused();
    await expect(host.game.screen('room')).toContainText('choose someone other than Rocket');
    await expect(guest.game.screen('room')).toContainText('has declined your fighter');
    await host.game.button('Accept').click();
    await untilFighting(both);
    expect((await host.game.fight()).fighters).toMatchObject([{ id: 'kaiya' }, { id: 'rocket', health: 300 }]);

    // Neither a menu nor a lost focus stops the match.
    await host.game.press('Escape');
    await guest.game.page.evaluate(() => dispatchEvent(new Event('blur')));
    const { confirmedTick } = await host.online();
    await playUntil(both, async () => (await host.online()).confirmedTick > confirmedTick + 30);
    await expect(host.game.screen('pause')).toContainText('Not paused');
    await host.game.press('Escape');

    await playToResults(host, guest);
    await expectSameMatch(both);
    await expect(guest.game.screen('results')).toContainText('Victory for <b>Ann');
    const { checks, rollbacks } = await guest.online();
    expect(rollbacks).toBeGreaterThan(0);
    await host.game.button('Watch replay').click();
    await expect(host.game.page.getByRole('region', { name: 'Replay controls' })).toBeVisible();
    await host.game.press('Escape');
    const replay = await downloaded(host.game, host.game.button('Export'));
    expect([replay.finished, replay.checks.slice(0, checks.length)]).toEqual([true, checks]);
    await host.game.button('Results').click();

    await host.game.button('Back to room').click();
    await host.game.button('Keep Rocket').click();
    await host.game.ticks(1);
    await host.game.button('Choose fighter').click();
    await host.game.button('Rocket').click();
    await host.game.press('Enter');
    await guest.game.button('Rematch').click();
    await untilFighting(both);
    expect((await guest.game.fight()).fighters.map(({ id }) => id)).toEqual(['rocket', 'rocket']);
    await guest.game.page.close();
    await playUntil([host], () => host.game.screen('match-ended').isVisible());
    await expect(host.game.screen('match-ended')).toContainText('Guest 2 has left the match');
    expect(host.faults).toEqual([]);
  } finally {
    await server.close();
  }
});

test('over WebRTC: two links start a match, and a desync ends the rematch with both replays', { tag: '@long' }, async ({
  browser,
}) => {
  const relay = await startRelay();
  const server = await serveFolder({ ...SHORT_MATCH, 'online.yaml': relay.onlineYaml });
  const both = [await newVisitor(browser, server.url), await newVisitor(browser, server.url)];
  const [one, two] = both;
  try {
    await one.game.open('?mode=online&p1=kaiya#room=Tides42');
    await expect(one.game.screen('room')).toContainText("sees the others' IP addresses");
    await two.game.open('?mode=online&p1=bollard#room=tides42');
    await untilFighting(both);
    expect([(await one.online()).player, (await two.online()).player]).toEqual([1, 2]);
    await playToResults(one, two);
    await expectSameMatch(both);
    expect(new Set(both.flatMap(({ sockets }) => sockets.map((url) => new URL(url).host)))).toEqual(
      new Set([new URL(relay.url).host]),
    );

    // From here, player 2's packets say that a button is held which is not.
    await two.game.page.evaluate(() => {
      const { send } = RTCDataChannel.prototype;
      RTCDataChannel.prototype.send = function (data) {
        if (this.id === 100 && data.length > 30) data[30] |= 1;
        send.call(this, data);
      };
    });
    for (const { game } of both) await game.button('Rematch').click();
    await playUntil(
      both,
      async () => !(await Promise.all(both.map(({ game }) => game.screen('match-ended').isVisible()))).includes(false),
    );
    await expectAccessible(one.game, 'match-ended');
    const mine = await downloaded(one.game, one.game.button('Save my replay'));
    const theirs = await downloaded(one.game, one.game.button('Save their replay'));
    expect([mine.players[1].words, theirs.players[1].words]).toEqual([[1], [0]]);
    expect(both.flatMap(({ faults }) => faults)).toEqual([]);
  } finally {
    await Promise.all([server.close(), relay.close()]);
  }
});

test('a saved file changes the next match only, and the results say what the opponent does', { tag: '@long' }, async ({
  browser,
}) => {
  const server = await serveFolder(SHORT_MATCH);
  const both = [await newVisitor(browser, server.url), await newVisitor(browser, server.url)];
  const [one, two] = both;
  const healthOfBollard = async () => (await one.game.fight()).fighters[1].health;
  try {
    await one.game.open('?mode=online&p1=kaiya#room=EDITS');
    await expect(one.game.screen('room')).toBeVisible();
    await two.game.open('?mode=online&p1=bollard#room=EDITS');
    await untilFighting(both);
    const reloads = both.map(({ game }) => game.page.waitForResponse(/yours.*bollard\.yaml/));
    await writeFile(`${server.folder}/bollard.yaml`, SHORT_MATCH['bollard.yaml'].replace('240', '50'));
    await Promise.all(reloads);
    const { confirmedTick } = await one.online();
    await playUntil(both, async () => (await one.online()).confirmedTick > confirmedTick + 60);
    expect(await healthOfBollard()).toBe(240);
    await playToResults(one, two);
    await expectSameMatch(both);

    await two.game.button('Rematch').click();
    await expect(one.game.screen('results')).toContainText('Guest 2 wants a rematch');
    await one.game.button('Rematch').click();
    await untilFighting(both);
    expect(await healthOfBollard()).toBe(50);
    await two.game.press('Escape');
    await two.game.button('Give up match').click();
    await playUntil(both, () => one.game.screen('match-ended').isVisible());
    await expect(one.game.screen('match-ended')).toContainText('Guest 2 has given up');
    await one.game.button('Back to room').click();
    for (const { game } of both) await game.button('Ready').click();
    await untilFighting(both);
    await playToResults(one, two);
    await two.game.page.close();
    await expect(one.game.screen('results')).toContainText('Guest 2 has left the room');
  } finally {
    await server.close();
  }
});

test('a wrong code says so, and an owner can turn online play off', { tag: '@long' }, async ({ browser }) => {
  const [on, off] = [await serveFolder({}), await serveFolder({ 'online.yaml': 'enabled: false' })];
  const { game } = await newVisitor(browser, '');
  try {
    await game.open(`${on.url}?mode=online`);
    await game.button('Join with a code').click();
    await expectAccessible(game, 'join-room');
    for (const name of ['N', 'P', 'E', '2', 'Join']) await game.button(name).click();
    await expect(game.screen('room').getByRole('alert')).toContainText('There is no room NPE2');

    await game.open(`${off.url}?mode=online#room=ABCD`);
    await expect(game.screen('online-unavailable')).toContainText('turned off on this site');
    await game.press('Escape');
    await expect(game.button('Versus')).toBeVisible();
    await expect(game.button('Online')).toHaveCount(0);
  } finally {
    await Promise.all([on.close(), off.close()]);
  }
});

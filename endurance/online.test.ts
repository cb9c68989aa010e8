// Whole online matches on the real clock. On Debian: apt-get install mosquitto coturn firefox-esr

import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../e2e/driving/relay.ts';
import { openChromium, openFirefox } from './online/browsers.ts';
import { type LivePage, PATIENCE } from './online/live-page.ts';
import {
  BRISK_MATCH,
  exchangeBlows,
  expectSameMatch,
  playToResults,
  startMatch,
  untilFighting,
} from './online/matches.ts';
import { hostBuiltSite, runPlay } from './online/sites.ts';
import { startBreakableLink } from './servers/breakable-link.ts';
import { FORCE_TURN_SCRIPT, startCoturn } from './servers/coturn.ts';
import { startMosquitto } from './servers/mosquitto.ts';

const OUTAGE_MS = 10_000;
/** A player sends a packet a tick, and a match is longer than this. */
const LEAST_PACKETS = 600;
const DIRECT = /^(host|prflx) to (host|prflx)$/;

function closedAfterTest<Server extends { close(): void | Promise<void> }>(server: Server): Server {
  onTestFinished(() => server.close());
  return server;
}

function hostsOf(urls: readonly string[]): string[] {
  return [...new Set(urls.map((url) => new URL(url).host))];
}

async function expectWebRtc(players: readonly LivePage[], meetingUrl: string, route: RegExp): Promise<void> {
  for (const player of players) {
    const { sockets, routes, byChannel } = await player.networkUse();
    expect(hostsOf(sockets)).toEqual(hostsOf([meetingUrl]));
    expect(new Set(routes.map((each) => route.test(each))), routes.join()).toEqual(new Set([true]));
    expect(byChannel).toBeGreaterThan(LEAST_PACKETS);
  }
}

async function expectWebSocket(player: LivePage, siteUrl: string): Promise<void> {
  const { sockets, routes, bySocket, byChannel } = await player.networkUse();
  expect([hostsOf(sockets), routes, byChannel]).toEqual([hostsOf([siteUrl]), [], 0]);
  expect(bySocket).toBeGreaterThan(LEAST_PACKETS);
}

test('on a built site, players meet through Mosquitto', async () => {
  const broker = closedAfterTest(await startMosquitto());
  const url = await hostBuiltSite({ ...BRISK_MATCH, 'online.yaml': broker.onlineYaml });
  const [host, guest] = [await openChromium(), await openChromium()];
  await startMatch(host, guest, url);
  await playToResults(host, guest);
  await expectSameMatch([host, guest], 'Guest 1');
  await expectWebRtc([host, guest], broker.url, DIRECT);
});

test('a match is carried by coturn', async () => {
  const [relay, turn] = [closedAfterTest(await startRelay()), closedAfterTest(await startCoturn())];
  const url = await hostBuiltSite({ ...BRISK_MATCH, 'online.yaml': turn.onlineYaml(relay.url) });
  const [host, guest] = [await openChromium(FORCE_TURN_SCRIPT), await openChromium(FORCE_TURN_SCRIPT)];
  await startMatch(host, guest, url);
  await playToResults(guest, host);
  await expectSameMatch([host, guest], 'Guest 2');
  await expectWebRtc([host, guest], relay.url, /^relay to relay$/);
});

test('Firefox plays Chromium over WebRTC', async () => {
  const relay = closedAfterTest(await startRelay());
  const url = await hostBuiltSite({ ...BRISK_MATCH, 'online.yaml': relay.onlineYaml });
  const [chromium, firefox] = [await openChromium(), await openFirefox()];
  await startMatch(chromium, firefox, url);
  await playToResults(firefox, chromium);
  await expectSameMatch([chromium, firefox], 'Guest 2');
  await expectWebRtc([chromium, firefox], relay.url, DIRECT);
});

test("a spectator arrives mid-match, and then takes the loser's side", async () => {
  const relay = closedAfterTest(await startRelay());
  const url = await hostBuiltSite({ ...BRISK_MATCH, 'online.yaml': relay.onlineYaml });
  const all = [await openChromium(), await openChromium(), await openChromium()] as const;
  const [host, guest, latecomer] = all;
  const code = await startMatch(host, guest, url);
  while ((await host.fight())?.fighters[0].health === 300) await exchangeBlows(guest, host);
  await latecomer.joinRoom(url, code);
  await untilFighting([latecomer]);
  expect((await latecomer.online()).player).toBeUndefined();
  await playToResults(guest, host);
  await expectSameMatch(all, 'Guest 2');

  await latecomer.untilText('[data-screen=results]', 'You fight Guest 2 next');
  for (const page of [guest, latecomer]) await page.click('Ready for my turn');
  await untilFighting(all);
  expect(await Promise.all(all.map(async (page) => (await page.online()).player))).toEqual([undefined, 2, 1]);
  await playToResults(latecomer, guest);
  await expectSameMatch(all, 'Guest 3');
  await expectWebRtc(all, relay.url, DIRECT);
});

test('through play, a match resumes after its link has been down for ten seconds', async () => {
  const url = await runPlay(BRISK_MATCH);
  const link = closedAfterTest(await startBreakableLink(url));
  const [host, guest] = [await openChromium(), await openChromium()];
  await startMatch(host, guest, url, link.url);
  await exchangeBlows(host, guest);

  link.drop();
  const outage = sleep(OUTAGE_MS);
  await exchangeBlows(host, guest);
  await host.untilText('.online-overlay', 'The link to Guest 2 is down');
  await guest.untilText('.online-overlay', 'The link to Guest 1 is down');
  const { confirmedTick } = await host.online();
  await outage;
  expect((await host.online()).confirmedTick).toBe(confirmedTick);
  link.restore();
  await expect.poll(async () => (await host.online()).confirmedTick, PATIENCE).toBeGreaterThan(confirmedTick + 30);

  await playToResults(host, guest);
  await expectSameMatch([host, guest], 'Guest 1');
  await expectWebSocket(host, url);
  await expectWebSocket(guest, link.url);
  expect((await guest.networkUse()).sockets.length, 'sockets that the guest has opened').toBeGreaterThan(1);
});

test('players with no route between them are told of TURN', async () => {
  const relay = closedAfterTest(await startRelay());
  const url = await hostBuiltSite({ 'online.yaml': relay.onlineYaml });
  const [host, guest] = [await openChromium(FORCE_TURN_SCRIPT), await openChromium(FORCE_TURN_SCRIPT)];
  await guest.joinRoom(url, await host.makeRoom(url));
  // While a route is looked for, the guest must not be told that there is no such room.
  await guest.untilText('.room [role=alert]', 'Nobody has answered');
  const told = () => guest.text('.room [role=alert]');
  await expect.poll(told, PATIENCE).not.toContain('Nobody has answered');
  expect(await told()).toContain('TURN');
  for (const page of [host, guest]) {
    await page.untilText('.room [role=alert]', 'TURN');
    expect(await page.networkUse()).toMatchObject({ faults: [], routes: [], byChannel: 0 });
  }
});

import { writeFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { Driver } from './driving/driver.ts';
import { newVisitor, playUntil, serveFolder, untilFighting } from './driving/online.ts';
import { reduceCpuLoad } from './driving/test.ts';

const system = (move) => `gauges:
  drive: { name: Drive, max: 600, start: 600, regen: 1 }
moves:
  ${move}:
    input: 5Z
    spend: { drive: 100 }
    frames: { startup: 1, active: 8, recovery: 90 }
    parry: { frames: [1, 8] }
`;
const GAME = {
  'hero.yaml': 'format: 1\nname: Hero\n',
  'site.yaml': 'format: 1\nshipped_fighters: [bollard]\n',
  'rules.yaml': 'system: [drive.yaml]\n',
  'drive.yaml': system('catch'),
};

test("the fight follows an author's system, and a broken one does not stop it", { tag: '@long' }, async ({ page }) => {
  const server = await serveFolder({ ...GAME, 'other.yaml': system('shrug') });
  const write = (name, text) => writeFile(`${server.folder}/${name}`, text);
  try {
    await reduceCpuLoad(page);
    const game = await Driver.attach(page, server.url);
    const listening = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
    await game.openFight('mode=training&p1=hero&p2=bollard&stage=training');
    await listening;
    const moveOfZ = async () => {
      await game.ticks(100);
      await game.press('KeyB');
      await game.ticks(4);
      return (await game.fight()).fighters[0].move;
    };
    expect(await moveOfZ()).toBe('catch');

    await write('drive.yaml', `${system('snatch')}scripts: { idle: [wait: 1] }\n`);
    await expect.poll(moveOfZ).toBe('snatch');
    await expect(page.getByText(/warning: .*"idle"/)).toHaveCount(1);

    await write('drive.yaml', system('snatch').replace('drive: 100', 'drve: 100'));
    await expect(page.getByText(/drive\.yaml:6:\d+: error/)).toHaveCount(1);
    expect(await moveOfZ()).toBe('snatch');

    await write('rules.yaml', 'system: [other.yaml]\n');
    await expect.poll(moveOfZ).toBe('shrug');
    await expect(page.getByText(/error:/)).toHaveCount(0);
  } finally {
    await server.close();
  }
});

test("a guest whose page has no system plays under the host's", { tag: '@long' }, async ({ browser }) => {
  const server = await serveFolder(GAME);
  const both = [await newVisitor(browser, server.url), await newVisitor(browser, server.url)];
  const [host, guest] = both;
  try {
    await guest.game.page.route('**/rules.yaml', (route) =>
      route.request().url().includes('/yours/') ? route.fulfill({ body: 'system: []\n' }) : route.continue(),
    );
    await host.game.open('?mode=online&p1=hero#room=SYSTEM');
    await expect(host.game.screen('room')).toContainText('Host');
    await guest.game.open('?mode=online&p1=bollard#room=SYSTEM');
    await untilFighting(both);
    await guest.game.page.keyboard.down('KeyB');
    await playUntil(both, async () => (await host.game.fight()).fighters[1].move === 'catch');
    const { confirmedTick } = await host.online();
    await playUntil(both, async () => (await guest.online()).confirmedTick > confirmedTick + 120);
    const [ours, theirs] = [(await host.online()).checks, (await guest.online()).checks];
    const shared = Math.min(ours.length, theirs.length);
    expect(ours.slice(0, shared)).toEqual(theirs.slice(0, shared));
    expect([shared * 60 > confirmedTick, both.flatMap(({ faults }) => faults)]).toEqual([true, []]);
  } finally {
    for (const { game } of both) await game.page.context().close();
    await server.close();
  }
});

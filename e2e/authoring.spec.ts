import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { create } from '../src/cli/commands/new.ts';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { serve } from '../src/cli/server/serve.ts';
import { Input } from '../src/core/motion/buttons.ts';
import { Driver } from './driving/driver.ts';
import { OUT } from './driving/site.ts';
import { reduceCpuLoad } from './driving/test.ts';

test('saving a file changes the running fight, and a broken one does not stop it', async ({ page }) => {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  const file = join(folder, 'hero/character.yaml');
  const edit = async (from: string, to: string) => writeFile(file, (await readFile(file, 'utf8')).replace(from, to));
  await create(join(folder, 'hero'), { dataFolder: resolve('data'), out: () => {}, error: console.error });
  const server = await serve(
    `${OUT}/site`,
    new DataFolder(resolve('data'), folder),
    { host: '127.0.0.1', port: 0 },
    console.error,
  );
  try {
    await reduceCpuLoad(page);
    const game = await Driver.attach(page, server.url);
    const listening = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
    await game.openFight('p1=hero&p2=kaiya&stage=training');
    await listening;
    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    await page.keyboard.down('KeyD');
    await game.ticks(20);
    await page.keyboard.up('KeyD');
    await game.ticks(2);
    const hero = async () => (await game.fight()).fighters[0];
    const { x } = await hero();

    await edit('title:', 'health: 500\ntitle:');
    await expect.poll(hero).toMatchObject({ health: 500, x });

    await edit('health: 500', 'helth: 700');
    const problems = page.getByRole('alert').filter({ hasText: 'helth' });
    await expect(problems).toContainText(/hero\/character\.yaml:9:1: error: unknown key "helth"/);
    await game.press('KeyF');
    expect(await hero()).toMatchObject({ health: 500, move: 'jab' });
    expect(await page.evaluate(() => 'isSamePage' in window)).toBe(true);

    // A fighter that is broken as the page opens comes in once it is mended.
    await game.openFight('p1=hero&p2=kaiya&stage=training');
    await expect(problems).toContainText('Not loaded');
    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    await mkdir(join(folder, 'rival'));
    await writeFile(join(folder, 'rival/character.yaml'), 'format: 1\nname: Newcomer\n');
    await edit('helth', 'health');
    await expect.poll(hero).toMatchObject({ id: 'hero', health: 700 });
    await expect(problems).toHaveCount(0);

    await game.press('Escape');
    await game.choose('Character select');
    await expect(page.getByRole('button', { name: /Newcomer/ })).toBeVisible();
    expect(await page.evaluate(() => 'isSamePage' in window)).toBe(true);
  } finally {
    await server.close();
    await rm(folder, { recursive: true });
  }
});

test('the fight follows the rules and controls above a character’s folder', { tag: '@long' }, async ({ page }) => {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  await mkdir(join(folder, 'kaiya'));
  await writeFile(join(folder, 'kaiya/character.yaml'), 'extend: kaiya\nhealth: 850\n');
  await writeFile(join(folder, 'controls.yaml'), 'actions: { right: { keys1: KeyJ } }\n');
  const dataFolder = new DataFolder(resolve('data'), join(folder, 'kaiya'));
  const server = await serve(`${OUT}/site`, dataFolder, { host: '127.0.0.1', port: 0 }, console.error);
  try {
    await reduceCpuLoad(page);
    const game = await Driver.attach(page, server.url);
    const listening = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
    await game.openFight('p1=kaiya&p2=bollard&stage=training');
    await listening;
    const kaiya = async () => (await game.fight()).fighters[0];
    const inputWith = async (key: string) => {
      await page.keyboard.down(key);
      await game.ticks(1);
      const { input } = await kaiya();
      await page.keyboard.up(key);
      await game.ticks(1);
      return input;
    };
    expect([(await kaiya()).health, await inputWith('KeyJ'), await inputWith('KeyD')]).toEqual([850, Input.Right, 0]);

    await writeFile(join(folder, 'controls.yaml'), 'actions: { right: { keys1: KeyU } }\n');
    await expect.poll(() => inputWith('KeyU')).toBe(Input.Right);
    await writeFile(join(folder, 'rules.yaml'), 'round: { to_win: 3 }\n');
    await expect(page.getByRole('alert')).toContainText('rules.yaml:1:1: error: unknown key "round"');
  } finally {
    await server.close();
    await rm(folder, { recursive: true });
  }
});

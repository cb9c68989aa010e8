import { readFile } from 'node:fs/promises';
import { Input } from '../src/core/motion/buttons.ts';
import { Button, SimulatedPad } from './driving/pad.ts';
import { expect, test } from './driving/test.ts';

async function openControls(game) {
  await game.open('?p1=kaiya&p2=bollard&stage=training');
  await game.press('Escape');
  await game.choose('Controls');
}

test('a rebind, swapped with the other player, survives a reload', async ({ game, page }) => {
  await openControls(game);
  await game.reach(game.button('Light, binding 1: F'));
  await game.press('Enter', 'Escape');
  await expect(game.button('Light, binding 1: F')).toBeFocused();
  await game.press('Enter', 'KeyK');
  await expect(game.screen('conflict')).toContainText('Special (Right keys)');
  await game.press('Enter');
  await game.button('Heavy, binding 2: none').click();
  await page.mouse.click(5, 5, { button: 'right' });
  await game.ticks(1);
  await expect(game.button('Heavy, binding 2: Right click')).toBeVisible();

  await game.open('?p1=kaiya&p2=bollard&stage=training');
  await page.keyboard.down('KeyK');
  await page.keyboard.down('KeyF');
  await page.mouse.down({ button: 'right' });
  await game.ticks(1);
  expect((await game.fight()).fighters).toMatchObject([{ input: Input.L | Input.H }, { input: Input.S }]);
});

test('a pad rebinds everything in turn, can cancel, and still works the menus', async ({ game }) => {
  await game.open('?p1=kaiya&p2=bollard&stage=training');
  const pad = await new SimulatedPad(game).plug(0);
  await pad.press(Button.Start, Button.Down, Button.Down, Button.A);
  await game.reach(game.button('Rebind all'), async () => {
    await pad.press(Button.Down);
    await game.reach(game.button('Rebind all'), () => pad.press(Button.Right));
  });
  await pad.press(Button.A, Button.X, Button.X);
  await expect(game.screen('listening')).toContainText('X has just been used');
  await pad.press(Button.Start);
  await expect(game.button('Jump, binding 1: Pad ↑')).toBeVisible();

  await pad.press(Button.A, Button.Up, Button.Down, Button.Left, Button.Right, Button.B, Button.A, 2, 3, 5, 7, 4, 6);
  await expect(game.button('Light, binding 1: B')).toBeVisible();
  await pad.press(Button.B, Button.B);
  await pad.hold([Button.A]);
  expect((await game.fight()).fighters[0].input).toBe(Input.M);
});

test('profiles are saved, exported, deleted, imported and loaded', { tag: '@long' }, async ({ game, page }) => {
  const name = 'fg <b>wasd';
  await openControls(game);
  await game.button(/^Jump, binding 1/).click();
  await game.press('Space');
  await game.button('Profiles').click();
  // Every letter typed here is also a menu key, and must not work the menu.
  await page.getByRole('textbox').pressSequentially(name);
  await game.press('Enter');
  const [download] = await Promise.all([page.waitForEvent('download'), game.button(`Export ${name}`).click()]);
  const buffer = await readFile(await download.path());
  await game.button(`Delete ${name}`).click();
  await game.press('Enter', 'Escape');
  await game.button('Reset').click();
  await game.press('Enter');
  await expect(game.button('Jump, binding 1: W')).toBeVisible();

  await game.button('Profiles').click();
  await expect(game.screen('profiles')).toContainText('No profiles yet');
  const picker = page.locator('input[type=file]');
  await picker.setInputFiles({ name: 'cut.json', mimeType: 'application/json', buffer: buffer.subarray(0, 40) });
  await expect(game.screen('profiles')).toContainText('Could not import cut.json: it is not valid JSON');
  await picker.setInputFiles({ name: 'whole.json', mimeType: 'application/json', buffer });
  await game.button(`Load ${name}`).click();
  await game.press('Escape');
  await expect(game.button('Jump, binding 1: Space')).toBeVisible();
});

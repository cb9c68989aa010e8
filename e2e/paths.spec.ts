// From the title to a rematch, with one kind of device alone.
import { Input } from '../src/core/motion/buttons.ts';
import { Button, SimulatedPad } from './driving/pad.ts';
import { expect, test } from './driving/test.ts';
import { SimulatedTouch } from './driving/touch.ts';
import { heavyByKeys } from './driving/walkthroughs.ts';

async function expectRematch(game, rounds, choose) {
  await expect(game.screen('results').getByRole('heading')).toHaveText('Kaiya wins');
  await expect(game.page.getByRole('row', { name: 'Rounds' }).getByRole('cell')).toHaveText([`${rounds}`, '0']);
  expect((await game.fight()).fighters[1].health).toBe(0);
  await game.ticks(30);
  await choose();
  await expect(game.page.locator('[data-screen]')).toHaveCount(0);
  const again = await game.fight();
  expect(again).toMatchObject({ round: 1, phase: 'Intro', fighters: [{ id: 'kaiya' }, { id: 'bollard' }] });
  expect(again.fighters[1].health).toBeGreaterThan(0);
}

test('by keyboard: two players pick, and play a whole match to its victory screen', async ({ game }) => {
  await game.open();
  await game.press('Enter');
  await game.choose('Versus');
  // Each joins, picks a fighter and takes a colour.
  await game.press('KeyF', 'Comma', 'KeyF', 'Comma', 'KeyD', 'KeyF', 'Comma');
  await game.reach(game.button('Random'), () => game.press('ArrowRight'));
  await game.press('ArrowLeft', 'Enter');
  await expect(game.screen('briefing').locator('[data-seat="2"]')).toContainText('Right keys');
  await game.press('Enter');
  await game.until('Fight');
  await expect(game.page.locator('.fight-overlay')).toHaveCSS('cursor', 'none');
  await game.press('Comma');
  expect(await game.fight()).toMatchObject({
    stage: 'training',
    fighters: [{ palette: 1, move: undefined }, { move: 'chop' }],
  });
  await game.win(() => heavyByKeys(game));
  await expectRematch(game, 2, () => game.press('Enter'));
});

test('by one pad, which also picks for the empty seat', async ({ game, page }) => {
  await game.shortenMatch();
  await game.open();
  const pad = await new SimulatedPad(game).plug(1);
  await pad.press(Button.Start, Button.Down, Button.A);
  await expect(game.screen('character-select').locator('[data-seat="1"]')).toContainText('Xbox pad');
  await expect(game.button('B Back')).toBeVisible();
  await pad.press(Button.A, Button.A, Button.A, Button.A);
  await game.reach(game.button('Random'), () => pad.press(Button.Right));
  await pad.press(Button.Left, Button.A, Button.A);
  await game.until('Fight');
  await game.win(async () => {
    await pad.hold([Button.Right], 20);
    await pad.hold([Button.RB]);
    await pad.hold([], 36);
  });
  expect(await page.evaluate(() => window.fakeDevices.rumbles.length)).toBeGreaterThan(2);
  await expectRematch(game, 1, () => pad.press(Button.A));
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 740, height: 360 }, hasTouch: true, isMobile: true });

  test('by touch, with two fingers at once', async ({ game, page }) => {
    await game.shortenMatch();
    await game.open();
    const path = ['Tap to start', 'Versus', 'Kaiya', 'Player 1 ready', 'Bollard', 'Player 2 ready'];
    for (const name of path) await game.button(name).tap();
    await game.screen('stage-select').locator('.stages button').nth(-2).tap();
    await game.button('Fight!').tap();
    await game.until('Fight');
    await game.button('Pause').tap();
    await game.button('Resume').tap();
    const touch = await SimulatedTouch.on(game);
    expect(await touch.hold({ stick: [-30, 30], medium: [0, 0] }, 2)).toBe(Input.Left | Input.Down | Input.M);
    expect(await touch.hold({ phase: [0, 0] }, 2)).toBe(Input.Z);
    await game.win(async () => {
      await touch.hold({ stick: [40, 0] }, 20);
      await touch.hold({ heavy: [0, 0] }, 38);
    });
    await expect(page.locator('.touch-controls')).toHaveCount(0);
    await expectRematch(game, 1, () => game.button('Rematch').tap());
  });
});

import { Input } from '../src/core/motion/buttons.ts';
import { ARCADE_STICK, Button, SimulatedPad, UNKNOWN_STICK } from './driving/pad.ts';
import { expect, test } from './driving/test.ts';

const fighter = async (game, seat = 0) => (await game.fight()).fighters[seat];

test('two pads: 236 throws a fireball, and unplugging pauses until the pad is back in its seat', async ({ game }) => {
  await game.openFight();
  const one = await new SimulatedPad(game).plug(0);
  const two = await new SimulatedPad(game).plug(1);
  for (const held of [[Button.Down], [Button.Down, Button.Right], [Button.Right]]) await one.hold(held, 3);
  await one.press(Button.A);
  await two.press(Button.X);
  expect((await game.fight()).fighters).toMatchObject([{ move: 'gale' }, { move: 'chop' }]);

  await one.unplug();
  await expect(game.screen('pause')).toContainText("Player 1's Xbox pad was unplugged");
  const { tick } = await game.fight();
  await game.ticks(20);
  await one.plug(3);
  await expect(game.screen('pause')).toContainText("Player 1's Xbox pad is connected");
  expect((await game.fight()).tick).toBe(tick);
  await one.hold([Button.A], 2);
  await expect(game.screen('pause')).toHaveCount(0);
  await one.hold([Button.A, Button.Left]);
  expect((await game.fight()).fighters).toMatchObject([{ input: Input.Left }, { input: 0 }]);
});

test('a stick with a hat works the menus and performs 623', async ({ game }) => {
  const hat = { down: 1 / 7, right: -3 / 7, downRight: -1 / 7, neutral: 1.2857 };
  await game.openFight();
  const stick = await new SimulatedPad(game, ARCADE_STICK).plug(0);
  expect((await fighter(game)).input).toBe(0);
  for (const position of [hat.right, hat.down, hat.downRight]) await stick.setAxes({ 9: position }, 2);
  await stick.press(1);
  expect((await fighter(game)).move).toBe('updraft');
  await stick.setAxes({ 9: hat.neutral });
  await stick.press(Button.Start);
  await stick.setAxes({ 9: hat.down });
  await stick.press(1);
  await expect(game.screen('move-list')).toContainText('Gale Shot');
});

test('an unknown stick sets itself up once the match is paused, and serves for its model', async ({ game }) => {
  await game.openFight();
  const stick = await new SimulatedPad(game, UNKNOWN_STICK).plug(0);
  await stick.hold([4], 200);
  await stick.hold([]);
  await expect(game.page.locator('[data-screen]')).toHaveCount(0);
  await game.press('Escape');
  await stick.press(4);
  await expect(game.screen('pad-offer')).toContainText('Fight <b>Box');
  await stick.hold([4], 61);
  await stick.hold([]);
  for (const lever of [{ 7: -1 }, { 7: 1 }, { 6: -1 }, { 6: 1 }]) {
    await stick.setAxes(lever);
    await stick.setAxes({ 6: 0, 7: 0 });
  }
  await stick.press(7);
  for (const pull of [0.05, 1, -1]) await stick.setAxes({ 5: pull });
  for (let button = 8; await game.screen('pad-question').getByText('This is for the fight').count(); button++)
    await stick.press(button);
  await stick.press(0, 1, 2);
  await game.ticks(6 * 60);
  await expect(game.screen('pad-review')).toContainText(/LightAxis 6\+.*ControlsNone/);
  await stick.press(0);
  await expect(game.screen('pause')).toBeVisible();

  await stick.unplug();
  const second = await new SimulatedPad(game, UNKNOWN_STICK).plug(2);
  await second.press(7);
  await second.setAxes({ 5: 1, 7: 1 });
  expect((await fighter(game)).input).toBe(Input.Down | Input.L);
});

test('a tap shorter than a tick acts on the next tick, and blur releases held keys', async ({ game, page }) => {
  await game.openFight();
  await page.keyboard.press('KeyF');
  await game.ticks(1);
  expect(await fighter(game)).toMatchObject({ input: Input.L, move: 'jab' });

  await page.keyboard.down('KeyD');
  await page.keyboard.down('ArrowDown');
  await game.ticks(2);
  expect((await game.fight()).fighters).toMatchObject([{ input: Input.Right }, { input: Input.Down }]);
  // The keys' releases go to whichever window took the focus.
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await expect(game.screen('pause')).toBeVisible();
  await game.press('Enter');
  expect((await game.fight()).fighters).toMatchObject([{ input: 0 }, { input: 0 }]);

  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect(game.screen('pause')).toBeVisible();
  await game.press('Escape');

  await game.press('Backspace');
  await expect(game.screen('pause')).toBeVisible();
  await game.press('Backspace');
  await page.evaluate(() => document.documentElement.requestFullscreen());
  await expect(game.screen('pause')).toHaveCount(0);
  await page.evaluate(() => document.exitFullscreen());
  await expect(game.screen('pause')).toBeVisible();
  await game.press('Escape');

  await page.evaluate(() => {
    window.prevented = [];
    addEventListener('keydown', (event) => event.defaultPrevented && window.prevented.push(event.code));
  });
  await game.press('Slash', 'KeyQ', 'Control+KeyA');
  expect(await page.evaluate(() => window.prevented)).toEqual(['Slash']);
});

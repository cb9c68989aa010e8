import { Button, SimulatedPad } from './driving/pad.ts';
import { expect, expectAccessible, test } from './driving/test.ts';

const LINK = '?mode=training&p1=kaiya&p2=bollard&stage=training';
const Key = Object.fromEntries(
  ['Menu', 'Reset', 'Record', 'Play', 'Save', 'Load', 'Hold', 'Rewind', 'Step', 'Slow'].map((tool, digit) => [
    tool,
    `Digit${digit}`,
  ]),
);

async function hold(game, keys, ticks) {
  for (const key of keys) await game.page.keyboard.down(key);
  await game.ticks(ticks);
  for (const key of keys) await game.page.keyboard.up(key);
}

const fighter = async (game, seat) => (await game.fight()).fighters[seat];
const tick = async (game) => (await game.fight()).tick;
const setting = (game, name) => game.page.getByRole('slider', { name, exact: true });

test.describe('on a desktop', () => {
  test.use({ viewport: { width: 960, height: 540 } });

  test('from the main menu: the dummy blocks, and training mode measures and explains', async ({ game, page }) => {
    await game.open();
    await game.press('Enter');
    await game.choose('Training');
    await game.press('Enter', 'Enter', 'Enter', 'Enter');
    await expect(game.screen('stage-select')).toBeVisible();
    await game.press('Enter', 'Enter');
    await game.until('Fight');
    await game.press('Escape');
    await game.choose('Training menu');
    await game.reach(setting(game, 'Block'));
    await game.press('ArrowRight');
    await expectAccessible(game, 'training-menu');
    await game.press('Escape', 'Escape');

    await hold(game, ['KeyD'], 70);
    await game.press('KeyF');
    await game.ticks(40);
    await expect(page.getByRole('region', { name: 'Your last attack' })).toContainText(
      /Startup\s*\d+.*On block\s*[−+]?\d/,
    );
    await hold(game, ['KeyS'], 2);
    await game.ticks(13);
    await hold(game, ['KeyS', 'KeyD'], 1);
    await hold(game, ['KeyD', 'KeyR'], 1);
    await game.ticks(2);
    await expect(page.getByRole('log', { name: 'Explanations' })).toContainText('(236S) 3 came 2 ticks late.');
    await expect(page.getByRole('list', { name: 'Input history' }).locator('.ticks')).toContainText(['13', '2']);
    await expectAccessible(game, undefined);
  });

  test('holds, steps, slows, rewinds, saves, loads and resets', async ({ game }) => {
    await game.open(LINK);
    expect(await game.fight()).toMatchObject({
      mode: 'training',
      phase: 'Fight',
      fighters: [{ id: 'kaiya' }, { id: 'bollard' }],
    });
    await hold(game, ['KeyD'], 20);
    await game.press(Key.Hold, Key.Save);
    const held = await game.fight();
    await game.press('KeyF', Key.Step, Key.Step);
    expect(await game.fight()).toMatchObject({ tick: held.tick + 2, fighters: [{ move: 'jab' }, {}] });
    await hold(game, [Key.Rewind], 24);
    expect(await tick(game)).toBe(held.tick + 2 - 11);
    expect((await fighter(game, 0)).x).toBeLessThan(held.fighters[0].x);
    await game.press(Key.Load);
    expect(await game.fight()).toMatchObject({ tick: held.tick, fighters: [{ x: held.fighters[0].x }, {}] });

    await game.press(Key.Slow, Key.Slow, Key.Hold);
    const slowed = await tick(game);
    await game.ticks(40);
    expect(await tick(game)).toBe(slowed + 10);
    await hold(game, ['KeyA', Key.Reset], 1);
    expect((await fighter(game, 1)).x).toBeLessThan(Math.min(-400, (await fighter(game, 0)).x));
  });

  test('records the dummy by pad, and plays it back after a reload', async ({ game, page }) => {
    await game.open(LINK);
    const [record, play] = [10, 11];
    const pad = await new SimulatedPad(game).plug(0);
    await pad.press(record);
    await pad.hold([Button.Left], 10);
    await pad.press(Button.X);
    expect(await game.fight()).toMatchObject({ fighters: [{ input: 0, move: undefined }, { move: 'chop' }] });
    await pad.press(record);
    await expect(page.getByRole('status').filter({ hasText: 'Recorded in slot 1' })).toBeVisible();
    await pad.press(play);

    await game.open(LINK);
    const { x } = await fighter(game, 1);
    await game.ticks(24);
    expect(await fighter(game, 1)).toMatchObject({ move: 'chop' });
    expect((await fighter(game, 1)).x).toBeLessThan(x);
  });

  test("shows a script's messages as text, with their place, and sets damaged settings aside", async ({
    game,
    page,
  }) => {
    await game.store('training_settings', { block: 'sometimes' });
    await page.route('**/kaiya/normals.yaml', async (route) => {
      const script = '    script: [{ debug: { text: "<i>hi</i>", value: 6 * 7 } }, { label: top }, { jump_to: top }]\n';
      await route.fulfill({ body: (await (await route.fetch()).text()).replace(/^ {2}jab:\n/m, `$&${script}`) });
    });
    await game.open(LINK);
    await game.press('KeyF');
    await expect(page.getByRole('list', { name: 'Script messages' }).getByRole('listitem')).toHaveText([
      /P1 debug <i>hi<\/i> 42 data\/characters\/kaiya\/normals\.yaml:\d+:\d+/,
      /P1 limit more than \d+ steps.*normals\.yaml:\d+:\d+/,
    ]);
    await expect(page.locator('.notices')).toContainText('phasebreak.training_settings.damaged1');
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 740, height: 360 }, hasTouch: true, isMobile: true });

  test('the tools and the menu work by touch', async ({ game }) => {
    await game.open(LINK);
    const tap = async (widget) => {
      await widget.tap();
      await game.ticks(2);
    };
    await tap(game.button('Hold'));
    const held = await tick(game);
    await tap(game.button('Step'));
    expect(await tick(game)).toBe(held + 1);
    await tap(game.button('Rewind'));
    expect(await tick(game)).toBe(held);
    await tap(game.button('Run'));
    await tap(game.button('Menu'));
    await tap(setting(game, 'Stance').locator('.less'));
    await tap(game.button('Back'));
    await game.ticks(12);
    expect((await fighter(game, 1)).y).toBeGreaterThan(0);
  });
});

import { expect, expectAccessible, siteUrl, test } from './driving/test.ts';
import { walkThroughErrors, walkThroughMatch, walkThroughSettings } from './driving/walkthroughs.ts';

test('with all content, sound, the real clock and storage blocked, three presses reach a fight', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    });
  });
  await page.goto(siteUrl());
  // The title is first only when no file has an error.
  for (const screen of ['title', 'main-menu', 'briefing']) {
    await expect(page.locator(`[data-screen=${screen}]`)).toBeVisible();
    await page.keyboard.press('Enter');
  }
  await page.waitForFunction(() => window.phasebreak.fight()?.mode === 'cpu' && window.phasebreak.fight().tick > 20);
});

test('damaged settings and unknown link values get notices, and the fight goes on', async ({ game, page }) => {
  await game.store('settings', '{"format":1,"shake":');
  await game.open('?mode=versus&p1=<b>ryo&p2=kaiya&stage=training');
  await expect(page.getByRole('status')).toContainText('Your saved settings were damaged');
  await expect(page.getByRole('status')).toContainText('There is no fighter "<b>ryo"');
  expect(await game.stored('settings.damaged1')).toBe('{"format":1,"shake":');
  expect((await game.fight()).fighters).toMatchObject([
    { id: 'kaiya', palette: 0 },
    { id: 'kaiya', palette: 1 },
  ]);

  await game.press('Escape');
  await game.choose('Options');
  await game.reach(page.getByRole('slider', { name: 'Reduced motion' }));
  await game.press('ArrowRight');
  await expect(page.locator('html')).toHaveClass('reduced-motion');
  const stored = JSON.parse(await game.stored('settings'));
  expect(stored).toEqual({ format: 1, reduced_motion: true });

  // An error in the loop is shown, not swallowed.
  await page.evaluate(() => {
    const [{ frame }, { hypot }] = [window.fakeDevices, Math];
    window.fakeDevices.frame = (ticks) => {
      Math.hypot = () => {
        throw new Error('Out of arithmetic');
      };
      const done = frame(ticks);
      Math.hypot = hypot;
      return done;
    };
  });
  await game.press('KeyD');
  await expect(game.screen('failure')).toContainText('Out of arithmetic');
});

test('in character select, players swap sides, visit the controls, and cannot pick the same colour', {
  tag: '@long',
}, async ({ game }) => {
  await game.open();
  await game.press('Enter');
  await game.choose('Versus');
  const corner = (seat) => game.screen('character-select').locator(`[data-seat="${seat}"]`);
  await game.press('KeyD', 'KeyF', 'KeyC');
  await expect(game.screen('controls')).toBeVisible();
  await game.press('Escape', 'KeyX');
  await expect(corner(2)).toContainText(/Left keys.*Bollard.*Colour 1\//);
  await game.press('Comma', 'Comma');
  await expect(corner(1)).toContainText(/Right keys.*Bollard.*Colour 2\//);
  await game.press('Period');
  await game.reach(game.button('Random'));
  await game.press('Comma');
  await expect(corner(1)).toContainText('Colour');
  await expect(corner(1)).not.toContainText('Random');
});

test.describe('axe finds nothing serious', () => {
  test.use({ reducedMotion: 'reduce' });
  for (const [name, walkThrough] of Object.entries({
    settings: walkThroughSettings,
    'a match': walkThroughMatch,
    errors: walkThroughErrors,
  })) {
    test(`on the screens of ${name}`, ({ game }) => walkThrough(game, (screen) => expectAccessible(game, screen)));
  }
});

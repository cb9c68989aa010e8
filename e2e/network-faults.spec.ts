import { expect, test } from './driving/test.ts';

test('a host that fails every first request still gives a whole fight, and lasting faults are named', async ({
  game,
  page,
}) => {
  const asked = new Set();
  await page.route(/\/(data\/.*\.yaml|compiled\/.*|assets\/(title|fight|mode)-.*)$/, (route) => {
    const url = route.request().url();
    return asked.has(url) ? route.fallback() : route.fulfill({ status: asked.add(url) && 503 });
  });
  await game.open('?mode=training&p1=kaiya&p2=bollard');
  expect((await game.fight()).fighters).toMatchObject([{ id: 'kaiya' }, { id: 'bollard' }]);
  await expect(page.getByRole('status').first()).toHaveText('');
  const isStyled = (link) => link.sheet?.cssRules.length > 0;
  expect(await page.locator('link[href*="mode-"][rel=stylesheet]').last().evaluate(isStyled)).toBe(true);

  await page.route('**/assets/screens-*.js', (route) => route.fulfill({ status: 404 }));
  await game.press('Escape');
  await game.choose('Move list');
  await expect(game.screen('not-downloaded')).toContainText('a part of the game: the server answered 404');
  await game.press('Escape');

  await page.route('**/offline.json', (route) =>
    route.fulfill({ json: { deployment: 'next', files: ['index.html'] } }),
  );
  await game.choose('Main menu');
  await game.choose('Replays');
  await expect(game.screen('new-version')).toContainText('Reload to play it');
});

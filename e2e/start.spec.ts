import { expect, siteUrl, test } from './driving/test.ts';

function requestsOf(page) {
  const urls = [];
  page.context().on('request', (request) => urls.push(request.url()));
  return { matching: (pattern) => urls.filter((url) => pattern.test(url)), clear: () => urls.splice(0) };
}

test('the menus answer before any fighter has come, and the wait for one shows its progress', async ({
  game,
  page,
}) => {
  const requests = requestsOf(page);
  let release = () => undefined;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/data/characters/*/look.yaml', (route) => held.then(() => route.continue()));
  await page.goto(siteUrl());
  await expect(game.screen('title')).toBeVisible();
  await game.press('Enter');
  await game.choose('Versus');
  await expect(game.button('Bollard').locator('img')).toHaveJSProperty('complete', true);
  await game.press('Escape');
  await game.button('Quick fight').click();
  const bar = game.screen('waiting').getByRole('progressbar');
  await expect.poll(() => bar.evaluate(({ value, max }) => value > 0 && value < max)).toBe(true);

  release();
  await expect(game.screen('briefing')).toBeVisible();
  await game.press('Enter');
  await game.until('Fight');
  expect(requests.matching(/compile\.worker|run-job|workshop|lobby/)).toEqual([]);
});

test("an edit by hand shows on character select, and is compiled only once, off the page's thread", async ({
  game,
  page,
}) => {
  const requests = requestsOf(page);
  await page.route('**/bollard/character.yaml', async (route) => {
    const text = await (await route.fetch()).text();
    await route.fulfill({ body: text.replace(/^name: .*/m, 'name: Capstan') });
  });
  for (const workers of [1, 0]) {
    requests.clear();
    await game.open();
    await game.press('Enter');
    await game.choose('Versus');
    await expect(game.button('Capstan')).toBeVisible();
    expect(requests.matching(/compile\.worker/)).toHaveLength(workers);
  }
});

import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { serve } from '../src/cli/server/serve.ts';
import { OUT } from './driving/site.ts';
import { expect, expectAccessible, keepRealFrames, siteUrl, test } from './driving/test.ts';

test.use({ viewport: { width: 1100, height: 640 } });

test.beforeEach(({ page }) => keepRealFrames(page));

const SAMPLE_FIGHTER = `format: 1
name: Probe
moves:
  jab:
    input: 5L
    frames: { startup: 4, active: 3, recovery: 7 } # quick
    hitbox: { x: [20, 110], y: [100, 150] }
  ram:
    like: jab
    input: 5H
    phases: { commit: [0, 5], active: [6, 11], recovery: [12, 23] }
`;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const editor = (page) => page.locator('.cm-content');
const loaded = (page) => expect(page.getByLabel('Preview')).toHaveAttribute('data-health', 'good');

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, name, to) {
  await loaded(page);
  const from = await centreOf(button(page, name));
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to(...from), { steps: 2 });
  await page.mouse.up();
  await loaded(page);
}

async function importFile(page, file, label = 'Import a file or zip') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
  await chooser.setFiles(file);
  await loaded(page);
}

async function openSampleFighter(page) {
  await page.goto(`${siteUrl()}workshop.html`);
  await importFile(page, { name: 'probe.yaml', mimeType: 'text/yaml', buffer: Buffer.from(SAMPLE_FIGHTER) });
}

async function typeAtEnd(page, text) {
  await editor(page).focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(text);
}

test('drags become text, and share one undo with typing', async ({ game, page }) => {
  await openSampleFighter(page);
  await expectAccessible(game, undefined);
  await button(page, 'Combos').click();
  await expect(page.getByRole('dialog')).toContainText(/No infinite was found.*jab › /);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await drag(page, 'Hitbox: front', (x, y) => [x + 30, y]);
  await expect(editor(page)).toContainText(/hitbox: \{ x: \[20, 1[2-4]\d\], y: \[100, 150\] \}/);
  await button(page, 'End of commit, on the timeline').press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(editor(page)).toContainText('{ startup: 6, active: 3, recovery: 7 } # quick');
  await expect(page.getByRole('row', { name: /jab/ }).getByRole('cell')).toHaveText([
    '5L',
    '6',
    '3',
    '7',
    '15',
    /\d/,
    /\d/,
    /\d/,
  ]);

  // A box that lies inside another can still be taken hold of, even straight after a nudge.
  await loaded(page);
  await button(page, 'Hitbox').press('ArrowUp');
  await loaded(page);
  await button(page, '+ hurtbox').click();
  await drag(page, 'Hurtbox', (x, y) => [x, y + 40]);
  await expect(editor(page)).toContainText(/hurtbox: \{ x: \[20, 80\], y: \[\d\d, 1[0-2]\d\] \}/);

  await editor(page).getByText('5H').click();
  await expect(page.getByLabel('Showing')).toHaveValue('move ram');
  const [x, y] = await centreOf(page.locator('.wheel'));
  await drag(page, 'End of active, on the wheel', () => [x - 60, y]);
  await expect(editor(page)).toContainText('active: [6, 17], recovery: [18, 23]');
  await page.mouse.click(x - 2, y - 50);
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', '60, recovery');

  await typeAtEnd(page, '    wei');
  await page.getByRole('option', { name: 'weight' }).click();
  await page.getByRole('option', { name: 'heavy', exact: true }).click();
  await button(page, 'Pose').click();
  await drag(page, 'hips', (x, y) => [x, y + 30]);
  await expect(editor(page)).toContainText(/weight: heavy\s*animations:\s*ram:.*at: recovery 0\.9\d, hips:/);

  await page.keyboard.press('Control+z');
  await expect(editor(page)).toContainText(/weight: heavy\s*$/);
  while (await button(page, 'Undo').isEnabled()) await page.keyboard.press('Control+z');
  await expect(editor(page)).toHaveText(SAMPLE_FIGHTER.replaceAll('\n', ''));
});

test('a new fighter gets help and diagnostics, survives a reload, fights, and is exported and imported as a zip', async ({
  game,
  page,
}) => {
  await page.goto(`${siteUrl()}workshop.html`);
  await button(page, 'New fighter').click();
  await page.getByRole('textbox').fill('Zoë Two');
  await page.keyboard.press('Enter');
  await editor(page).getByText('title', { exact: true }).hover();
  await expect(page.locator('.help')).toContainText('A few words under the name.');

  await typeAtEnd(page, 'helth: 777');
  await expect(page.getByLabel('Problems')).toContainText('did you mean "health"?');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('helth');
  await expect(page.getByLabel('Preview')).toContainText('The last version that loaded');
  await page.keyboard.press('F9');
  await expect(page.getByRole('status')).toContainText('Mend the errors first');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.type('health: 777');
  await loaded(page);

  await button(page, '+ move').click();
  await page.keyboard.type('poke');
  await page.keyboard.press('End');
  await page.keyboard.type('\ndamage: 41');
  await expect(page.getByRole('row', { name: /poke/ })).toContainText('41');

  await page.reload();
  await loaded(page);
  await page.keyboard.press('F9');
  const fight = () => page.evaluate(() => frames[0]?.phasebreak?.fight());
  await expect.poll(fight).toMatchObject({ mode: 'training', fighters: [{ id: 'zoë_two', health: 777 }, {}] });
  await page.keyboard.press('F9');
  await expect(page.locator('iframe')).toHaveCount(0);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export zip').click()]);
  const buffer = await readFile(await download.path());
  expect(strFromU8(unzipSync(buffer)['zoë_two/character.yaml'])).toMatch(/name: "?Zoë Two.*health: 777$/s);
  await button(page, 'Workshop').click();
  await expect(page.getByLabel('Your drafts')).toContainText('Zoë Two');
  await expectAccessible(game, undefined);
  await importFile(page, { name: 'any.zip', mimeType: 'application/zip', buffer });
  await expect(page).toHaveTitle(/^zoë_two/);
});

test('a folder is imported, and a dropped file joins it', async ({ game: _, page }) => {
  await page.goto(`${siteUrl()}workshop.html`);
  await importFile(page, 'docs/examples/sprite-sheet', 'Import a folder');
  await expect(page.getByLabel('Files').getByRole('button')).toContainText([
    'character.yaml',
    'sheet.json',
    'sheet.png',
  ]);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['moves: {}'], 'more.yaml'));
    document.querySelector('.cm-content').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(button(page, 'more.yaml')).toBeVisible();
});

test('two tabs, a damaged draft and blocked storage lose nothing silently', { tag: '@long' }, async ({
  game: _,
  page,
  context,
}) => {
  await openSampleFighter(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await typeAtEnd(other, 'health: 5');
  await loaded(other);
  await other.close();
  await typeAtEnd(page, 'health: 6');
  await expect(page.getByRole('status')).toContainText('changed in another tab');

  await page.evaluate(async () => {
    const finished = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await finished(indexedDB.open(`phasebreak-workshop@${new URL('.', location.href).pathname}`));
    await finished(database.transaction('drafts', 'readwrite').objectStore('drafts').put({ format: 1 }, 'bad'));
  });
  await button(page, 'Workshop').click();
  await expect(page.getByRole('note')).toContainText('may delete your drafts');
  await expect(page.getByLabel('Your drafts').getByRole('listitem')).toContainText([
    /probe/i,
    /probe/i,
    /Damaged.*Download/,
  ]);

  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await openSampleFighter(page);
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await button(page, 'Workshop').click();
  await expect(page.getByLabel('Your drafts')).toContainText('Probe');
});

test('under play, it follows the disk and saves without overwriting a change', async ({ page }, info) => {
  const folder = info.outputPath('mine');
  const file = `${folder}/probe.yaml`;
  await mkdir(folder, { recursive: true });
  await writeFile(file, SAMPLE_FIGHTER.replaceAll('\n', '\r\n'));
  const server = await serve(
    `${OUT}/site`,
    new DataFolder('data', folder),
    { host: '127.0.0.1', port: 0 },
    console.error,
  );
  try {
    await page.goto(`${server.url}workshop.html?open=probe`);
    await typeAtEnd(page, 'health: 5');
    await page.keyboard.press('Control+s');
    await expect(page.getByRole('status')).toContainText('Saved in mine.');
    expect(await readFile(file, 'utf8')).toBe(`${SAMPLE_FIGHTER.replaceAll('\n', '\r\n')}health: 5`);

    await writeFile(file, `${SAMPLE_FIGHTER}health: 6`);
    await expect(editor(page)).toContainText('health: 6');
    await typeAtEnd(page, '0');
    await writeFile(file, `${SAMPLE_FIGHTER}health: 7`);
    await button(page, 'Save to disk').click();
    await expect(page.getByRole('dialog')).toContainText('Changed on disk');
    expect(await readFile(file, 'utf8')).toContain('health: 7');
    await button(page, 'Overwrite with mine').click();
    await expect.poll(() => readFile(file, 'utf8')).toBe(`${SAMPLE_FIGHTER}health: 60`);
  } finally {
    await server.close();
  }
});

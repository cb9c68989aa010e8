import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { LATEST_EDITION } from '../../core/definitions/edition.ts';
import { readLink } from '../../lab/replay/link.ts';
import { siteOfFiles } from '../../lab/replay/link-match-files.ts';
import { outcomeOf } from '../../lab/replay/outcome.ts';
import { accepted } from '../../lab/replay/testing/accepted.ts';
import { loadAndVerify } from '../../lab/replay/verified-replay.ts';
import { sampleOf } from '../../lab/testing/sample.ts';
import { DATA } from '../../lab/testing/spar.ts';
import { run } from '../run.ts';
import { DataFolder } from '../server/data-folder.ts';
import { siteFilesOf } from '../site-files.ts';

// The fixtures were recorded with release 0.1.0 and are never rewritten. If one fails, players' replays are broken.

const FIXTURES = `${DATA}/../fixtures/format-1/edition-1`;
const samples = JSON.parse(await readFile(`${FIXTURES}/replays.json`, 'utf8'));
const sample = (name) => samples.find((other) => other.name === name);
const folder = await mkdtemp(join(tmpdir(), 'phasebreak-replay-'));
afterAll(() => rm(folder, { recursive: true }));

async function replay(...args) {
  const [out, error] = [[], []];
  const context = { dataFolder: DATA, out: (text) => out.push(text), error: (text) => error.push(text) };
  return { status: await run(['replay', ...args], context), out: out.join('\n'), error: error.join('\n') };
}

describe.each(samples.filter(({ file }) => file))('the file $name', ({ file, result }) => {
  test('plays as it was recorded', async () => {
    const { status, out } = await replay(`${FIXTURES}/${file}`, '--json');
    expect([status, JSON.parse(out)]).toEqual([0, result]);
  });

  test("passes through a rule that has changed, so today's edition plays it differently", async () => {
    const data = JSON.parse(gunzipSync(await readFile(`${FIXTURES}/${file}`)).toString());
    data.rules.edition = LATEST_EDITION;
    await writeFile(join(folder, file), JSON.stringify(data));
    const { status, out, error } = await replay(join(folder, file), '--json');
    expect([status, JSON.parse(out)]).toMatchObject([1, { verified: false, winner: null }]);
    expect(error).toContain('no longer plays as it was recorded');
  });
});

describe.each([undefined, 'game'])('links of a site with the folder %s', async (own) => {
  const files = await siteFilesOf(new DataFolder(DATA, own && `${FIXTURES}/${own}`));
  const site = await siteOfFiles(files);
  const links = sampleOf(samples.filter(({ folder }) => folder === own));
  test.each(links)('$name finds its very files', async ({ link, result }) => {
    const linked = accepted(await readLink(link, site));
    expect([linked.isStale, outcomeOf(accepted(await loadAndVerify(linked)))]).toEqual([false, result]);
  });
});

test('a link is a whole address or its fragment, and --dir gives its folder', async () => {
  const { link, result } = sample('wren-landing');
  expect(await replay(`https://example.org/game/?x=1${link}`)).toEqual({
    status: 0,
    out: `Verified ${result.ticks} ticks (0:49): player 1 wins\n  p1: wren, health 22\n  p2: kaiya, health 0`,
    error: '',
  });
  const own = sample('thrown');
  expect(await replay(own.link)).toMatchObject({ status: 1, error: expect.stringMatching(/no fighter.*--dir/s) });
  expect(JSON.parse((await replay(own.link, '--json', '--dir', `${FIXTURES}/game`)).out)).toEqual(own.result);
});

test.each([
  ['missing.replay', 'there is no such file'],
  [FIXTURES, 'it is not a file that can be read'],
  [`${DATA}/rules.yaml`, 'it is not a Phasebreak replay'],
  ['https://example.org/game/', 'the address has no "#replay=" part'],
  ['#replay=H4sIAAAA', 'damaged or cut short'],
])('%s is refused with the reason', async (source, reason) => {
  const { status, out, error } = await replay(source, '--json');
  expect([status, JSON.parse(out)]).toMatchObject([1, { verified: false, reason: expect.stringContaining(reason) }]);
  expect(error).toContain(reason);
});

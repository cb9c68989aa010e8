import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { accept, refuse } from '../../util/result.ts';
import { readLink, writeLink } from './link.ts';
import { fingerprintOf } from './match-files.ts';
import { makeRelease, RELEASE_LIST, releasePath } from './releases.ts';
import { accepted } from './testing/accepted.ts';
import { brawler, recordMatch, rosterOf } from './testing/matches.ts';
import { loadAndVerify } from './verified-replay.ts';

const NO_RELEASES = { [RELEASE_LIST]: '{ "releases": [] }' };
const site = await rosterOf(NO_RELEASES);
const { replay } = recordMatch(site);
const fragment = accepted(await writeLink(replay.recording, site));

/** The files that a site has for some releases, given as `{ name: site }`. */
function keeping(sites) {
  const made = Object.entries(sites).map(([name, { rules, roster }]) => makeRelease(name, rules.edition, roster));
  return {
    [RELEASE_LIST]: JSON.stringify({ releases: made.map(({ release }) => release) }),
    ...Object.fromEntries(made.map(({ release, stored }) => [releasePath(release), JSON.stringify(stored)])),
  };
}

/** A site that lists the releases it is asked for. */
function watched({ files, ...others }) {
  const downloads = [];
  const read = (path) => {
    if (path.includes('releases/')) downloads.push(path.split('/').at(-1));
    return files.read(path);
  };
  return { ...others, files: { read }, downloads };
}

function expectExact({ recording, content, isStale }, original) {
  expect([recording, fingerprintOf(content), isStale]).toEqual([original.recording, recording.fingerprint, false]);
}

const failureOf = async (linked) => accepted(await loadAndVerify(linked)).verified.failure;

test("a link carries a match between the site's fighters, and none of their files", async () => {
  const present = watched(site);
  expect(fragment).toMatch(/^#replay=[\w-]{100,5000}$/);
  expectExact(accepted(await readLink(fragment, present)), replay);
  expect(present.downloads).toEqual([]);
});

test('a link outlasts an edit that leaves the fight alone, and is caught out by one that does not', async () => {
  const failureAfter = async (text) => {
    const edited = await rosterOf({ ...NO_RELEASES, 'data/own/ash.yaml': text });
    expect(await writeLink(replay.recording, edited)).toEqual(
      refuse('this site does not have the files it was played with'),
    );
    const linked = accepted(await readLink(fragment, edited));
    expect(linked.isStale).toBe(true);
    return failureOf(linked);
  };
  expect(await failureAfter(`# A remark\n${brawler('Ash')}`)).toBeUndefined();
  expect(await failureAfter(brawler('Ash', 61))).toContain('no longer plays as it was recorded');
});

test('a link is refused when it is cut, swollen, or names a stranger', async () => {
  for (let length = 8; length < fragment.length; length += 37) {
    expect((await readLink(fragment.slice(0, length), site)).reason).toContain('damaged or cut short');
  }
  const swollen = gzipSync(new Uint8Array(5_000_000)).toString('base64url');
  expect((await readLink(`#replay=${swollen}`, site)).reason).toContain('larger than the 4 MB');
  expect((await readLink(fragment + 'A'.repeat(60_000), site)).reason).toContain('longer than');
  expect(
    await readLink(fragment, { ...site, fighter: async (id) => (id === 'ash' ? site.roster[0] : undefined) }),
  ).toEqual(refuse('this site has no fighter "birch"'));
});

describe('after the fighters are retuned', async () => {
  const retuned = (damage) => ({ 'data/own/ash.yaml': brawler('Ash', damage) });
  const releases = keeping({ 0: await rosterOf(retuned(50)), 1: site, 2: await rosterOf(retuned(70)) });

  test('a link plays from its own release, and downloads no other', async () => {
    const later = watched(await rosterOf({ ...releases, ...retuned(80) }));
    expectExact(accepted(await readLink(fragment, later)), replay);
    expect(later.downloads).toEqual(['index.json', '1.json']);
    expect(await writeLink(replay.recording, later)).toEqual(accept(fragment));
  });

  test('a link plays though its fighter has left the roster', async () => {
    const later = await rosterOf(releases, { characters: ['own/birch.yaml'] });
    expectExact(accepted(await readLink(fragment, later)), replay);
  });

  test("a link with an author's fighter and rules plays from those and the release", async () => {
    const index = { characters: ['own/ash.yaml', 'yours/cedar.yaml'], rules: 'yours/rules.yaml' };
    const own = { 'data/yours/cedar.yaml': brawler('Cedar'), 'data/yours/rules.yaml': 'arena: { start: 60 }' };
    const before = await rosterOf(own, index);
    const recorded = recordMatch(before).replay;
    const link = accepted(await writeLink(recorded.recording, before));
    const later = { ...releases, ...retuned(80), ...own };
    expectExact(accepted(await readLink(link, await rosterOf(later, index))), recorded);

    // With the author's file touched too, no fingerprint fits, and the checks choose the release.
    const remarked = { ...later, 'data/yours/cedar.yaml': `# A remark\n${brawler('Cedar')}` };
    const linked = accepted(await readLink(link, await rosterOf(remarked, index)));
    expect([linked.isStale, await failureOf(linked)]).toEqual([true, undefined]);
  });

  test.each(['', '{"files":1}', '{"files":[{"path":"a","base64":"!"}]}'])(
    'a damaged release is named',
    async (text) => {
      const later = await rosterOf({ ...releases, ...retuned(80), 'data/releases/1.json': text });
      expect((await readLink(fragment, later)).reason).toContain('data/releases/1.json is damaged');
    },
  );
});

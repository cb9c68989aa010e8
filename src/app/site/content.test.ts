import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../../content/catalogue.ts';
import { fingerprintOf, matchFilesOf } from '../../lab/replay/match-files.ts';
import { brawler, recordMatch } from '../../lab/replay/testing/matches.ts';
import { loadAndVerify } from '../../lab/replay/verified-replay.ts';
import { ContentError } from './content.ts';
import { latestLineup, loadRandomLineup } from './lineups.ts';
import { openTestSite } from './testing/open-test-site.ts';
import { COMPILED, INDEX, SOURCES, smallSite, stage } from './testing/small-site.ts';

const namesOf = (items) => items.map(({ name }) => name);
const annResult = `compiled/${JSON.parse(COMPILED['compiled/index.json']).items['data/own/ann.yaml'].stored}.txt`;

describe('a built site', () => {
  test('opens from six files, and lists its fighters and stages in order from their main files', async () => {
    const { content, downloads, compiledJobs } = await openTestSite(smallSite());
    expect(downloads).toHaveLength(6);
    expect(namesOf(await content.fighters.inOrder())).toEqual(['Ann', 'Bo', 'Cy']);
    expect(namesOf(await content.stages.inOrder())).toEqual(['Quay', 'Roof']);
    expect([downloads.length, compiledJobs]).toEqual([11, []]);
  });

  test('gives a fighter that is compiled already, with the files that a replay of it needs', async () => {
    const { content, downloads, compiledJobs } = await openTestSite(smallSite());
    const ann = await content.fighters.find('ann').load();
    const [direct] = (await loadCatalogue(smallSite(), 'data')).roster;
    expect(fingerprintOf(matchFilesOf([ann, ann]))).toBe(fingerprintOf(matchFilesOf([direct, direct])));
    expect([compiledJobs, downloads.filter((path) => /Bo|cy|quay/.test(path) && path.startsWith('data'))]).toEqual([
      [],
      [],
    ]);
  });

  test("plays a replay of its own fighters with only the replay's rules to compile", async () => {
    const { content, compiledJobs } = await openTestSite(smallSite());
    const { replay } = recordMatch({ rules: content.rules, roster: (await loadRandomLineup(content)).fighters });
    const { verified } = (await loadAndVerify(replay, undefined, content.compile)).value;
    expect([verified.failure, verified.length, compiledJobs]).toEqual([undefined, replay.recording.ticks, ['rules']]);
  });
});

describe('an edit by hand', () => {
  const withRules = JSON.stringify({ ...INDEX, rules: 'own/rules.yaml' });
  test.each([
    ['the main file', { 'data/own/ann.yaml': brawler('Anne') }, { character: { name: 'Anne' } }],
    ['an included file', { 'data/own/more.yaml': 'title: Other' }, { title: 'Other' }],
    [
      'the rules',
      { 'data/index.json': withRules, 'data/own/rules.yaml': 'character: { guard: 77 }' },
      { character: { guard: 77 } },
    ],
  ])('to %s takes effect, and is compiled on one visit only', async (_, edits, wanted) => {
    const kept = new Map();
    for (const isFirst of [true, false]) {
      const { content, compiledJobs } = await openTestSite(smallSite(edits), { kept });
      expect(await content.fighters.find('ann').load()).toMatchObject(wanted);
      expect(compiledJobs.includes('data/own/ann.yaml')).toBe(isFirst);
    }
  });

  test("is not hidden by the browser's result for an earlier edit, even of the same length", async () => {
    const kept = new Map();
    for (const title of ['One', 'Two', 'First']) {
      const { content } = await openTestSite(smallSite({ 'data/own/more.yaml': `title: ${title}` }), { kept });
      expect((await content.fighters.find('ann').load()).title).toBe(title);
    }
  });

  test('to a name or an order shows in the lists, and in who comes first', async () => {
    const edits = { 'data/own/cy.yaml': brawler('Zed', 60, { order: 1 }), 'data/own/roof.yaml': stage('Top', 0) };
    const { content } = await openTestSite(smallSite(edits));
    expect(namesOf(await content.fighters.inOrder())).toEqual(['Zed', 'Ann', 'Bo']);
    expect((await content.stages.loadFirst()).name).toBe('Top');
  });

  test('that adds a fighter puts it in its place, even in an index that is not quite JSON', async () => {
    const index = '{ characters: [own/ann.yaml, own/al.yaml,], stages: [own/quay.yaml] }';
    const { content } = await openTestSite(smallSite({ 'data/index.json': index, 'data/own/al.yaml': brawler('Al') }));
    expect(namesOf(await content.fighters.inOrder())).toEqual(['Al', 'Ann']);
  });

  test('that breaks a fighter leaves the others, and is listed once it has been read', async () => {
    const { content } = await openTestSite(smallSite({ 'data/own/more.yaml': 'titel: x' }));
    expect((await content.fighters.loadFirst()).id).toBe('Bo');
    expect(namesOf(content.fighters.usable)).toEqual(['Bo', 'Cy']);
    expect(content.diagnostics).toMatchObject([{ file: 'data/own/more.yaml', line: 1, severity: 'error' }]);
  });

  test('that leaves nothing to play is an error that names the faults', async () => {
    const { content } = await openTestSite(smallSite({ 'data/own/quay.yaml': '', 'data/own/roof.yaml': '' }));
    await expect(loadRandomLineup(content)).rejects.toThrow(/cannot start without a stage.*quay.yaml:1:1/s);
    await expect(openTestSite(smallSite({ 'data/rules.yaml': 'a: [' }))).rejects.toThrow(ContentError);
  });
});

test.each([
  ['is cut short', { [annResult]: COMPILED[annResult].slice(0, 999) }, 'test'],
  ['is other JSON', { [annResult]: '{}' }, 'test'],
  ['is not listed', { 'compiled/index.json': '<!doctype html>' }, 'test'],
  ['was made by another version', {}, 'newer'],
])('a result that %s is compiled afresh', async (_, edits, compiler) => {
  const { content, compiledJobs } = await openTestSite(smallSite(edits), { compiler });
  expect((await content.fighters.find('ann').load()).title).toBe('First');
  expect(compiledJobs).toContain('data/own/ann.yaml');
});

test('on a live site, a lineup follows an edit, and keeps the last good version of a broken file', async () => {
  let source = smallSite();
  const { content, files } = await openTestSite({ read: (path) => source.read(path) });
  const ann = content.fighters.find('ann');
  const lineup = { fighters: [await ann.load(), await ann.load()], stage: await content.stages.loadFirst() };
  const save = async (text) => {
    source = smallSite({ 'data/own/more.yaml': text });
    files.forget(['data/own/more.yaml']);
    await content.reloadSettings();
    await ann.load();
    return [latestLineup(content, lineup).fighters[1].title, content.diagnostics.length];
  };
  expect(latestLineup(content, lineup)).toBe(lineup);
  expect([await save('title: New'), await save('titel: x'), await save(SOURCES['data/own/more.yaml'])]).toEqual([
    ['New', 0],
    ['New', 1],
    ['First', 0],
  ]);
});

import { describe, expect, test } from 'vitest';
import { newDraft, textOf } from '../../app/drafts/draft.ts';
import { diskFiles } from '../../cli/disk.ts';
import { memoryFiles } from '../../content/source/files.ts';
import { build } from '../drafts/build.ts';
import { hostAdvice, lengthAdvice } from './advice.ts';
import { selfContained } from './self-contained.ts';

const siteOf = (characters, files = {}) =>
  memoryFiles({ 'data/index.json': JSON.stringify({ characters, stages: [] }), ...files }, diskFiles);
const AUTHORS_SITE = siteOf(['yours/game/base/character.yaml', 'yours/game/elder.yaml', 'yours/game/kid.yaml'], {
  'data/yours/game/base/character.yaml': 'format: 1\nextend: elder\ninclude: more.yaml\n',
  'data/yours/game/base/more.yaml': 'health: 123\n',
  'data/yours/game/elder.yaml': 'format: 1\nextend: dummy\nguard: 77\n',
});
const main = (base) => `format: 1 # mine\nname: Kid\nextend: ${base}\n`;
const onDisk = { id: 'kid', folder: 'yours/game', main: 'kid.yaml', files: { 'kid.yaml': main('base') }, base: {} };

describe("a fighter that extends the author's others loads on a site without them", () => {
  test.each([
    ['a new draft', newDraft('kid', { 'character.yaml': main('base') })],
    ['by a path', newDraft('kid', { 'character.yaml': main('../base') })],
    ['one file among them', onDisk],
  ])('%s', async (_, draft) => {
    const shared = selfContained(draft, await build(draft, AUTHORS_SITE));
    const { editable } = await build(shared, siteOf([]));
    expect(editable.loaded.character).toMatchObject({ name: 'Kid', health: 123, guard: 77 });
    expect([Object.keys(shared.files).sort(), textOf(shared.files['character.yaml'])]).toEqual([
      ['base/character.yaml', 'base/more.yaml', 'character.yaml', 'elder.yaml'],
      main('base'),
    ]);
  });
});

test('the advice follows the length of the link, and warns of a host that others cannot reach', () => {
  expect([2000, 2001, 4097].map((length) => lengthAdvice('x'.repeat(length)))).toEqual([
    expect.stringMatching(/2,000 characters long.*fits in a chat/),
    expect.stringContaining('not in Discord'),
    expect.stringContaining('would cut'),
  ]);
  const hosts = ['localhost', '127.0.0.1', '192.168.1.4', 'desk.local', 'example.org', '172.32.0.1', '10.example.org'];
  expect(hosts.filter(hostAdvice)).toEqual(hosts.slice(0, 4));
});

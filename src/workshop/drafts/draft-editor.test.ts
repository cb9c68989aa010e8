import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { readDraft, salvage, writeDraft } from '../../app/drafts/draft.ts';
import { setKey } from '../../content/edit/moves/changes.ts';
import { locationOfMove } from '../../content/edit/moves/editable-character.ts';
import { ownMoves } from '../../lab/testing/spar.ts';
import { openEditor } from '../testing/open-editor.ts';

/** JSON has no bytes, so the fixture spells them in base64. */
const stored = JSON.parse(await readFile('fixtures/format-1/workshop-draft.json', 'utf8'), (_, value) =>
  value.base64 ? new Uint8Array(Buffer.from(value.base64, 'base64')) : value,
);

test('a draft stored in format 1 opens, and is stored the same way again', async () => {
  const editor = await openEditor(readDraft(stored).value, { writable: ['yours/'] });
  const { id, character } = editor.editable.loaded;
  expect([id, character.name, ownMoves(character)]).toMatchObject(['zoe', 'Zoë', [{ id: 'jab', duration: 13 }]]);
  expect(editor.unsaved).toEqual(['character.yaml']);
  expect(writeDraft(editor.draft, stored.edited)).toEqual(stored);
});

test('a draft that cannot be read says why, and gives up its files', () => {
  expect(readDraft({ ...stored, format: 2 }).reason).toContain('newer');
  for (const bad of [null, 'x', { ...stored, main: 'gone.yaml' }, { ...stored, folder: '../..' }])
    expect(readDraft(bad).reason).toContain('Damaged');
  expect(Object.keys(salvage({ files: { 'a.yaml': 'a: 1', '../b.yaml': '', 'c.yaml': 5 } }))).toEqual([
    'a.yaml',
    'stored-draft.json',
  ]);
});

test('typing and dragging share one history, across files', async () => {
  const editor = await openEditor(stored);
  editor.typeText(`${editor.textOf('character.yaml')}health: 9`);
  editor.typeText(`${editor.textOf('character.yaml')}00\n`);
  await editor.load();
  const typed = editor.draft.files;
  expect(typed['character.yaml']).toBe(`${stored.files['character.yaml']}health: 900\r\n`);

  const gesture = editor.beginGesture();
  for (const startup of [5, 6, 7])
    gesture.apply([setKey(locationOfMove(editor.editable, 'jab'), ['frames', 'startup'], startup)]);
  gesture.end();
  expect([editor.openFile, editor.textOf('moves.yaml').slice(editor.revealRange.from, editor.revealRange.to)]).toEqual([
    'moves.yaml',
    '7',
  ]);
  editor.undo();
  expect(editor.draft.files).toEqual(typed);
  editor.undo();
  expect([editor.draft.files, editor.canUndo]).toEqual([stored.files, false]);
  editor.redo();
  editor.redo();
  await editor.load();
  const { character } = editor.editable.loaded;
  expect([character.health, ownMoves(character)]).toMatchObject([900, [{ duration: 16 }]]);
});

test('broken text keeps the last good version, and cannot be dragged', async () => {
  const editor = await openEditor(stored);
  editor.typeText(`${editor.textOf('character.yaml')}helth: 5\n`);
  await editor.load();
  expect([editor.loadState, editor.beginGesture(), editor.editable.loaded.id]).toEqual(['broken', undefined, 'zoe']);
  expect(editor.problems).toMatchObject([{ line: 5, mend: 'did you mean "health"?' }]);
});

test("a character's files are found on the site, but not those of a neighbour that it extends", async () => {
  const site = {
    'data/y/me.yaml': 'extend: other.yaml\ninclude: part.yaml\n',
    'data/y/part.yaml': 'health: 5\n',
    'data/y/other.yaml': 'format: 1\nname: Other\n',
  };
  const editor = await openEditor(
    { id: 'me', folder: 'y', main: 'me.yaml', files: {}, base: {} },
    { characters: ['y/me.yaml', 'y/other.yaml'] },
    site,
  );
  expect([editor.loadState, editor.fileNames]).toEqual(['good', ['me.yaml', 'part.yaml']]);
});

import { expect, test } from 'vitest';
import { setKey } from '../../content/edit/moves/changes.ts';
import { locationOf, locationOfMove } from '../../content/edit/moves/editable-character.ts';
import { openEditor } from '../testing/open-editor.ts';
import { starterSystem } from './own-system.ts';

const MAIN = 'format: 1\nname: Me\n';
const draft = { id: 'me', folder: 'y', main: 'character.yaml', files: { 'character.yaml': MAIN }, base: {} };
const SITE = {
  'data/y/rules.yaml': 'system: [drive.yaml]\n',
  'data/y/drive.yaml': `moves:
  catch: { input: 5Z, frames: { startup: 1, active: 8, recovery: 20 }, shoot: { entity: orb } }
entities: { orb: { speed: 3 } }
`,
};
const slower = ({ editable }, id) => setKey(locationOfMove(editable, id), ['frames', 'recovery'], 40);

test("the site's system is given to a draft and is never its to change, even in the same folder", async () => {
  const editor = await openEditor(draft, { rules: 'y/rules.yaml' }, SITE);
  editor.applyChanges([setKey(locationOf(editor.editable, ['entities', 'orb']), ['speed'], 9)]);
  expect(editor.draft.files).toEqual(draft.files);
  editor.applyChanges([slower(editor, 'catch')]);
  await editor.load();
  expect([editor.fileNames, editor.problems]).toEqual([['character.yaml'], []]);
  expect(editor.editable.loaded.character.moves).toMatchObject([{ id: 'catch', duration: 48, inputs: ['5Z'] }]);
});

test('a draft with a system of its own plays under it, and a drag changes the system', async () => {
  const editor = await openEditor(draft);
  editor.putFiles(starterSystem('arena: { start: 60 }\n', ['phase', 'drive.yaml']));
  await editor.load();
  const { loaded, ruleset } = editor.editable;
  expect([editor.problems, ruleset.rulesData.arena.start]).toEqual([[], 60]);
  expect(loaded.character.gauges.map(({ id }) => id)).toEqual(['phase', 'focus']);
  editor.applyChanges([slower(editor, 'mirror')]);
  expect([editor.textOf('character.yaml'), editor.textOf('system.yaml')]).toEqual([
    MAIN,
    expect.stringContaining('recovery: 40'),
  ]);
});

import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { draftFromImport, findMainFile, unzip, zip } from '../../app/drafts/archive.ts';
import { bytesOf } from '../../app/drafts/draft.ts';
import { readPicked } from '../../app/drafts/picked-files.ts';
import { openEditor } from '../testing/open-editor.ts';
import { Disk } from './disk.ts';
import { pullFromDisk, save } from './saving.ts';

const MAIN = 'format: 1\nname: Zoë\ninclude: part.yaml\n';
const packed = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, bytesOf(text)])));

describe('import', () => {
  test('an exported zip comes back byte for byte', () => {
    const files = { 'character.yaml': bytesOf(MAIN), 'art/é.png': new Uint8Array([137, 0, 255]) };
    const incoming = unzip(zip('zoë', files));
    expect(draftFromImport(incoming, findMainFile(incoming), 'download').draft).toMatchObject({ id: 'zoë', files });
  });

  test('clutter is dropped, and anything else left out is named', () => {
    const incoming = unzip(
      packed({
        'a\\b\\character.yaml': MAIN,
        'a/b/run.exe': '',
        'a/c.png': '',
        '__MACOSX/a/character.yaml': '',
        'a/b/.DS_Store': '',
      }),
    );
    const { draft, skipped } = draftFromImport(incoming, findMainFile(incoming), undefined);
    expect([draft.id, Object.keys(draft.files), skipped]).toEqual([
      'b',
      ['character.yaml'],
      ['a/b/run.exe', 'a/c.png'],
    ]);
  });

  test('a lone file is named after itself', async () => {
    const incoming = await readPicked([['Big Zoë.yml', new File([MAIN], 'Big Zoë.yml')]]);
    expect(draftFromImport(incoming, findMainFile(incoming), undefined).draft).toMatchObject({
      id: 'big_zoë',
      files: { 'character.yaml': bytesOf(MAIN) },
    });
  });

  test.each(['../x.yaml', 'a/../../x.yaml', '/x.yaml', 'C:\\x.yaml', '..\\x.yaml'])(
    'a zip with %s is refused',
    (path) => {
      expect(() => unzip(packed({ 'character.yaml': MAIN, [path]: '' }))).toThrow('leads out');
    },
  );

  test('too much, too many, two characters and a damaged zip are refused', () => {
    const large = zipSync({ 'a.yaml': bytesOf('a') }, { level: 0 });
    const view = new DataView(large.buffer, large.byteOffset);
    // The unpacked size, in the zip's own list of its files.
    view.setUint32(view.getUint32(large.length - 6, true) + 24, 60_000_000, true);
    expect(() => unzip(large)).toThrow('more than 50 MB');
    expect(() => unzip(packed(Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`${n}.png`, '']))))).toThrow(
      'more than 1000 files',
    );
    expect(() => findMainFile(unzip(packed({ 'a/character.yaml': '', 'b/character.yaml': '' })))).toThrow(
      'several characters',
    );
    expect(() => unzip(packed({ 'a.yaml': MAIN }).slice(0, 40))).toThrow('damaged');
  });
});

describe('saving', () => {
  const index = { home: 'yours', writable: [''] };
  const FILES = { 'character.yaml': MAIN, 'part.yaml': 'health: 1\n' };

  /** A saved draft, on a server whose ETag for a file is its text. */
  async function saved() {
    const server = { files: {}, beforePut() {} };
    const disk = new Disk(async (url, { method, headers, body }) => {
      const name = url.replace('./data/yours/zoe/', '');
      if (method === 'PUT') server.beforePut();
      const ETag = name in server.files ? encodeURIComponent(server.files[name]) : undefined;
      if (method !== 'PUT')
        return ETag ? new Response(server.files[name], { headers: { ETag } }) : new Response('', { status: 404 });
      if (ETag ? headers['If-Match'] !== ETag : headers['If-None-Match'] !== '*')
        return new Response('', { status: 412 });
      server.files[name] = new TextDecoder().decode(body);
      return new Response(null, { status: 204 });
    });
    const editor = await openEditor(
      { id: 'zoe', folder: 'drafts/zoe', main: 'character.yaml', files: FILES, base: {} },
      index,
    );
    const saveChoosing = (choice) => save(editor, disk, index, async () => choice);
    expect([await saveChoosing(undefined), server.files, editor.unsaved]).toEqual(['yours/zoe', FILES, []]);
    return { server, disk, editor, saveChoosing };
  }

  test('a file changed only on disk is taken in', async () => {
    const { server, disk, editor } = await saved();
    server.files['part.yaml'] = 'health: 2\n';
    expect([await pullFromDisk(editor, disk), editor.textOf('part.yaml'), editor.unsaved]).toEqual([
      [],
      'health: 2\n',
      [],
    ]);
  });

  test('when a file changed in both, nothing is written until the author chooses', async () => {
    const { server, disk, editor, saveChoosing } = await saved();
    editor.putFiles({ 'character.yaml': `${MAIN}# mine\n`, 'part.yaml': 'health: 3\n' });
    server.files['part.yaml'] = 'health: 2\n';
    expect(await pullFromDisk(editor, disk)).toEqual(['part.yaml']);
    await saveChoosing(undefined);
    expect(server.files).toEqual({ 'character.yaml': MAIN, 'part.yaml': 'health: 2\n' });
    await saveChoosing('theirs');
    expect([server.files['character.yaml'], editor.textOf('part.yaml')]).toEqual([`${MAIN}# mine\n`, 'health: 2\n']);
    editor.undo();
    server.files['part.yaml'] = 'health: 4\n';
    await saveChoosing('mine');
    expect(server.files['part.yaml']).toBe('health: 3\n');
  });

  test('a change in the very moment of saving is not overwritten', async () => {
    const { server, editor, saveChoosing } = await saved();
    editor.putFiles({ 'part.yaml': 'health: 3\n' });
    server.beforePut = () => Object.assign(server.files, { 'part.yaml': 'health: 2\n' });
    await expect(saveChoosing('mine')).rejects.toThrow('not overwritten');
    expect([server.files['part.yaml'], editor.unsaved]).toEqual(['health: 2\n', ['part.yaml']]);
  });
});

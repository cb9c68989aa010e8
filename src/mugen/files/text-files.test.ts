import { describe, expect, test } from 'vitest';
import { sourcesOf } from '../testing/character.ts';
import { readAir } from './air.ts';
import { readDefinition } from './def.ts';
import { findDefs } from './find-def.ts';
import { MugenFolder } from './folder.ts';
import { scaleOf } from './scale.ts';
import { readSections } from './sections.ts';
import { SkippedList } from './skipped.ts';
import { decodeText } from './text.ts';

const bytes = (text) => Buffer.from(text, 'latin1');

describe('text', () => {
  test.each([
    ['Shift JIS kana', bytes('name = "\x83\x75\x83\x8a\x83\x4c"\r\n'), 'name = "ブリキ"\n'],
    ['Shift JIS kanji, one of which ends in the byte of a backslash', bytes('\x95\x5c\x8e\xa6'), '表示'],
    ['Shift JIS half-width kana', bytes('\xcc\xde\xd8\xb7'), 'ﾌﾞﾘｷ'],
    ['Windows-1252', bytes('Andr\xe9s \x93cora\xe7\xe3o\x94 d\xe9j\xe0\r'), 'Andrés “coração” déjà\n'],
    ['Windows-1252 that is also valid Shift JIS', bytes('Mu\xf1eco m\xe1gico'), 'Muñeco mágico'],
    ['UTF-8 with a byte-order mark', Buffer.from('\ufeff[Info] ブリキ'), '[Info] ブリキ'],
    ['UTF-16', Buffer.from('\ufeff[Info]', 'utf16le'), '[Info]'],
  ])('reads %s', (_, file, text) => {
    expect(decodeText(file)).toBe(text);
  });

  test('sections keep their lines and comments, and ignore what comes before the first', () => {
    const text = 'junk\n; Light punch\n;-----\n[StateDef  200 ] x\nVar (1) = a = "b;c" ; why\nstray\n\x1a';
    expect(readSections('a.cns', text).sections).toMatchObject([
      {
        name: 'statedef 200',
        line: 4,
        comments: ['Light punch'],
        lines: [{ line: 5 }, { line: 6, text: 'stray' }],
        entries: [{ file: 'a.cns', line: 5, key: 'var(1)', value: 'a = "b;c"' }],
      },
    ]);
  });
});

describe('.air', () => {
  function air(text) {
    const skipped = new SkippedList();
    return { actions: readAir(readSections('a.air', text), skipped), skipped: skipped.items };
  }

  test('a default box lasts, and any other is for one frame', () => {
    const { actions } = air(`[Begin Action 1]
      Clsn2Default: 1
        Clsn2[0] = 10, 0, -10, -80
      1,0, 0,0, 2
      Clsn1: 1
        Clsn2[0] = "5,-60,40,-50"
      clsn2: 0
      1,1, 0,0, 3
      LoopStart
      1,2, 0,0, 4`);
    const body = { left: -10, top: -80, right: 10, bottom: 0 };
    expect(actions.get(1)).toMatchObject({
      loopStart: 2,
      frames: [
        { ticks: 2, hitboxes: [], hurtboxes: [body] },
        { ticks: 3, hitboxes: [{ left: 5, top: -60, right: 40, bottom: -50 }], hurtboxes: [] },
        { ticks: 4, hitboxes: [], hurtboxes: [body] },
      ],
    });
  });

  test('a frame has an offset, flips, a blend, a scale and an angle', () => {
    expect(air('[begin action 1]\n7,8, -3,4.9, -1, vH, AS64D256, 2, 0.5, 90').actions.get(1).frames).toMatchObject([
      {
        ...{ group: 7, image: 8, x: -3, y: 4, ticks: -1, flipX: true, flipY: true },
        ...{ blend: { subtracts: false, sprite: 0.25, behind: 1 }, scaleX: 2, scaleY: 0.5, angle: 90 },
      },
    ]);
  });

  test('the first action of a number counts, an empty one takes the next, and bad lines are listed', () => {
    const { actions, skipped } = air(
      '[Begin Action 1]\n[Begin Action 2]\n2,0,0,0,5\nLopstart\n[Begin Action 2]\n9,0,0,0,5\n[Begin Acton 3]',
    );
    expect([...actions].map(([number, { frames }]) => [number, frames[0].group])).toEqual([
      [1, 2],
      [2, 2],
    ]);
    expect(skipped.map(({ line }) => line)).toEqual([4, 5, 7]);
  });
});

test.each([
  [`${'[Begin Action 1]\n'.repeat(400)}${'0,0,0,0,1\n'.repeat(400)}`, 'a.air has more than 100000 frames'],
  [`[Begin Action 1]\n${'?\n'.repeat(100_001)}`, 'With a.air, more than 100000 things cannot be carried over'],
])('an .air beyond the limits is refused (%#) @long', (text, message) => {
  expect(() => readAir(readSections('a.air', text), new SkippedList())).toThrow(message);
});

describe('.def', () => {
  test('the first of two lines counts, and a line that MUGEN would ignore is listed', () => {
    const skipped = new SkippedList();
    const text =
      '[info]\nNAME = "A"\nname = "B"\nlocalcoord = 1280, 720\n[FILES]\nAnim=a.air\nanim=b.air\nsnd=a.snd\nst a';
    const { name, files, screenWidth } = readDefinition(readSections('a.def', text), skipped);
    expect([name, files.get('anim').value, screenWidth]).toEqual(['A', 'a.air', 1280]);
    expect(skipped.items.map(({ line }) => line)).toEqual([7, 8, 9]);
  });

  test('localcoord scales everything, and [Size] only sprites and boxes', () => {
    expect(scaleOf(640, readSections('a.cns', '[Size]\nxscale = .5\nyscale = 0'))).toEqual({
      world: 0.875,
      x: 0.4375,
      y: 0.875,
    });
  });

  test.each([
    ['Data\\Hero.SFF', 'data/hero.sff'],
    ['.\\data//hero.sff', 'data/hero.sff'],
    ['chars/hero/data/hero.sff', 'data/hero.sff'],
    ['..\\shared\\common.cns', '../shared/common.cns'],
    ['赤.act', 'ÉÔ.act'],
    ['other.sff', undefined],
  ])('the path %s finds %s', (written, path) => {
    const files = sourcesOf({ 'hero/data/hero.sff': '', 'shared/common.cns': '', 'hero/ÉÔ.act': '' });
    const folder = new MugenFolder(files, 'hero');
    const found = folder.find(written);
    expect(found && folder.pathOf(found)).toBe(path);
  });

  test('the character is the .def named after its folder, and never a storyboard', async () => {
    const [def, story] = ['[Files]\nanim = a.air', '[SceneDef]\nspr = a.sff'];
    const files = { 'hero/a.def': def, 'hero/HERO.DEF': def, 'hero/end.def': story, '__MACOSX/hero/._a.def': def };
    expect((await findDefs(sourcesOf(files))).map(({ path }) => path)).toEqual(['hero/HERO.DEF', 'hero/a.def']);
    await expect(findDefs(sourcesOf({ 'end.def': story }))).rejects.toThrow('no MUGEN character');
    await expect(findDefs(sourcesOf({ 'a/a.def': def, 'b/b.def': def }))).rejects.toThrow('(a/a.def, b/b.def)');
  });
});

import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { decodePng } from '../content/png/decode.ts';
import { pack } from './art/pack.ts';
import { inTrueColor } from './files/palette.ts';
import { importMugen } from './import.ts';
import { convertMoves } from './moves/convert.ts';
import { bytesOf, importFiles, PALETTES, README, SPRITES, sourcesOf, spriteOf, tinFiles } from './testing/character.ts';
import { importMutated, tally } from './testing/fuzz.ts';
import { writeSff1, writeSff2 } from './testing/writers.ts';

const imports = { 1: await importFiles(tinFiles(1)), 2: await importFiles(tinFiles(2)) };
const dataOf = ({ files }, path) => parse(files.get(path));
const listed = ({ skipped }) => skipped.map(({ file, line, what }) => `${file}:${line}: ${what}`).join('\n');

/** The colour of each pixel that is not clear, by its place from the origin. */
function shownPixels(width, height, [originX, originY], colorAt) {
  const shown = [];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (colorAt(x, y)) shown.push(`${x - originX},${y - originY} ${colorAt(x, y)}`);
  return shown.join();
}

function framesOnSheets({ files }) {
  const frames = new Map();
  for (const [path, text] of [...files].filter(([name]) => name.endsWith('.json'))) {
    const { data, width: across } = inTrueColor(decodePng(files.get(path.replace('.json', '.png'))).value);
    for (const [name, [left, top, width, height, ...origin]] of Object.entries(JSON.parse(text).frames)) {
      const colorAt = (x, y, at = ((top + y) * across + left + x) * 4) =>
        data[at + 3] && data.subarray(at, at + 3).join();
      frames.set(name, () => shownPixels(width, height, origin, colorAt));
    }
  }
  return frames;
}

describe.each([1, 2])('with an .sff of version %i', (version) => {
  const imported = imports[version];

  test('every sprite is on a sheet, in its colours and about its axis', () => {
    const frames = framesOnSheets(imported);
    expect(frames.size).toBe(SPRITES.length);
    for (const sprite of [...SPRITES.slice(0, 6), ...SPRITES.slice(-3)]) {
      const { width, height, pixels, palette = 0 } = SPRITES[sprite.link] ?? sprite;
      const colorAt = (x, y) => pixels[y * width + x] && Object.values(PALETTES)[palette][pixels[y * width + x]].join();
      expect(frames.get(`${sprite.group}-${sprite.number}`)()).toBe(shownPixels(width, height, sprite.axis, colorAt));
    }
  });

  test('its look has its scale, palettes and portraits', () => {
    const second = version === 1 ? 'rusty' : 'color_2';
    expect(dataOf(imported, 'look.yaml').look).toEqual({
      sheet: [
        { file: 'sprites/body.json', scale: 1.75 },
        { file: 'sprites/portraits.json', recolor: false },
      ],
      palettes: { color_1: 'palettes/color_1.png', [second]: `palettes/${second}.png` },
      face: '9000-0',
      portrait: '9000-1',
    });
    const { colors } = decodePng(imported.files.get(`palettes/${second}.png`)).value;
    expect([...colors.subarray(12, 15)]).toEqual(PALETTES.rusty[3]);
  });
});

test('standard actions become the animations of states, frame for frame', () => {
  expect(dataOf(imports[1], 'animations.yaml').animations).toMatchObject({
    jump_forward: { frames: ['41-0 6', 'loop', { frame: '42-0', ticks: 3, offset: [0, -4], flip: 'xy' }, '42-0 3'] },
    win: {
      frames: [
        '180-0 8',
        { frame: '180-1', ticks: 4, offset: [2, 0], flip: 'x', blend: 'add', opacity: 0.5 },
        'none 2',
        '180-0 hold',
      ],
    },
    hit_high: { stretch: true, frames: ['5000-0 8', '5000-10 3', '5000-0 3'] },
  });
});

test('an action that nothing plays is listed, and works once its comments are taken away', () => {
  const { files } = imports[1];
  expect(listed(imports[1])).toMatch(/tin\.air:\d+: actions that nothing plays: .*8000/);
  const [, spare] = files.get('animations.yaml').split(/^ {2}# Actions that nothing plays.*/m);
  expect(parse(spare.replaceAll('  # ', '')).action_8000).toEqual({ frames: ['loop', '8000-0 5', '8000-1 5'] });
  expect(files.get('look.yaml')).toContain('# - { file: spare/body.json }');
  expect(files.get('spare/body.json')).toContain('"8000-1"');
});

test('the name, the author and the readme are kept', () => {
  const { files, documents } = imports[1];
  expect(dataOf(imports[1], 'character.yaml')).toMatchObject({ name: 'Tin', author: 'The Phasebreak project' });
  expect(documents.get('ReadMe.txt')).toBe(README.replaceAll('\r', ''));
  expect(files.get('readme.yaml')).toContain('# Use it as you like.');
});

test("a character's text stays text", async () => {
  const name = '{ a: [b] } & *c #d';
  const def = tinFiles()['tin.def'].replace('"Tin"', `"${name}"`).replace('"The Phasebreak project"', '"null"');
  const readme = 'a\u2028health: 1\u0085boss: true\x1b\rorder: 1';
  const imported = await importFiles({
    ...tinFiles(),
    'tin.cmd': '',
    'tin.def': def,
    'ReadMe.txt': readme,
    'skipped.TXT': 'mine',
  });
  expect(dataOf(imported, 'character.yaml')).toMatchObject({ name, author: 'null' });
  expect(dataOf(imported, 'readme.yaml')).toEqual({ format: 1 });
  expect([...imported.documents.keys()]).toEqual(['ReadMe.txt', '2_skipped.TXT', 'skipped.txt']);
});

test('missing files and sprites are listed where they were named, and the rest still loads', async () => {
  const sprites = SPRITES.slice(0, -1).filter(({ group, number }) => group !== 150 && `${group},${number}` !== '180,1');
  const sff = writeSff1(sprites, Object.values(PALETTES));
  const gone = { 'tin.snd': undefined, 'tin.cmd': undefined, 'Colors/TIN.ACT': new Uint8Array(9) };
  const imported = await importFiles({ ...tinFiles(), ...gone, 'tin.sff': sff });
  expect(listed(imported)).toContain('tin.def:9: tin.cmd is missing');
  expect(listed(imported)).toContain('tin.def:15: tin.snd is missing');
  expect(listed(imported)).toContain('tin.def:16: Colors/TIN.ACT: it is too short');
  expect(listed(imported)).toMatch(/tin\.air:\d+: sprite 180,1: it is missing/);
  expect(imported.files.get('animations.yaml')).toMatch(
    /# Skipped, as missing sprites: 180-1\n {2}win: .*180-0 8, none 4/,
  );
  expect(dataOf(imported, 'animations.yaml').animations).not.toHaveProperty('block');
});

test.each([
  [{ 'tin.sff': undefined }, 'tin.def:13: tin.sff is missing or empty, and a character needs its sprites.'],
  [{ 'tin.air': '' }, 'tin.def:14: tin.air is missing or empty, and a character needs its animations.'],
  [{ 'tin.sff': writeSff2([spriteOf(77, 77)], [PALETTES.tin]) }, 'tin.sff has no readable sprite'],
  [{ 'tin.snd': bytesOf('RIFF') }, 'tin.snd is damaged: it does not start as a sound file does.'],
])('a character that cannot be shown is refused (%#)', async (changes, message) => {
  await expect(importFiles({ ...tinFiles(), ...changes })).rejects.toThrow(message);
});

test('a file over its limit is refused without being read', async () => {
  const huge = { path: 'tin.sff', size: 300e6, read: () => expect.unreachable() };
  const files = [...sourcesOf({ ...tinFiles(), 'tin.sff': undefined }), huge];
  await expect(importMugen(files, {})).rejects.toThrow('tin.sff is 300 MB, and the limit for it is 200 MB.');
});

test('sprites that would unpack to too much are refused before any is unpacked', async () => {
  const vast = (number) => ({ ...spriteOf(5000, number, 1, 1), width: 4096, height: 4096 });
  const sff = writeSff2([...new Array(20).keys()].map(vast), [PALETTES.tin]);
  await expect(importFiles({ ...tinFiles(2), 'tin.sff': sff })).rejects.toThrow(
    'unpack to 336 MB, and the limit is 256',
  );
});

describe('when the converted moves do not load', () => {
  const ids = imports[1].moves.map(({ id }) => id);
  /** A converter whose output is changed by `spoil`. */
  const spoiled = (spoil) => ({
    converter(character, options, skipped) {
      const converted = convertMoves(character, options, skipped);
      return { ...converted, ...spoil(converted, options) };
    },
  });

  test('the move at fault is dropped and listed', async () => {
    const [victim] = ids.slice(-1);
    const spoil = ({ files }) => ({
      files: Object.fromEntries(
        Object.entries(files).map(([name, text]) => [
          name,
          text.replace(new RegExp(`^  ${victim}:.*\n`, 'm'), '$&    damgae: 1\n'),
        ]),
      ),
    });
    const imported = await importFiles(tinFiles(), spoiled(spoil));
    expect(imported.moves.map(({ id }) => id)).toEqual(ids.slice(0, -1));
    expect(listed(imported)).toMatch(/tin\.cns:\d+: .*unknown key "damgae"/);
  });

  test('a file that is at fault outside any move is dropped and listed @long', async () => {
    const imported = await importFiles(
      tinFiles(),
      spoiled(({ files }) => ({ files: { ...files, 'more.yaml': 'helth: 1\n' } })),
    );
    expect([imported.moves.length, imported.files.has('more.yaml')]).toEqual([ids.length, false]);
    expect(listed(imported)).toContain('the moves of more.yaml: unknown key "helth"');
  });

  test('the art comes through even if the converter fails @long', async () => {
    const imported = await importFiles(
      tinFiles(),
      spoiled(() => JSON.parse('{')),
    );
    expect([imported.moves, imported.files.has('sprites/body.png')]).toEqual([[], true]);
    expect(imported.files.get('character.yaml')).toContain('# Skipped every move');
  });
});

test('pieces never overlap, and go on to further pages', () => {
  const sizes = Array.from({ length: 60 }, (_, at) => ({
    width: 1 + ((at * 397) % 900),
    height: 1 + ((at * 211) % 700),
  }));
  const pages = pack([...sizes, { width: 4096, height: 4096 }], (size) => size);
  expect(pages.flatMap(({ placed }) => placed)).toHaveLength(61);
  for (const { width, height, placed } of pages) {
    const boxes = placed.map(({ piece, x, y }) => ({ x, y, right: x + piece.width, bottom: y + piece.height }));
    const meets = (one) =>
      boxes.filter((two) => one.x < two.right && two.x < one.right && one.y < two.bottom && two.y < one.bottom);
    expect(boxes.every((box) => meets(box).length === 1 && box.right <= width && box.bottom <= height)).toBe(true);
    expect(Math.max(width, height)).toBeLessThanOrEqual(4096);
  }
});

test('a character with any one file damaged is imported or refused @long', async () => {
  expect((await tally(36, importMutated)).read).toBeGreaterThan(0);
});

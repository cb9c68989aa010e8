import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { PALETTES, sourcesOf, spriteOf } from '../testing/character.ts';
import { mutate, READERS, tally } from '../testing/fuzz.ts';
import { COMPRESSIONS, wavOf, writeAct, writeSff1, writeSff2, writeSnd } from '../testing/writers.ts';
import { readAct } from './act.ts';
import { unpackLz5, unpackRle5, unpackRle8 } from './compression.ts';
import { inTrueColor } from './palette.ts';
import { readSff } from './sff.ts';
import { readSnd, writeWav } from './snd.ts';
import { rasterOf } from './sprites.ts';
import { openZip } from './zip.ts';

const palettes = Object.values(PALETTES);
const colorOf = (palette, index) => [...palette.subarray(index * 4, index * 4 + 4)];

/** The bytes with a number of 16 bits written at an offset. */
function patched(bytes, offset, value) {
  const copy = Uint8Array.from(bytes);
  new DataView(copy.buffer).setUint16(offset, value, true);
  return copy;
}

describe('sprites', () => {
  test.each([
    ['RLE8', unpackRle8, [7, 0x43, 0x41, 0xc1], [7, 0x41, 0x41, 0x41, 0xc1]],
    ['RLE5', unpackRle5, [1, 0x82, 200, 0x25, 0x03, 2, 0], [200, 200, 5, 5, 3, 0, 0, 0]],
    // Two runs, three short copies, a fourth whose distance is in the top bits of all four, and a long copy.
    [
      'LZ5',
      unpackLz5,
      [0b1111100, 0x21, 0x42, 0x01, 2, 0x01, 0, 0x41, 3, 0x81, 0, 10, 0],
      [1, 2, 2, 1, 2, 2, 2, 1, 2, 2, 1, 1, 2, 2],
    ],
  ])('%s unpacks a worked example', (_, unpack, packed, pixels) => {
    expect([...unpack(Uint8Array.from(packed), pixels.length)]).toEqual(pixels);
  });

  test.each(['pcx', ...Object.keys(COMPRESSIONS)])('any picture comes back from %s', (compression) => {
    const colors = compression.endsWith('5') ? 32 : 256;
    const palette = Array.from({ length: 256 }, (_, index) => [index, 255 - index, 7]);
    const runs = fc.array(fc.tuple(fc.nat(colors - 1), fc.constantFrom(1, 1, 2, 3, 9, 70, 300)), { minLength: 1 });
    const property = fc.property(fc.integer({ min: 1, max: 90 }), runs, (width, pattern) => {
      const repeated = pattern.flatMap(([color, length]) => new Array(length).fill(color));
      const pixels = Uint8Array.from({ length: width * 20 }, (_, at) => repeated[at % repeated.length]);
      const sprites = [{ group: 0, number: 0, width, height: 20, axis: [-3, 4], pixels, compression }];
      const [sprite] = readSff((compression === 'pcx' ? writeSff1 : writeSff2)(sprites, [palette]), 'a.sff').sprites;
      const expected = [...pixels].flatMap((index) => (index === 0 ? [0, 0, 0, 0] : [...palette[index], 255]));
      expect([sprite.axisX, sprite.axisY]).toEqual([-3, 4]);
      expect(inTrueColor(rasterOf(sprite)).data.join()).toBe(expected.join());
    });
    fc.assert(property, { seed: 19, numRuns: 12 });
  });

  test.each([writeSff1, writeSff2])("only sprites in the character's palette take the player's colours", (write) => {
    const link = { group: 3, number: 0, axis: [1, 2], link: 0 };
    const written = [spriteOf(0, 0), spriteOf(0, 1), link, { ...spriteOf(7, 0), palette: 2 }];
    const { sprites } = readSff(write(written, palettes), 'a.sff');
    expect(sprites.map(({ isRecolored }) => isRecolored)).toEqual([true, true, true, false]);
    expect(sprites[2].image).toBe(sprites[0].image);
    expect(colorOf(sprites[3].palette, 5)).toEqual([...PALETTES.portrait[5], 255]);
  });

  test('in version 1, a portrait with a palette of its own keeps it', () => {
    const portrait = (number, palette) => ({ ...spriteOf(9000, number), palette });
    const recolored = (sprites) => readSff(writeSff1(sprites, palettes), 'a.sff').sprites.map((one) => one.isRecolored);
    expect(recolored([portrait(0, 0), portrait(1, 2), { ...spriteOf(0, 0), palette: 2 }])).toEqual([true, false, true]);
    expect(recolored([spriteOf(0, 0), portrait(0, 1), portrait(1, 2)])).toEqual([true, false, false]);
    expect(recolored([spriteOf(0, 0), portrait(1, 2), portrait(0, 0), spriteOf(5, 0)])).toEqual([
      true,
      false,
      true,
      true,
    ]);
  });

  test('an .act lists its colours backwards, and its first is clear', () => {
    const palette = readAct(writeAct(PALETTES.rusty));
    expect([colorOf(palette, 0)[3], colorOf(palette, 3)]).toEqual([0, [...PALETTES.rusty[3], 255]]);
  });

  const [one, two] = [writeSff1, writeSff2].map((write) => write([spriteOf(0, 0), spriteOf(0, 1)], palettes));
  test.each([
    [new Uint8Array(600), 'a.sff is damaged: it does not start as a sprite file does.'],
    [patched(one, 14, 0x300), 'a.sff is damaged: it says that it is of version 3'],
    [one.subarray(0, -40), 'a.sff is damaged: it stops before the end of sprite 0,1.'],
    [two.subarray(0, -40), 'a.sff is damaged: it stops before the end of sprite 0,1.'],
    [patched(one, 512, 512), 'a.sff is damaged: sprite 0,0 does not lead on to the next.'],
    [patched(one, 22, 1), 'a.sff says that it has 65538 sprites, and the limit is 30000.'],
    [patched(one, 512 + 32 + 8, 9999), 'In a.sff, sprite 0,0 is 10000 by 100 pixels, and the limit is 4096 each way.'],
    [patched(two, 512 + 6, 5000), 'In a.sff, sprite 0,0 is 35 by 5000 pixels'],
  ])('a bad file is refused with its cause (%#)', (bytes, message) => {
    expect(() => readSff(bytes, 'a.sff')).toThrow(message);
  });
});

test('a sound with wrong lengths is mended, and one that browsers cannot play is marked', () => {
  const wavs = [patched(patched(wavOf(8), 4, 7), 40, 9999), wavOf(8, 2), new Uint8Array()];
  const sounds = readSnd(writeSnd(wavs.map((wav, number) => ({ group: 5, number, wav }))), 'a.snd');
  expect(sounds.map(({ group, number, wav }) => [group, number, wav && writeWav(wav)])).toEqual([
    [5, 0, wavOf(8)],
    [5, 1, undefined],
    [5, 2, undefined],
  ]);
});

describe('zips', () => {
  const open = (bytes) => openZip(sourcesOf({ 'a.zip': bytes })[0]);

  test('names may be in Shift JIS, with backslashes', async () => {
    const zip = Buffer.from(zipSync({ 'hero\\XXXX.txt': wavOf(8) })).toString('latin1');
    const [file] = await open(Buffer.from(zip.replaceAll('XXXX', '\x95\x5c\x8e\xa6'), 'latin1'));
    expect([file.path, await file.read()]).toEqual(['hero/表示.txt', wavOf(8)]);
  });

  test.each(['../a.def', '/a.def', 'C:\\a.def', 'a/../../a.def'])('the path %s is refused', async (path) => {
    await expect(open(zipSync({ [path]: wavOf(8) }))).rejects.toThrow('leads out of its folder');
  });
});

test.each(Object.entries(READERS))('damage to %s is read past, skipped or refused', async (_, [bytes, read]) => {
  const counts = await tally(300, (seed) => read(mutate(bytes, seed)));
  expect(counts.read).toBeGreaterThan(0);
  expect(counts.skipped + counts.refused).toBeGreaterThan(0);
});

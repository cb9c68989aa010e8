import { expect, test } from 'vitest';
import { faults, jab, load } from '../../lab/testing/spar.ts';
import { forEachPixel } from '../png/raster.ts';
import { cutOut } from './cut-out.ts';
import { regionOf } from './frame-list.ts';
import { hexOfRgb } from './rgb.ts';
import { BLUE, GREEN, indexedPngOf, listedFiles, pngOf, RED, YELLOW } from './testing/sheets.ts';

const [BLACK, WHITE, SKIN] = ['#000000', '#ffffff', '#e9a877'];
const strip = (colors) =>
  pngOf(
    colors.length,
    1,
    colors.map((fill, index) => [index, 0, 1, 1, fill]),
  );

/** A character whose only frame is an image of three pixels. */
const filesOf = (image, look, more, character) =>
  listedFiles(
    { look, animations: { idle: { frames: ['a'] } }, ...character },
    { 's.yaml': 'frames: { a: [0, 0, 3, 1] }', 's.png': image, ...more },
  );

/** The colours of a frame in each palette. */
function colorsOf(frame, { recolorings }) {
  return recolorings.map((recoloring) => {
    const colors = [];
    forEachPixel(cutOut(regionOf(frame), recoloring), (rgb) => colors.push(hexOfRgb(rgb)));
    return colors;
  });
}

async function palettesOf(files) {
  expect(await faults(files)).toEqual([]);
  const [puppet] = (await load(files)).look.puppets;
  return colorsOf(puppet.parts[0].variants[0], puppet);
}

test('swaps change exact colours all at once, by value or by name', async () => {
  const palettes = { day: { coat: RED }, night: { coat: GREEN, '#0F0': RED } };
  expect(await palettesOf(filesOf(strip([RED, GREEN, BLUE]), { palettes, colors: { [BLUE]: WHITE } }))).toEqual([
    [RED, GREEN, WHITE],
    [GREEN, RED, WHITE],
  ]);
});

test('a palette file recolours an indexed sheet by index, and any other by the first file', async () => {
  const look = { palettes: { one: '1.png', two: '2.png', three: { [RED]: WHITE } } };
  const more = { '1.png': indexedPngOf([BLACK, RED, RED]), '2.png': strip([WHITE, GREEN, BLUE]) };
  expect(await palettesOf(filesOf(indexedPngOf([BLACK, YELLOW, YELLOW]), look, more))).toEqual([
    [RED, RED],
    [GREEN, BLUE],
    [WHITE, WHITE],
  ]);
  expect((await palettesOf(filesOf(strip([RED, YELLOW, BLACK]), look, more)))[1]).toEqual([GREEN, YELLOW, WHITE]);
});

test.each([
  ['colours', [RED, BLUE, SKIN], {}],
  ['greys', [WHITE, WHITE, BLACK], {}],
  ['black', [BLACK, BLACK, BLACK], {}],
  ['skin', [SKIN, SKIN, SKIN], {}],
  ['fixed colours', [RED, RED, RED], { sheet: { file: 's.yaml', scale: 1, recolor: false } }],
])('a sheet of %s with no palettes is given four that differ', async (name, colors, look) => {
  const palettes = await palettesOf(filesOf(strip(colors), look));
  expect(palettes[0]).toEqual(colors);
  expect(new Set(palettes.map(([first]) => first)).size).toBe(4);
  if (name === 'colours') expect(palettes[1][2]).toBe(SKIN);
});

test("a projectile follows the palette on its owner's sheet, and on its own only if it asks to", async () => {
  const sheet = { file: 's.yaml', scale: 1 };
  const looks = [{ animation: 'idle' }, { sheet }, { sheet: { ...sheet, recolor: true } }];
  const entities = Object.fromEntries(looks.map((look, index) => [`e${index}`, { look, hitbox: jab.hitbox }]));
  entities.pal = { body: {}, look: { puppet: 'owner', palette: 'two', tint: BLACK } };
  const palettes = { one: {}, two: { [RED]: BLUE } };
  const { sprites, partners } = (await load(filesOf(strip([RED, RED, RED]), { palettes }, {}, { entities }))).look;
  expect(sprites.slice(0, 3).map((sprite) => colorsOf(sprite.frames[0], sprite)[1][0])).toEqual([BLUE, RED, BLUE]);
  const [copy] = partners[3].puppets;
  expect(colorsOf(copy.parts[0].variants[0], copy)).toEqual([Array(3).fill('#000052')]);
});

test.each([
  [
    { palettes: { a: {}, b: { '#fe0101': BLUE } } },
    `warning: the sheet has no colour "#fe0101" [the nearest is "${RED}"]`,
  ],
  [{ palettes: { a: {}, b: 'two.png' } }, 'warning: this palette has no effect: the sheet is not an indexed PNG'],
  [{ palettes: { a: 'gone.png' } }, 'error: cannot find the image gone.png'],
  [{ palettes: { a: 'big.png' } }, 'error: big.png has 400 pixels'],
  [{ palettes: { a: 'cut.png' } }, 'error: cut.png cannot be read: it is damaged'],
  [{ sheet: undefined, palettes: { a: 'two.png' } }, 'error: only a sprite sheet takes its palettes from files'],
])('%j is reported', async (look, message) => {
  const more = { 'two.png': strip([BLUE]), 'big.png': pngOf(20, 20), 'cut.png': strip([BLUE]).subarray(0, 40) };
  expect(await faults(filesOf(strip([RED, GREEN, BLUE]), look, more))).toEqual([expect.stringContaining(message)]);
});

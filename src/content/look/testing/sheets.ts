import { Resvg } from '@resvg/resvg-js';
import { encodePng } from '../../png/encode.ts';
import { channelsOf, rgbOfHex } from '../rgb.ts';

export const [RED, GREEN, BLUE, YELLOW] = ['#ff0000', '#00ff00', '#0000ff', '#ffff00'];

/** A PNG of `[x, y, width, height, colour]` patches. */
export function pngOf(width, height, patches = []) {
  const rects = patches.map(([x, y, w, h, fill]) => `<path d="M${x} ${y}h${w}v${h}h${-w}Z" fill="${fill}"/>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${rects.join('')}</svg>`;
  return new Uint8Array(new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng());
}

/** Frames of 10 by 20 in a row. */
export const rowOf = (names) =>
  names.map((filename, index) => ({ filename, frame: { x: index * 10, y: 0, w: 10, h: 20 } }));

/** An Aseprite sheet with one frame for each tag. */
export const tagged = (names, meta = {}) => ({
  frames: rowOf(names.map((_, index) => `f${index}`)),
  meta: { image: 's.png', frameTags: names.map((name, index) => ({ name, from: index, to: index })), ...meta },
});

const BLANK = pngOf(100, 40);

/** The files of a character who is drawn from `atlas`. */
export const sheetFiles = (atlas, { look, ...character } = {}, images = { 's.png': BLANK }) => ({
  'a.yaml': { format: 1, name: 'Probe', look: { sheet: { file: 's.json', scale: 2 }, ...look }, ...character },
  's.json': JSON.stringify(atlas, null, '\t'),
  ...images,
});

/** An indexed PNG of one row. The index 0 is clear. */
export const indexedPngOf = (colors, indexes = colors.map((_, index) => index)) =>
  encodePng({
    width: indexes.length,
    height: 1,
    data: Uint8Array.from(indexes),
    colors: Uint8Array.from(colors.flatMap((hex, index) => [...channelsOf(rgbOfHex(hex)), index > 0 ? 255 : 0])),
  });

/** The files of a character whose sheet, in the short form, has the frames a, b and c, of 10 by 20. */
export const listedFiles = ({ look, ...character } = {}, more = {}) => ({
  'a.yaml': { format: 1, name: 'Probe', look: { sheet: { file: 's.yaml', scale: 2 }, ...look }, ...character },
  's.yaml': 'image: s.png\nframes:\n  a: [0, 0, 10, 20]\n  b: [10, 0, 10, 20, 0, 5]\n  c: [20, 0, 10, 20]\n',
  's.png': pngOf(
    30,
    20,
    [RED, GREEN, BLUE].map((fill, index) => [index * 10, 0, 10, 20, fill]),
  ),
  ...more,
});

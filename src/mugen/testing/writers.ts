import { encodePng } from '../../content/png/encode.ts';
import { packLz5, packPcx, packRle5, packRle8 } from './compress.ts';

// Writers of MUGEN's binary files. A palette is a list of `[red, green, blue]`. A sprite is
// `{ group, number, width, height, axis, pixels, palette }`, where `palette` is an index into the file's palettes,
// or `{ group, number, axis, link }` for one that shows the picture of the sprite at that index.

const u16 = (value) => [value & 0xff, (value >> 8) & 0xff];
const u32 = (value) => [...u16(value), ...u16(value >> 16)];
const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
const padded = (bytes, length) => [...bytes, ...new Array(length - bytes.length).fill(0)];
const allColors = (palette) => Array.from({ length: 256 }, (_, index) => palette[index] ?? [0, 0, 0]);
const withAlpha = (palette) => allColors(palette).map((color, index) => [...color, index === 0 ? 0 : 255]);

export function writeAct(palette) {
  return Uint8Array.from(allColors(palette).reverse().flat());
}

function pcxOf({ width, height, pixels }, palette) {
  const stride = width + (width % 2);
  const header = padded([10, 5, 1, 8, ...u32(0), ...u16(width - 1), ...u16(height - 1)], 65);
  const rowOf = (y) => packPcx(padded([...pixels.subarray(y * width, (y + 1) * width)], stride));
  return [
    ...padded([...header, 1, ...u16(stride)], 128),
    ...Array.from({ length: height }, (_, y) => rowOf(y)).flat(),
    ...(palette ? [12, ...allColors(palette).flat()] : []),
  ];
}

/** Joins bodies into a chain, in which each starts with the offset of the next. */
function chain(header, bodies) {
  let end = header.length;
  const linked = bodies.flatMap((body) => {
    end += 4 + body.length;
    return u32(end).concat(body);
  });
  return Uint8Array.from(header.concat(linked));
}

export function writeSff1(sprites, palettes) {
  const header = [...ascii('ElecbyteSpr\0'), 0, 1, 0, 1, ...u32(1), ...u32(sprites.length), ...u32(512), ...u32(32)];
  let previous = -1;
  const bodies = sprites.map((sprite) => {
    const { group, number, axis, link, palette = 0 } = sprite;
    const isShared = palette === previous;
    const pcx = link === undefined ? pcxOf(sprite, isShared ? undefined : palettes[palette]) : [];
    if (link === undefined) previous = palette;
    const fields = [...axis, group, number, link ?? 0].flatMap(u16);
    return padded([...u32(pcx.length), ...fields, Number(isShared)], 28).concat(pcx);
  });
  return chain(padded(header, 512), bodies);
}

const inColor = ({ pixels }, palette) => {
  const colors = withAlpha(palette);
  return [...pixels].map((index) => (index === 0 ? [0, 0, 0, 0] : colors[index]));
};
const pngOf = ({ width, height }, data, colors) => [
  ...encodePng({ width, height, data: Uint8Array.from(data), colors: colors && Uint8Array.from(colors) }),
];

/** Each compression of version 2: its number, its bits to a pixel, and its writer. */
export const COMPRESSIONS = {
  raw: [0, 8, ({ pixels }) => [...pixels]],
  raw32: [0, 32, (sprite, palette) => inColor(sprite, palette).flat()],
  rle8: [2, 8, ({ pixels }) => packRle8(pixels)],
  rle5: [3, 5, ({ pixels }) => packRle5(pixels)],
  lz5: [4, 5, ({ pixels, width }) => packLz5(pixels, [2, 3, width, width + 1, Math.min(1024, 9 * width)])],
  // Real files leave the PNG's own palette black.
  png8: [10, 8, (sprite) => pngOf(sprite, sprite.pixels, withAlpha([]).flat())],
  png32: [12, 32, (sprite, palette) => pngOf(sprite, inColor(sprite, palette).flat())],
};

/** A sprite names its `compression`. The first `players` palettes are those that players choose between. */
export function writeSff2(sprites, palettes, players = 1) {
  const blocks = [palettes.flatMap((palette) => withAlpha(palette).flat()), []];
  const paletteRows = palettes.flatMap((_, index) => [
    ...[index < players ? 1 : 2, index + 1, 256, 0].flatMap(u16),
    ...[index * 1024, 1024].flatMap(u32),
  ]);
  const spriteRows = sprites.flatMap((sprite, index) => {
    const { group, number, width = 0, height = 0, axis, link, palette = 0, compression = 'rle8' } = sprite;
    const [format, depth, pack] = COMPRESSIONS[compression];
    const data = link === undefined ? (format ? u32(width * height) : []).concat(pack(sprite, palettes[palette])) : [];
    const block = index % 2;
    const place = [blocks[block].length, data.length].flatMap(u32);
    blocks[block] = blocks[block].concat(data);
    const fields = [group, number, width, height, ...axis, link ?? 0].flatMap(u16);
    return [...fields, format, depth, ...place, ...u16(palette), ...u16(block)];
  });
  const paletteStart = 512 + spriteRows.length;
  const dataStart = paletteStart + paletteRows.length;
  const tables = [512, sprites.length, paletteStart, palettes.length];
  const data = [dataStart, blocks[0].length, dataStart + blocks[0].length, blocks[1].length];
  const header = [...padded([...ascii('ElecbyteSpr\0'), 0, 1, 0, 2], 36), ...[...tables, ...data].flatMap(u32)];
  return Uint8Array.from(padded(header, 512).concat(spriteRows, paletteRows, ...blocks));
}

/** A square wave of 8 bits. `format` is the WAV's number for its encoding. */
export function wavOf(period, format = 1) {
  const samples = Array.from({ length: 400 }, (_, at) => (at % period < period / 2 ? 96 : 160));
  const fields = [...u16(format), ...u16(1), ...u32(8000), ...u32(8000), ...u16(1), ...u16(8)];
  const body = [...ascii('WAVEfmt '), ...u32(16), ...fields, ...ascii('data'), ...u32(samples.length), ...samples];
  return Uint8Array.from([...ascii('RIFF'), ...u32(body.length), ...body]);
}

/** Each sound is `{ group, number, wav }`. */
export function writeSnd(sounds) {
  const header = padded([...ascii('ElecbyteSnd\0'), 0, 1, 0, 1, ...u32(sounds.length), ...u32(512)], 512);
  return chain(
    header,
    sounds.map(({ group, number, wav }) => [...[wav.length, group, number].flatMap(u32), ...wav]),
  );
}

import { Binary, DamagedData, inflateExactly, joinBytes } from './binary.ts';

// A PNG inside an .sff. It is read only at the size that the sprite's table gives, which has been held to the limits.

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
export const PngType = { Grey: 0, Rgb: 2, Indexed: 3, GreyAlpha: 4, Rgba: 6 } as const;

const CHANNELS: Partial<Record<number, number>> = {
  [PngType.Grey]: 1,
  [PngType.Rgb]: 3,
  [PngType.Indexed]: 1,
  [PngType.GreyAlpha]: 2,
  [PngType.Rgba]: 4,
};
const ZLIB_HEADER_BYTES = 2;

/** The first pixel of a pass over the picture, and the steps between its pixels. */
type Pass = readonly [x: number, y: number, stepX: number, stepY: number];

const PLAIN: readonly Pass[] = [[0, 0, 1, 1]];
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Png {
  readonly type: number;
  readonly depth: number;
  readonly channels: number;
  /** A byte for each channel of each pixel. Of 16 bits, it has the upper 8. */
  readonly samples: Uint8Array;
  readonly colors: Uint8Array;
  readonly transparency: Uint8Array;
}

function chunksOf(data: Binary): (name: string) => Uint8Array {
  const chunks: Binary[] = [];
  for (let offset = PNG_SIGNATURE.length; offset < data.bytes.length && !data.hasText(offset + 4, 'IEND'); ) {
    const length = data.bigEndian32(offset);
    chunks.push(data.part(offset + 4, length + 4, 'its PNG'));
    offset += length + 12;
  }
  return (name) => joinBytes(chunks.filter((chunk) => chunk.hasText(0, name)).map(({ bytes }) => bytes.subarray(4)));
}

function predict(filter: number, left: number, up: number, corner: number): number {
  if (filter === 1) return left;
  if (filter === 2) return up;
  if (filter === 3) return (left + up) >> 1;
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

/** Undoes a row's filter in place. `step` is the bytes in a pixel. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw new DamagedData('its PNG has a row that cannot be read');
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] ?? 0);
    const corner = at < step ? 0 : (above[at - step] ?? 0);
    row[at] = (row[at] ?? 0) + predict(filter, left, above[at] ?? 0, corner);
  }
}

function readPng(bytes: Uint8Array, width: number, height: number): Png {
  const data = new Binary(bytes);
  if (!data.hasText(0, PNG_SIGNATURE)) throw new DamagedData('it is not a PNG');
  const chunk = chunksOf(data);
  const header = new Binary(chunk('IHDR'));
  if (header.bigEndian32(0) !== width || header.bigEndian32(4) !== height)
    throw new DamagedData('its PNG is of another size');
  const [depth, type] = [header.uint8(8), header.uint8(9)];
  const channels = CHANNELS[type];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw new DamagedData('its PNG is of no known kind');

  const passes = (header.uint8(12) ? INTERLACED : PLAIN).map(([x, y, stepX, stepY]) => {
    const columns = Math.ceil((width - x) / stepX);
    const rows = columns > 0 ? Math.ceil((height - y) / stepY) : 0;
    return { x, y, stepX, stepY, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
  });
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  const filtered = inflateExactly(chunk('IDAT').subarray(ZLIB_HEADER_BYTES), length);
  const samples = new Uint8Array(width * height * channels);
  const bits = Math.min(depth, 8);
  let offset = 0;
  for (const { x, y, stepX, stepY, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let line = 0; line < rows; line++, offset += rowBytes + 1) {
      const row = filtered.subarray(offset + 1, offset + 1 + rowBytes);
      unfilter(filtered[offset] ?? 0, row, above, Math.ceil((channels * depth) / 8));
      above = row;
      for (let column = 0, bit = 0; column < columns; column++) {
        const first = ((y + line * stepY) * width + x + column * stepX) * channels;
        for (let channel = 0; channel < channels; channel++, bit += depth)
          samples[first + channel] = ((row[bit >> 3] ?? 0) >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
      }
    }
  }
  return { type, depth, channels, samples, colors: chunk('PLTE'), transparency: chunk('tRNS') };
}

/** A palette index for each pixel. The colours come from the .sff, so the PNG's own are ignored. */
export function readPngIndexes(bytes: Uint8Array, width: number, height: number): Uint8Array {
  const { channels, samples } = readPng(bytes, width, height);
  if (channels !== 1) throw new DamagedData('its PNG has no palette');
  return samples;
}

/** Red, green, blue and alpha for each pixel. */
export function readPngColors(bytes: Uint8Array, width: number, height: number): Uint8Array {
  const { type, depth, channels, samples, colors, transparency } = readPng(bytes, width, height);
  if (type === PngType.Rgba) return samples;
  const pixels = new Uint8Array(width * height * 4);
  const brighten = 255 / ((1 << Math.min(depth, 8)) - 1);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const first = samples[pixel * channels] ?? 0;
    // Without an alpha channel or a palette, one colour may be named as clear, in two bytes to a channel.
    let isClear = transparency.length > 0;
    for (let color = 0; color < 3; color++) {
      const channel = type === PngType.Rgb ? color : 0;
      const sample = samples[pixel * channels + channel] ?? 0;
      isClear &&= sample === transparency[channel * 2 + (depth === 16 ? 0 : 1)];
      pixels[pixel * 4 + color] = type === PngType.Indexed ? (colors[first * 3 + color] ?? 0) : sample * brighten;
    }
    if (type === PngType.Indexed) pixels[pixel * 4 + 3] = transparency[first] ?? 255;
    else if (type === PngType.GreyAlpha) pixels[pixel * 4 + 3] = samples[pixel * 2 + 1] ?? 0;
    else pixels[pixel * 4 + 3] = isClear ? 0 : 255;
  }
  return pixels;
}

import { Unzlib } from 'fflate';
import { accept, type Result, refuse } from '../../util/result.ts';
import { CHUNK_OVERHEAD, ColorType, SIGNATURE } from './format.ts';
import type { Raster } from './raster.ts';

// A browser's decoder gives neither the indexes nor the exact colours that a palette needs, and Node has none.

const MOST_PIXELS = 8192 ** 2;
const DAMAGED = 'it is damaged or cut short';
/** Bytes inflated at a time, so that data beyond what the image needs is never inflated. */
const PIECE_BYTES = 16_384;

const LAYOUTS: Readonly<Record<number, { readonly channels: number; readonly depths: readonly number[] }>> = {
  [ColorType.Grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [ColorType.Rgb]: { channels: 3, depths: [8, 16] },
  [ColorType.Indexed]: { channels: 1, depths: [1, 2, 4, 8] },
  [ColorType.GreyAlpha]: { channels: 2, depths: [8, 16] },
  [ColorType.Rgba]: { channels: 4, depths: [8, 16] },
};

/** An image is stored in one pass over its pixels, or in seven if it is interlaced. */
type Pass = readonly [left: number, top: number, stepX: number, stepY: number];
const ONE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Format {
  readonly type: number;
  readonly depth: number;
  readonly channels: number;
  /** The samples of the one colour that is clear, in an image with no alpha. */
  readonly clear: readonly number[];
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The bodies of the chunks of each name. */
function chunksOf(file: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  const view = viewOf(file);
  for (let start = SIGNATURE.length; start + 8 <= file.length; start += view.getUint32(start) + CHUNK_OVERHEAD) {
    const name = String.fromCharCode(...file.subarray(start + 4, start + 8));
    const bodies = chunks.get(name) ?? [];
    bodies.push(file.subarray(start + 8, start + 8 + view.getUint32(start)));
    chunks.set(name, bodies);
  }
  return chunks;
}

/** Undefined unless the data holds at least `size` bytes. */
function inflate(bodies: readonly Uint8Array[], size: number): Uint8Array | undefined {
  const rows = new Uint8Array(size);
  let filled = 0;
  const stream = new Unzlib((piece) => {
    if (filled < size) rows.set(piece.subarray(0, size - filled), filled);
    filled += piece.length;
  });
  try {
    for (const body of bodies)
      for (let from = 0; from < body.length && filled < size; from += PIECE_BYTES)
        stream.push(body.subarray(from, from + PIECE_BYTES));
  } catch {
    return undefined;
  }
  return filled < size ? undefined : rows;
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** Undoes a row's filter in place. `step` is the bytes of one pixel. */
function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, step: number): void {
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] ?? 0);
    const above = previous[at] ?? 0;
    let guess = filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
    if (filter === 4) guess = paeth(left, above, at < step ? 0 : (previous[at - step] ?? 0));
    row[at] = (row[at] ?? 0) + guess;
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return ((row[2 * index] ?? 0) << 8) | (row[2 * index + 1] ?? 0);
  const bit = index * depth;
  return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Writes `count` pixels of a row into `data`, from the pixel `first` and `step` pixels apart. */
function writeRow(row: Uint8Array, format: Format, data: Uint8Array, first: number, step: number, count: number): void {
  const { type, depth, channels, clear } = format;
  const isIndexed = type === ColorType.Indexed;
  if (depth === 8 && step === 1 && (isIndexed || type === ColorType.Rgba)) {
    data.set(row, first * channels);
    return;
  }
  const toByte = 255 / (2 ** depth - 1);
  for (let x = 0; x < count; x++) {
    const pixel = first + x * step;
    if (isIndexed) {
      data[pixel] = sampleAt(row, x, depth);
      continue;
    }
    let isClear = true;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels < 3 ? 0 : channel;
      const sample = sampleAt(row, x * channels + source, depth);
      isClear &&= sample === clear[source];
      data[pixel * 4 + channel] = Math.round(sample * toByte);
    }
    const alpha = channels % 2 === 0 ? sampleAt(row, (x + 1) * channels - 1, depth) * toByte : isClear ? 0 : 255;
    data[pixel * 4 + 3] = Math.round(alpha);
  }
}

function colorsOf(rgb: Uint8Array, alphas: Uint8Array): Uint8Array {
  return Uint8Array.from({ length: Math.min(256, Math.floor(rgb.length / 3)) * 4 }, (_, at) =>
    at % 4 === 3 ? (alphas[at >> 2] ?? 255) : (rgb[at - (at >> 2)] ?? 0),
  );
}

function sizeFaultOf(width: number, height: number): string | undefined {
  return width * height > MOST_PIXELS ? `it has more than ${Math.floor(MOST_PIXELS / 1e6)} million pixels` : undefined;
}

/** Why a PNG of this size cannot be read, as far as can be told without the work of decoding it. */
export function quickFaultOf(file: Uint8Array, width: number, height: number): string | undefined {
  return sizeFaultOf(width, height) ?? (chunksOf(file).has('IEND') ? undefined : DAMAGED);
}

/** Reads a PNG file of any colour type and depth. An indexed one stays indexed. A refusal completes "cannot be read:". */
export function decodePng(file: Uint8Array): Result<Raster> {
  if (SIGNATURE.some((byte, at) => file[at] !== byte)) return refuse('it is not a PNG image');
  const chunks = chunksOf(file);
  const chunk = (name: string): Uint8Array => chunks.get(name)?.[0] ?? new Uint8Array();
  const header = chunk('IHDR');
  const [depth = 0, type = 0, , , interlace] = header.subarray(8);
  const layout = LAYOUTS[type];
  if (interlace === undefined || !layout?.depths.includes(depth)) return refuse(DAMAGED);
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const fault = sizeFaultOf(width, height);
  if (fault) return refuse(fault);
  const colors = type === ColorType.Indexed ? colorsOf(chunk('PLTE'), chunk('tRNS')) : undefined;
  if (width * height === 0 || colors?.length === 0) return refuse(DAMAGED);

  const { channels } = layout;
  const clear = Array.from({ length: Math.min(3, chunk('tRNS').length >> 1) }, (_, at) =>
    sampleAt(chunk('tRNS'), at, 16),
  );
  const format = { type, depth, channels, clear };
  const passes = (interlace ? INTERLACED : ONE_PASS).map(([left, top, stepX, stepY]) => {
    const across = Math.ceil((width - left) / stepX);
    const down = across > 0 ? Math.ceil((height - top) / stepY) : 0;
    return { left, top, stepX, stepY, across, down, stride: Math.ceil((across * channels * depth) / 8) };
  });
  const size = passes.reduce((sum, { down, stride }) => sum + down * (stride + 1), 0);
  const rows = inflate(chunks.get('IDAT') ?? [], size);
  if (!rows) return refuse(DAMAGED);

  const data = new Uint8Array(width * height * (colors ? 1 : 4));
  let start = 0;
  for (const { left, top, stepX, stepY, across, down, stride } of passes) {
    let previous: Uint8Array = new Uint8Array(stride);
    for (let y = 0; y < down; y++, start += stride + 1) {
      const [filter = 0, row] = [rows[start], rows.subarray(start + 1, start + 1 + stride)];
      if (filter > 4) return refuse(DAMAGED);
      unfilter(filter, row, previous, Math.ceil((channels * depth) / 8));
      writeRow(row, format, data, (top + y * stepY) * width + left, stepX, across);
      previous = row;
    }
  }
  return accept({ width, height, data, colors });
}

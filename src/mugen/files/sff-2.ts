import { decodePng } from '../../content/png/decode.ts';
import { Binary, DamagedData } from './binary.ts';
import { unpackLz5, unpackRle5, unpackRle8 } from './compression.ts';
import { checkCount, LIMITS } from './limits.ts';
import { inTrueColor, type Palette, paletteOf } from './palette.ts';
import { checkSize, type Sprite, type SpriteFile } from './sprites.ts';

// Version 2 of .sff: a table of sprites and a table of palettes, which point into two blocks of data.

const SPRITE_BYTES = 28;
const PALETTE_BYTES = 16;
/** Compressed data starts with its unpacked length, which the sprite's size makes needless. */
const LENGTH_BYTES = 4;
/** The group of the palettes that players choose between. */
const PLAYER_GROUP = 1;

const Format = { Raw: 0, Rle8: 2, Rle5: 3, Lz5: 4, Png8: 10, Png24: 11, Png32: 12 } as const;

interface Packing {
  readonly format: number;
  /** Bits in a pixel. */
  readonly depth: number;
  readonly width: number;
  readonly height: number;
}

function isTrueColor({ format, depth }: Packing): boolean {
  return format === Format.Png24 || format === Format.Png32 || (format === Format.Raw && depth > 8);
}

function unpackRaw(data: Binary, { depth, width, height }: Packing): Uint8Array {
  const { bytes } = data.part(0, width * height * Math.max(1, depth >> 3), 'its pixels');
  if (depth <= 8 || depth === 32) return bytes;
  if (depth !== 24) throw new DamagedData(`it has ${depth} bits to a pixel`);
  const pixels = new Uint8Array(width * height * 4).fill(255);
  for (let index = 0; index < bytes.length; index++) pixels[index + Math.floor(index / 3)] = bytes[index] ?? 0;
  return pixels;
}

/** An indexed PNG gives only its indexes: its colours are in the table of palettes. */
function unpackPng(png: Binary, packing: Packing): Uint8Array {
  // The size in the table has been held to the limits, and this one has not.
  if (png.bigEndian32(16) !== packing.width || png.bigEndian32(20) !== packing.height)
    throw new DamagedData('its PNG is of another size');
  const raster = decodePng(png.bytes);
  if (!raster.ok) throw new DamagedData('its PNG cannot be read');
  if (isTrueColor(packing)) return inTrueColor(raster.value).data;
  if (!raster.value.colors) throw new DamagedData('its PNG has no palette');
  return raster.value.data;
}

function unpack(data: Binary, packing: Packing): Uint8Array {
  const { format, width, height } = packing;
  const packed = data.bytes.subarray(LENGTH_BYTES);
  switch (format) {
    case Format.Raw:
      return unpackRaw(data, packing);
    case Format.Rle8:
      return unpackRle8(packed, width * height);
    case Format.Rle5:
      return unpackRle5(packed, width * height);
    case Format.Lz5:
      return unpackLz5(packed, width * height);
    case Format.Png8:
    case Format.Png24:
    case Format.Png32:
      return unpackPng(new Binary(packed), packing);
    default:
      throw new DamagedData(`its compression is number ${format}, which MUGEN does not have`);
  }
}

function readPalettes(data: Binary, file: string): { all: Palette[]; players: Map<number, Palette> } {
  const count = data.uint32(48);
  checkCount(file, count, LIMITS.sprites, 'palettes');
  const all: Palette[] = [];
  const players = new Map<number, Palette>();
  for (let index = 0; index < count; index++) {
    const row = data.part(data.uint32(44) + index * PALETTE_BYTES, PALETTE_BYTES, 'its table of palettes');
    const [group, number] = [row.uint16(0), row.uint16(2)];
    const colors = data.part(data.uint32(52) + row.uint32(8), row.uint32(12), `palette ${group},${number}`).bytes;
    // Version 2.00 leaves the fourth byte of a colour unused, and so do some tools that write 2.01.
    const hasAlpha = data.uint8(13) > 0 && colors.subarray(0, 1024).some((byte, at) => at % 4 === 3 && byte > 0);
    const palette = (colors.length === 0 ? all[row.uint16(6)] : undefined) ?? paletteOf(colors, 4, hasAlpha);
    all.push(palette);
    if (group === PLAYER_GROUP && !players.has(number)) players.set(number, palette);
  }
  return { all, players };
}

export function readSff2(data: Binary, file: string): SpriteFile {
  const count = data.uint32(40);
  checkCount(file, count, LIMITS.sprites, 'sprites');
  const palettes = readPalettes(data, file);
  const recolored = palettes.players.get(1) ?? palettes.all[0];
  const sprites: Sprite[] = [];
  let packedBytes = 0;
  for (let index = 0; index < count; index++) {
    const row = data.part(data.uint32(36) + index * SPRITE_BYTES, SPRITE_BYTES, 'its table of sprites');
    const place = { group: row.uint16(0), number: row.uint16(2), axisX: row.int16(8), axisY: row.int16(10) };
    const name = `sprite ${place.group},${place.number}`;
    const length = row.uint32(20);
    const [width, height] = length === 0 ? [0, 0] : [row.uint16(4), row.uint16(6)];
    checkSize(file, name, width, height);
    const packing = { format: row.uint8(14), depth: row.uint8(15), width, height };
    const block = data.uint32(row.uint16(26) & 1 ? 60 : 52);
    const packed = data.part(length === 0 ? 0 : block + row.uint32(16), length, name);
    packedBytes += length;
    if (packedBytes > LIMITS.binaryBytes) throw new DamagedData('its sprites lie on top of each other');
    const linked = length === 0 ? sprites[row.uint16(12)] : undefined;
    const hasPalette = linked ? linked.palette !== undefined : !isTrueColor(packing);
    const palette = hasPalette ? (palettes.all[row.uint16(24)] ?? recolored) : undefined;
    if (hasPalette && !palette) throw new DamagedData(`${name} needs a palette, and there is none`);
    const image = linked?.image ?? { width, height, unpack: () => unpack(packed, packing) };
    sprites.push({ ...place, image, palette, isRecolored: hasPalette && palette === recolored });
  }
  return { sprites, palettes: palettes.players };
}

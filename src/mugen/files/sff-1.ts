import { type Binary, DamagedData } from './binary.ts';
import { unpackPcx } from './compression.ts';
import { checkCount, LIMITS } from './limits.ts';
import { COLORS, type Palette, paletteOf } from './palette.ts';
import { checkSize, type Sprite, type SpriteFile, type SpriteImage } from './sprites.ts';

// Version 1 of .sff: a chain of sprites, each a short heading and then a PCX picture.

const HEADING_BYTES = 32;
const PCX_HEADER_BYTES = 128;
const PALETTE_BYTES = COLORS * 3;
const PORTRAITS = 9000;

type BareSprite = Omit<Sprite, 'isRecolored'>;

function readPcx(pcx: Binary, file: string, name: string): SpriteImage {
  const header = pcx.part(0, PCX_HEADER_BYTES, name);
  const width = Math.max(0, header.uint16(8) - header.uint16(4) + 1);
  const height = Math.max(0, header.uint16(10) - header.uint16(6) + 1);
  checkSize(file, name, width, height);
  return {
    width,
    height,
    unpack() {
      if (header.uint8(3) !== 8 || header.uint8(65) > 1) throw new DamagedData('it is not a PCX of 256 colours');
      // Rows are padded, usually to an even length.
      const stride = header.uint16(66);
      if (stride < width || stride > width + COLORS) throw new DamagedData('its rows are not as long as it is wide');
      const packed = pcx.bytes.subarray(PCX_HEADER_BYTES);
      const isCompressed = header.uint8(2) === 1;
      const rows = isCompressed
        ? unpackPcx(packed, stride * height)
        : pcx.part(PCX_HEADER_BYTES, stride * height, 'its pixels').bytes;
      const pixels = new Uint8Array(width * height);
      for (let y = 0; y < height; y++) pixels.set(rows.subarray(y * stride, y * stride + width), y * width);
      return pixels;
    },
  };
}

function isSprite(sprite: BareSprite, group: number, number: number): boolean {
  return sprite.group === group && sprite.number === number;
}

/**
 * The palettes that the player's colours replace: those of the file's first sprite and of the standing sprite, and that
 * of the small portrait if the body uses it too.
 */
function recoloredPalettes(sprites: readonly BareSprite[]): Set<Palette | undefined> {
  const face = sprites.find((sprite) => isSprite(sprite, PORTRAITS, 0));
  const likeFace = face && sprites.find(({ group, palette }) => group !== PORTRAITS && palette === face.palette);
  const standing = sprites.find((sprite) => isSprite(sprite, 0, 0));
  return new Set([sprites[0], standing, likeFace].flatMap((sprite) => (sprite?.palette ? [sprite.palette] : [])));
}

export function readSff1(data: Binary, file: string): SpriteFile {
  const count = data.uint32(20);
  checkCount(file, count, LIMITS.sprites, 'sprites');
  const sprites: BareSprite[] = [];
  // The large portrait keeps a palette of its own, even when the sprites after it say that they share it.
  const owners = new Set<BareSprite>();
  let previous: Palette | undefined;
  let offset = data.uint32(24);
  while (sprites.length < count) {
    const heading = data.part(offset, HEADING_BYTES, `sprite ${sprites.length + 1} of ${count}`);
    const [next, length] = [heading.uint32(0), heading.uint32(4)];
    const place = {
      axisX: heading.int16(8),
      axisY: heading.int16(10),
      group: heading.uint16(12),
      number: heading.uint16(14),
    };
    const name = `sprite ${place.group},${place.number}`;
    const start = offset + HEADING_BYTES;
    if (length === 0) {
      const linked = sprites[heading.uint16(16)];
      const blank = { width: 0, height: 0, unpack: () => new Uint8Array() };
      sprites.push({ ...place, image: linked?.image ?? blank, palette: linked?.palette ?? previous });
    } else {
      // Some tools write a wrong length, so MUGEN goes by where the next sprite starts.
      const pcx = data.part(start, next > start && sprites.length < count - 1 ? next - start : length, name);
      const sharesPalette = heading.uint8(18) !== 0;
      if (!previous || !sharesPalette) previous = paletteOf(pcx.bytes.subarray(-PALETTE_BYTES), 3);
      const sprite = { ...place, image: readPcx(pcx, file, name), palette: previous };
      sprites.push(sprite);
      if (!sharesPalette) owners.add(sprite);
    }
    if (next < start && sprites.length < count) throw new DamagedData(`${name} does not lead on to the next`);
    offset = next;
  }
  const recolored = recoloredPalettes(sprites);
  const isRecolored = (sprite: BareSprite): boolean =>
    recolored.has(sprite.palette) && !(isSprite(sprite, PORTRAITS, 1) && owners.has(sprite));
  return { sprites: sprites.map((sprite) => ({ ...sprite, isRecolored: isRecolored(sprite) })), palettes: new Map() };
}

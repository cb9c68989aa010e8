import { ImportRefusal, LIMITS, MEGABYTE, megabytes } from '../files/limits.ts';
import type { Sprite } from '../files/sprites.ts';
import { FACE, isVictimGroup, PORTRAIT } from './sprite-names.ts';

/** The most that the spare sheets take up unpacked, so that they never make an import slow. */
const SPARE_BYTES = 48 * MEGABYTE;

export interface SpriteSets {
  /** For the sheets that the game loads. */
  readonly used: readonly Sprite[];
  /** For the sheets that are kept for the author. */
  readonly spare: readonly Sprite[];
  readonly leftOut: readonly Sprite[];
  /** How much of the work of packing is for `used`, from 0 to 1. */
  readonly usedShare: number;
}

/** What a sprite takes up once it is on a sheet. */
function sheetBytes({ image, isRecolored }: Sprite): number {
  return image.width * image.height * (isRecolored ? 1 : 4);
}

/** Decides where the sprites of the .sff `file` go. `shown` names those that the animations show. */
export function sortSprites(
  file: string,
  sprites: ReadonlyMap<string, Sprite>,
  shown: ReadonlySet<string>,
): SpriteSets {
  const used: Sprite[] = [];
  const others: Sprite[] = [];
  for (const [name, sprite] of sprites) {
    const isUsed = shown.has(name) || name === FACE || name === PORTRAIT || isVictimGroup(sprite.group);
    (isUsed ? used : others).push(sprite);
  }
  const usedBytes = used.reduce((sum, sprite) => sum + sheetBytes(sprite), 0);
  if (usedBytes > LIMITS.pixelBytes)
    throw new ImportRefusal(
      `The sprites of ${file} unpack to ${megabytes(usedBytes)}, and the limit is ${megabytes(LIMITS.pixelBytes)}.`,
    );

  const spare: Sprite[] = [];
  let spareBytes = 0;
  for (const sprite of others.sort((one, two) => sheetBytes(one) - sheetBytes(two))) {
    if (spareBytes + sheetBytes(sprite) > SPARE_BYTES) break;
    spareBytes += sheetBytes(sprite);
    spare.push(sprite);
  }
  return { used, spare, leftOut: others.slice(spare.length), usedShare: usedBytes / (usedBytes + spareBytes || 1) };
}

import { Binary, DamagedData, refuseIfDamaged } from './binary.ts';
import { readSff1 } from './sff-1.ts';
import { readSff2 } from './sff-2.ts';
import type { SpriteFile } from './sprites.ts';

/** Reads the tables of an .sff, and leaves each picture to be unpacked when it is wanted. */
export function readSff(bytes: Uint8Array, file: string): SpriteFile {
  return refuseIfDamaged(file, () => {
    const data = new Binary(bytes);
    if (!data.hasText(0, 'ElecbyteSpr')) throw new DamagedData('it does not start as a sprite file does');
    const version = data.uint8(15);
    if (version === 1) return readSff1(data, file);
    if (version === 2) return readSff2(data, file);
    throw new DamagedData(`it says that it is of version ${version}, and there are only versions 1 and 2`);
  });
}

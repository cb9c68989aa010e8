import { COLORS, type Palette, paletteOf } from './palette.ts';

/** An .act file lists its colours from the last to the first. Undefined if it is too short to be one. */
export function readAct(bytes: Uint8Array): Palette | undefined {
  if (bytes.length < COLORS * 3) return undefined;
  const colors = new Uint8Array(COLORS * 3);
  for (let index = 0; index < COLORS; index++)
    colors.set(bytes.subarray(index * 3, index * 3 + 3), (COLORS - 1 - index) * 3);
  return paletteOf(colors, 3);
}

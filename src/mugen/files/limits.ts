export const MEGABYTE = 1_000_000;

/** The most that an import reads. docs/mugen.md states these. */
export const LIMITS = {
  /** Files in the folder or the zip, whether or not the character uses them. */
  files: 5000,
  zipBytes: 200 * MEGABYTE,
  binaryBytes: 200 * MEGABYTE,
  textBytes: 8 * MEGABYTE,
  /** All the files that are read. */
  totalBytes: 300 * MEGABYTE,
  sprites: 30_000,
  spriteSide: 4096,
  /** The sprites that the animations use, at one byte a pixel with a palette and four without. */
  pixelBytes: 256 * MEGABYTE,
  /** The most sheets that a look may list. */
  sheets: 64,
  sounds: 5000,
  /** Frames in the .air. */
  frames: 100_000,
  boxesOnFrame: 64,
  skipped: 100_000,
} as const;

/** Why a character cannot be imported at all. It is an expected error, whose message is shown as it is. */
export class ImportRefusal extends Error {}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

export function checkCount(file: string, count: number, limit: number, things: string): void {
  if (count > limit) throw new ImportRefusal(`${file} says that it has ${count} ${things}, and the limit is ${limit}.`);
}

export const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export const ColorType = { Grey: 0, Rgb: 2, Indexed: 3, GreyAlpha: 4, Rgba: 6 } as const;

/** The bytes of a chunk's length, its name and its checksum. */
export const CHUNK_OVERHEAD = 12;

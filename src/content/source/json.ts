import type { z } from 'zod';

/** A JSON file's data. Undefined if there is no file, or it is not JSON of this shape. */
export function parseJson<T>(bytes: Uint8Array | undefined, schema: z.ZodType<T>): T | undefined {
  try {
    return bytes && schema.safeParse(JSON.parse(new TextDecoder().decode(bytes))).data;
  } catch {
    return undefined;
  }
}

import { z } from 'zod';
import { COMPILED_FOLDER } from '../file-names.ts';
import { digestOf } from '../source/digest.ts';

/** A `Summary`, with the stored name of its result. */
const itemSchema = z.object({
  stored: z.string(),
  /** The `shortDigestOf` its main file, which is where a name and an order are written. */
  main: z.string(),
  name: z.string(),
  order: z.number().optional(),
  palettes: z.number().optional(),
  boss: z.boolean().optional(),
  stage: z.string().optional(),
});

export const compiledIndexSchema = z.object({
  /** Stands for the code that compiled the site. */
  compiler: z.string(),
  /** The small results that the title needs, packed, by their stored names. */
  settings: z.record(z.string(), z.string()),
  /** Each fighter and stage that has a result in the folder, by the path of its main file. */
  items: z.record(z.string(), itemSchema),
});

export type CompiledIndex = z.infer<typeof compiledIndexSchema>;

/** Short, since the index has one for every fighter and stage, and every visit downloads it. */
export function shortDigestOf(bytes: Uint8Array | undefined): string {
  return bytes ? digestOf(bytes).slice(0, 10) : '';
}

export function resultPath(name: string): string {
  return `${COMPILED_FOLDER}/${name}.txt`;
}

/** The picture of a fighter's face. */
export function facePath(name: string): string {
  return `${COMPILED_FOLDER}/${name}.svg`;
}

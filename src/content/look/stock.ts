import { z } from 'zod';
import { decode } from '../source/decode.ts';
import { type Loading, readFile } from '../source/read.ts';
import { merge } from '../source/source-map.ts';
import { type LookData, lookFields } from './schema.ts';

const FILES = ['look', 'states', 'moves'];
const stockSchema = z.strictObject(lookFields);

/** Every character needs the same files, so each is parsed again only when its text has changed. */
const parsed = new Map<string, { readonly text: string; readonly data: LookData }>();

async function readStock(loading: Loading, path: string): Promise<LookData | undefined> {
  const bytes = await loading.files.read(path);
  const text = bytes ? decode(bytes) : '';
  const known = parsed.get(path);
  if (known?.text === text) return known.data;
  const errors = loading.report.errors;
  const data = await readFile(loading, path, stockSchema);
  if (data && loading.report.errors === errors) parsed.set(path, { text, data });
  return data;
}

/** The look, poses and animations that every character starts from. */
export async function loadStock(loading: Loading, dataFolder: string): Promise<LookData | undefined> {
  const files = await Promise.all(FILES.map((name) => readStock(loading, `${dataFolder}/stock/${name}.yaml`)));
  return files.every((file) => file !== undefined) ? files.reduce((a, b) => merge(a, b)) : undefined;
}

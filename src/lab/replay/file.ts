import { utf8ToBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { fingerprintOf } from './content.ts';
import { damageOf, entrancesSchema, type Recording, type Replay, readRecording } from './format.ts';
import { fromBase64, pack, toBase64, tooLarge, unpack } from './packing.ts';

/** In bytes, both as it is stored and unpacked. */
export const LARGEST_FILE = 32_000_000;
const EXTENSION = '.replay';
const MOST_FILES = 4096;

const storedSchema = z.union([
  z.object({ path: z.string(), text: z.string() }),
  z.object({ path: z.string(), base64: z.string() }),
]);
const fileSchema = z.object({
  content: entrancesSchema.extend({
    files: z.array(storedSchema).max(MOST_FILES).describe('Each as UTF-8 text if it is that, or else in base64.'),
  }),
});

function store([path, bytes]: [string, Uint8Array]): z.infer<typeof storedSchema> {
  try {
    return { path, text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return { path, base64: toBase64(bytes) };
  }
}

function fetchOut(stored: z.infer<typeof storedSchema>): Uint8Array | undefined {
  try {
    return 'text' in stored ? utf8ToBytes(stored.text) : fromBase64(stored.base64);
  } catch {
    return undefined;
  }
}

/** The bytes of a replay file, or why no file that could be read again can be written. */
export function writeFile({ recording, content }: Replay): Uint8Array<ArrayBuffer> | string {
  if (content.files.size > MOST_FILES) return `its fighters are made of more than ${MOST_FILES} files`;
  const files = [...content.files].sort(([a], [b]) => (a < b ? -1 : 1)).map(store);
  const json = utf8ToBytes(JSON.stringify({ ...recording, content: { ...content, files } }));
  return json.length > LARGEST_FILE ? tooLarge(LARGEST_FILE) : pack(json);
}

/** The replay in a file, or why it is refused. */
export function readFile(bytes: Uint8Array): Replay | string {
  const unpacked = unpack(bytes, LARGEST_FILE);
  if (typeof unpacked === 'string') return unpacked;
  const recording = readRecording(unpacked.data);
  if (typeof recording === 'string') return recording;
  const { data, error } = fileSchema.safeParse(unpacked.data);
  if (!data) return damageOf(error);

  const files = new Map<string, Uint8Array>();
  for (const stored of data.content.files) {
    const held = fetchOut(stored);
    if (!held) return `its copy of ${stored.path.slice(0, 80)} is damaged`;
    files.set(stored.path, held);
  }
  const content = { ...data.content, files };
  if (fingerprintOf(content) === recording.fingerprint) return { recording, content };
  return 'it is damaged: its fighters and rules are not those it was recorded with';
}

/** Such as `kaiya-vs-pim-2026-03-01-1830.replay`, with the time in UTC. */
export function fileNameOf({ players, played_at }: Recording): string {
  const names = players.map(({ id }) => id.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40));
  return `${names.join('-vs-')}-${played_at.slice(0, 16).replace('T', '-').replace(':', '')}${EXTENSION}`;
}

import { utf8ToBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { fingerprintOf } from './content.ts';
import { damageOf, entrancesSchema, type Recording, type Replay, readRecording } from './format.ts';
import { pack, tooLarge, unpack } from './packing.ts';
import { MOST_FILES, restoreFiles, storedFilesSchema, storeFiles } from './stored-files.ts';

/** In bytes, both as it is stored and unpacked. */
export const LARGEST_FILE = 32_000_000;
const EXTENSION = '.replay';

const fileSchema = z.object({ content: entrancesSchema.extend({ files: storedFilesSchema }) });

/** The bytes of a replay file, or why no file that could be read again can be written. */
export function writeFile({ recording, content }: Replay): Uint8Array<ArrayBuffer> | string {
  if (content.files.size > MOST_FILES) return `its fighters are made of more than ${MOST_FILES} files`;
  const files = storeFiles(content.files);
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

  const files = restoreFiles(data.content.files);
  if (typeof files === 'string') return files;
  const content = { ...data.content, files };
  if (fingerprintOf(content) === recording.fingerprint) return { recording, content };
  return 'it is damaged: its fighters and rules are not those it was recorded with';
}

/** Such as `kaiya-vs-pim-2026-03-01-1830.replay`, with the time in UTC. */
export function fileNameOf({ players, played_at }: Recording): string {
  const names = players.map(({ id }) => id.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40));
  return `${names.join('-vs-')}-${played_at.slice(0, 16).replace('T', '-').replace(':', '')}${EXTENSION}`;
}

import { utf8ToBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { accept, type Result, refuse } from '../../util/result.ts';
import { describeSchemaError, entryPathsSchema, type Recording, type Replay, readRecording } from './format.ts';
import { fingerprintOf } from './match-files.ts';
import { pack, tooLarge, unpack } from './packing.ts';
import { MAX_FILES, restoreFiles, storedFilesSchema, storeFiles } from './stored-files.ts';

/** Size limit of a replay file in bytes, both compressed and unpacked. */
export const LARGEST_FILE = 32_000_000;
const EXTENSION = '.replay';

const fileSchema = z.object({ content: entryPathsSchema.extend({ files: storedFilesSchema }) });

/** The bytes of a replay file. Refuses a replay too large to be read back. */
export function encodeReplayFile({ recording, content }: Replay): Result<Uint8Array<ArrayBuffer>> {
  if (content.files.size > MAX_FILES) return refuse(`its fighters are made of more than ${MAX_FILES} files`);
  const files = storeFiles(content.files);
  const json = utf8ToBytes(JSON.stringify({ ...recording, content: { ...content, files } }));
  return json.length > LARGEST_FILE ? refuse(tooLarge(LARGEST_FILE)) : accept(pack(json));
}

/** The replay in a file, or why it is refused. */
export function decodeReplayFile(bytes: Uint8Array): Result<Replay> {
  const unpacked = unpack(bytes, LARGEST_FILE);
  if (!unpacked.ok) return unpacked;
  const parsed = readRecording(unpacked.value);
  if (!parsed.ok) return parsed;
  const recording = parsed.value;
  const { data, error } = fileSchema.safeParse(unpacked.value);
  if (!data) return refuse(describeSchemaError(error));

  const files = restoreFiles(data.content.files);
  if (!files.ok) return files;
  const content = { ...data.content, files: files.value };
  if (fingerprintOf(content) === recording.fingerprint) return accept({ recording, content });
  return refuse('it is damaged: its fighters and rules are not those it was recorded with');
}

/** Such as `kaiya-vs-pim-2026-03-01-1830.replay`, with the time in UTC. */
export function fileNameOf({ players, played_at }: Recording): string {
  const names = players.map(({ id }) => id.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40));
  return `${names.join('-vs-')}-${played_at.slice(0, 16).replace('T', '-').replace(':', '')}${EXTENSION}`;
}

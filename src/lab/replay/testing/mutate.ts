import { utf8ToBytes } from '@noble/hashes/utils.js';
import type { Result } from '../../../util/result.ts';
import { SeededRandom } from '../../seeded-random.ts';
import { mutated } from '../../testing/mutate.ts';
import { decodeReplayFile, encodeReplayFile, LARGEST_FILE } from '../file.ts';
import { fingerprintOf } from '../match-files.ts';
import { pack, unpack } from '../packing.ts';
import { loadAndVerify } from '../verified-replay.ts';

const NUMBERS = [0, 1, -1, 2, 0.5, 511, 512, 2 ** 31 - 1, -(2 ** 31), 2 ** 53, 1e308];
const ODDITIES = [...NUMBERS, null, undefined, true, '', '..', '__proto__', 'x'.repeat(5000), [], [[]], {}];

function mutateBytes(bytes: Uint8Array, random: SeededRandom): Uint8Array {
  const spot = random.below(bytes.length || 1);
  const [head, tail] = [bytes.subarray(0, spot), bytes.subarray(spot)];
  const way = random.below(4);
  if (way === 0) return head;
  if (way === 1) return Uint8Array.from([...head, ...tail.subarray(1 + random.below(16))]);
  if (way === 2) return Uint8Array.from([...head, ...tail.subarray(0, 1 + random.below(16)), ...tail]);
  return Uint8Array.from(bytes, (byte, index) => (index === spot ? byte ^ (1 << random.below(8)) : byte));
}

/** Changes one value, most often a deep one, and most often to another of its type. */
function mutateValue(value: unknown, random: SeededRandom): unknown {
  if (typeof value === 'number' && random.percent(40)) return value + 1;
  if (typeof value === 'string' && random.percent(40)) return `${value}x`;
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  const key = random.pick(entries)?.[0];
  if (key === undefined || random.percent(3)) {
    return random.pick<unknown>(typeof value === 'number' && random.percent(75) ? NUMBERS : ODDITIES);
  }
  const changed = entries.map(([name, held]) => [name, name === key ? mutateValue(held, random) : held] as const);
  return Array.isArray(value) ? changed.map(([, held]) => held) : Object.fromEntries(changed);
}

/** Changes or drops one of the files inside, with the fingerprint made to agree, so that the loader meets it. */
function mutateContent(file: Uint8Array, random: SeededRandom): Result<Uint8Array> {
  const replay = decodeReplayFile(file);
  if (!replay.ok) return replay;
  const files = new Map(replay.value.content.files);
  const [path, bytes] = random.pick([...files]) ?? ['', file];
  if (random.percent(10)) files.delete(path);
  else files.set(path, utf8ToBytes(mutated(new TextDecoder().decode(bytes), random.below(2 ** 30))));
  const content = { ...replay.value.content, files };
  return encodeReplayFile({ recording: { ...replay.value.recording, fingerprint: fingerprintOf(content) }, content });
}

/** A replay file with one seeded change, at any depth: its gzip, its JSON text, a value, or a file that it holds. */
export function mutateReplay(file: Uint8Array, seed: number): Uint8Array {
  const random = new SeededRandom(seed);
  const depth = random.below(8);
  const unpacked = unpack(file, LARGEST_FILE);
  if (depth === 0 || !unpacked.ok) return mutateBytes(file, random);
  if (depth === 1) return pack(mutateBytes(utf8ToBytes(JSON.stringify(unpacked.value)), random));
  if (depth < 5) return utf8ToBytes(JSON.stringify(mutateValue(unpacked.value, random)) ?? '');
  const changed = mutateContent(file, random);
  return changed.ok ? changed.value : mutateBytes(file, random);
}

/** Opens a file as the page does. Anything thrown is a bug: a replay plays, stops short with a reason, or is refused. */
export async function outcomeOf(file: Uint8Array): Promise<{ kind: 'plays' | 'stops' | 'refused'; reason?: string }> {
  const replay = decodeReplayFile(file);
  const opened = replay.ok ? await loadAndVerify(replay.value) : replay;
  if (!opened.ok) return { kind: 'refused', reason: opened.reason };
  const { failure } = opened.value.verified;
  return failure ? { kind: 'stops', reason: failure } : { kind: 'plays' };
}

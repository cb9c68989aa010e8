import { zipSync } from 'fflate';
import { readAct } from '../files/act.ts';
import { DamagedData } from '../files/binary.ts';
import { ImportRefusal } from '../files/limits.ts';
import { readSff } from '../files/sff.ts';
import { readSnd, writeWav } from '../files/snd.ts';
import { openZip } from '../files/zip.ts';
import { bytesOf, importFiles, PALETTES, sourcesOf, spriteOf, tinFiles } from './character.ts';
import { COMPRESSIONS, wavOf, writeAct, writeSff1, writeSff2, writeSnd } from './writers.ts';

/** Gives whole numbers below a limit. */
function diceOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

const EDGES = [0, 1, 0x7f, 0x80, 0xff, 0x200, 0xfff, 0x1001, 0x7fff, 0x8000, 0xffff, 0x7fffffff, 0xffffffff];

/** Damages a file by seed. Half of the changes go near its start, where its counts and tables are. */
export function mutate(original, seed) {
  const roll = diceOf(seed);
  let bytes = Uint8Array.from(original);
  for (let changes = 1 + roll(4); changes > 0 && bytes.length > 4; changes--) {
    const at = [roll(68), 512 + roll(256), roll(bytes.length), roll(bytes.length)][roll(4)] % (bytes.length - 4);
    const view = new DataView(bytes.buffer);
    const kind = roll(12);
    if (kind === 0) bytes = bytes.slice(0, at);
    else if (kind === 1) bytes.copyWithin(at, roll(bytes.length), bytes.length - roll(bytes.length));
    else if (kind < 4) view.setUint32(at & ~1, EDGES[roll(EDGES.length)], true);
    else if (kind < 7) view.setUint16(at & ~1, EDGES[roll(EDGES.length)], true);
    else bytes[at] = roll(256);
  }
  return bytes;
}

function unpackAll(bytes) {
  let outcome = 'read';
  for (const { image, palette } of readSff(bytes, 'a.sff').sprites) {
    try {
      if (image.unpack().length !== image.width * image.height * (palette ? 1 : 4))
        throw new Error('a sprite has the wrong number of pixels');
    } catch (error) {
      if (!(error instanceof DamagedData)) throw error;
      outcome = 'skipped';
    }
  }
  return outcome;
}

function readSounds(bytes) {
  const wavs = readSnd(bytes, 'a.snd').map(({ wav }) => wav && writeWav(wav));
  return wavs.includes(undefined) ? 'skipped' : 'read';
}

async function unzipAll(bytes) {
  const files = await openZip(sourcesOf({ 'a.zip': bytes })[0]);
  for (const file of files) if (file.size < 1e6) await file.read();
  return 'read';
}

const small = (number, more) => ({ ...spriteOf(0, number, 13, 16), ...more });
const link = { group: 1, number: 0, axis: [0, 0], link: 1 };
const palettes = Object.values(PALETTES);
const everyCompression = Object.keys(COMPRESSIONS).map((compression, number) => small(number, { compression }));

/** For each kind of file, a small sound one and a function that reads all of it. */
export const READERS = {
  'an .sff of version 1': [writeSff1([small(0), small(1), link, small(2, { palette: 1 })], palettes), unpackAll],
  'an .sff of version 2': [writeSff2([...everyCompression, link], palettes.slice(0, 1)), unpackAll],
  'an .snd': [writeSnd([0, 1].map((number) => ({ group: 0, number, wav: wavOf(8) }))), readSounds],
  'an .act': [writeAct(PALETTES.tin), (bytes) => (readAct(bytes) ? 'read' : 'skipped')],
  'a zip': [
    zipSync(
      { 'a/a.def': bytesOf(tinFiles()['tin.def']), 'a/a.wav': [wavOf(8), { level: 0 }] },
      { mtime: '2020-01-01' },
    ),
    unzipAll,
  ],
};

/** Counts the outcomes of `attempt` over some seeds. Any error but a refusal is thrown, with its seed. */
export async function tally(seeds, attempt) {
  const counts = { read: 0, skipped: 0, refused: 0 };
  for (let seed = 0; seed < seeds; seed++) {
    try {
      counts[await attempt(seed)]++;
    } catch (cause) {
      if (!(cause instanceof ImportRefusal)) throw new Error(`seed ${seed}: ${cause}`, { cause });
      // Damage must never get as far as the loader.
      if (cause.message.includes('does not load')) throw new Error(`seed ${seed}: ${cause.message}`);
      counts.refused++;
    }
  }
  return counts;
}

/** Imports Tin with one of its files damaged. */
export async function importMutated(seed) {
  const files = tinFiles(1 + (seed % 2));
  const path = Object.keys(files)[(seed >> 1) % Object.keys(files).length];
  await importFiles({ ...files, [path]: mutate(bytesOf(files[path]), seed) });
  return 'read';
}

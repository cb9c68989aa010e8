import { Binary, DamagedData, joinBytes, refuseIfDamaged } from './binary.ts';
import { checkCount, LIMITS } from './limits.ts';

const HEADING_BYTES = 16;
/** Whole numbers, floating point, A-law, µ-law and the extensible form: what browsers decode. */
const PLAYABLE_FORMATS = [1, 3, 6, 7, 0xfffe];

export interface Sound {
  readonly group: number;
  readonly number: number;
  /** Undefined if it is not a WAV that browsers can play. */
  readonly wav: Wav | undefined;
}

/** The two chunks of a WAV file that matter. */
export interface Wav {
  readonly format: Uint8Array;
  readonly samples: Uint8Array;
}

/** Old tools write lengths that are a few bytes out, so a chunk may end with the file. */
function readWav(data: Binary): Wav | undefined {
  if (!data.hasText(0, 'RIFF') || !data.hasText(8, 'WAVE')) return undefined;
  let format: Uint8Array | undefined;
  for (let offset = 12; offset + 8 <= data.bytes.length; ) {
    const length = data.uint32(offset + 4);
    const body = data.bytes.subarray(offset + 8, offset + 8 + length);
    if (data.hasText(offset, 'data')) return format && body.length > 0 ? { format, samples: body } : undefined;
    if (data.hasText(offset, 'fmt ') && body.length >= 16 && PLAYABLE_FORMATS.includes(data.uint16(offset + 8)))
      format = body;
    offset += 8 + length + (length % 2);
  }
  return undefined;
}

function chunk(name: string, body: Uint8Array): Uint8Array {
  const length = new Uint8Array(4);
  new DataView(length.buffer).setUint32(0, body.length, true);
  return joinBytes([new TextEncoder().encode(name), length, body, new Uint8Array(body.length % 2)]);
}

export function writeWav({ format, samples }: Wav): Uint8Array {
  return chunk('RIFF', joinBytes([new TextEncoder().encode('WAVE'), chunk('fmt ', format), chunk('data', samples)]));
}

/** An .snd is a chain of sounds, each a short heading and then a WAV file. */
export function readSnd(bytes: Uint8Array, file: string): Sound[] {
  return refuseIfDamaged(file, () => {
    const data = new Binary(bytes);
    if (!data.hasText(0, 'ElecbyteSnd')) throw new DamagedData('it does not start as a sound file does');
    const count = data.uint32(16);
    checkCount(file, count, LIMITS.sounds, 'sounds');
    const sounds: Sound[] = [];
    for (let offset = data.uint32(20); sounds.length < count; ) {
      const heading = data.part(offset, HEADING_BYTES, `sound ${sounds.length + 1} of ${count}`);
      const [next, group, number] = [heading.uint32(0), heading.int32(8), heading.int32(12)];
      const name = `sound ${group},${number}`;
      const wav = data.part(offset + HEADING_BYTES, heading.uint32(4), name);
      sounds.push({ group, number, wav: readWav(wav) });
      if (next < offset + HEADING_BYTES + wav.bytes.length && sounds.length < count)
        throw new DamagedData(`${name} does not lead on to the next`);
      offset = next;
    }
    return sounds;
  });
}

import type { Stereo } from './signal.ts';

const HEADER = 44;
const FRAME = 4;

/** A 16-bit stereo WAV file. */
export function encodeWav([left, right]: Stereo, rate: number): Uint8Array<ArrayBuffer> {
  const size = left.length * FRAME;
  const file = new Uint8Array(HEADER + size);
  const view = new DataView(file.buffer);
  const text = new TextEncoder();
  file.set(text.encode('RIFF'), 0);
  view.setUint32(4, file.length - 8, true);
  file.set(text.encode('WAVEfmt '), 8);
  view.setUint32(16, 16, true); // the format chunk's size
  view.setUint16(20, 1, true); // plain PCM
  view.setUint16(22, 2, true); // channels
  view.setUint32(24, rate, true);
  view.setUint32(28, rate * FRAME, true);
  view.setUint16(32, FRAME, true);
  view.setUint16(34, 16, true); // bits in a sample
  file.set(text.encode('data'), 36);
  view.setUint32(40, size, true);
  for (let index = 0; index < left.length; index++) {
    view.setInt16(HEADER + index * FRAME, Math.round((left[index] as number) * 0x7fff), true);
    view.setInt16(HEADER + index * FRAME + 2, Math.round((right[index] as number) * 0x7fff), true);
  }
  return file;
}

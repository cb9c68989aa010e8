import { DamagedData } from './binary.ts';

// The compressions of sprites that have a palette. Each gives one byte for each pixel.

/** Compressed bytes going in, and pixels coming out. Whatever runs past the last pixel is dropped. */
class Unpacking {
  readonly pixels: Uint8Array;
  private readonly packed: Uint8Array;
  private read = 0;
  private written = 0;

  constructor(packed: Uint8Array, length: number) {
    this.packed = packed;
    this.pixels = new Uint8Array(length);
  }

  get isFull(): boolean {
    return this.written >= this.pixels.length;
  }

  next(): number {
    const byte = this.packed[this.read++];
    if (byte === undefined) throw new DamagedData('its pixels stop short');
    return byte;
  }

  run(length: number, color: number): void {
    const end = Math.min(this.written + length, this.pixels.length);
    while (this.written < end) this.pixels[this.written++] = color;
  }

  /** Repeats earlier pixels. The copy may overlap what it writes. */
  copy(length: number, distance: number): void {
    if (distance > this.written) throw new DamagedData('it copies pixels from before its start');
    for (let count = 0; count < length; count++) this.run(1, this.pixels[this.written - distance] ?? 0);
  }
}

/** A byte whose top two bits are `mark` holds the length of a run of the next byte. Any other is a pixel. */
function unpackRuns(packed: Uint8Array, length: number, mark: number): Uint8Array {
  const data = new Unpacking(packed, length);
  while (!data.isFull) {
    const byte = data.next();
    if ((byte & 0xc0) === mark) data.run(byte & 0x3f, data.next());
    else data.run(1, byte);
  }
  return data.pixels;
}

export function unpackPcx(packed: Uint8Array, length: number): Uint8Array {
  return unpackRuns(packed, length, 0xc0);
}

export function unpackRle8(packed: Uint8Array, length: number): Uint8Array {
  return unpackRuns(packed, length, 0x40);
}

/** A packet is one long run, and then up to 127 short runs of a byte each. */
export function unpackRle5(packed: Uint8Array, length: number): Uint8Array {
  const data = new Unpacking(packed, length);
  while (!data.isFull) {
    const longRun = data.next() + 1;
    const shortRuns = data.next();
    data.run(longRun, shortRuns & 0x80 ? data.next() : 0);
    for (let count = 0; count < (shortRuns & 0x7f) && !data.isFull; count++) {
      const byte = data.next();
      data.run((byte >> 5) + 1, byte & 0x1f);
    }
  }
  return data.pixels;
}

/** Each bit of a control byte says whether one of the next eight packets is a copy or a run. */
export function unpackLz5(packed: Uint8Array, length: number): Uint8Array {
  const data = new Unpacking(packed, length);
  // Every fourth short copy has no byte for its distance, which is made of the top two bits of all four.
  let spareBits = 0;
  let shortCopies = 0;
  while (!data.isFull) {
    const control = data.next();
    for (let packet = 0; packet < 8 && !data.isFull; packet++) {
      const byte = data.next();
      if (!(control & (1 << packet))) data.run(byte >> 5 || data.next() + 8, byte & 0x1f);
      else if ((byte & 0x3f) === 0) {
        const distance = ((byte << 2) | data.next()) + 1;
        data.copy(data.next() + 3, distance);
      } else {
        spareBits = ((spareBits << 2) | (byte >> 6)) & 0xff;
        data.copy((byte & 0x3f) + 1, (++shortCopies % 4 === 0 ? spareBits : data.next()) + 1);
      }
    }
  }
  return data.pixels;
}

import { ImportRefusal } from './limits.ts';

/** Bytes that are not what their format says. The message is a clause about them, such as "it stops short". */
export class DamagedData extends Error {}

/** Runs a reader, and refuses the import if the file is damaged. */
export function refuseIfDamaged<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof DamagedData ? new ImportRefusal(`${file} is damaged: ${error.message}.`) : error;
  }
}

/** Reads numbers at given offsets, little-endian unless it says otherwise, and never outside its bytes. */
export class Binary {
  readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** `what` names the part, for the error. */
  part(offset: number, length: number, what: string): Binary {
    if (offset < 0 || length < 0 || offset + length > this.bytes.length)
      throw new DamagedData(`it stops before the end of ${what}`);
    return new Binary(this.bytes.subarray(offset, offset + length));
  }

  hasText(offset: number, text: string): boolean {
    return [...text].every((letter, index) => this.bytes[offset + index] === letter.charCodeAt(0));
  }

  uint8(offset: number): number {
    return this.view.getUint8(this.inside(offset, 1));
  }

  uint16(offset: number): number {
    return this.view.getUint16(this.inside(offset, 2), true);
  }

  int16(offset: number): number {
    return this.view.getInt16(this.inside(offset, 2), true);
  }

  uint32(offset: number): number {
    return this.view.getUint32(this.inside(offset, 4), true);
  }

  int32(offset: number): number {
    return this.view.getInt32(this.inside(offset, 4), true);
  }

  bigEndian32(offset: number): number {
    return this.view.getUint32(this.inside(offset, 4));
  }

  private inside(offset: number, length: number): number {
    if (offset < 0 || offset + length > this.bytes.length) throw new DamagedData('it stops short');
    return offset;
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

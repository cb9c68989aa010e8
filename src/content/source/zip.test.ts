import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DamagedZip, zipEntries } from './zip.ts';

const text = new TextEncoder().encode('name: Zoë\n'.repeat(9));
const noise = Uint8Array.from({ length: 40 }, (_, index) => (index * 97) % 251);
const ZIP = zipSync({ 'zoë/a.yaml': text, 'b.png': [noise, { level: 0 }], empty: new Uint8Array() });
const contentsOf = (bytes) => [...zipEntries(bytes)].map((entry) => entry.read());

test('packed, stored and empty entries are read, with their names', () => {
  expect([...zipEntries(ZIP)].map(({ name }) => name)).toEqual(['zoë/a.yaml', 'b.png', 'empty']);
  expect(contentsOf(ZIP)).toEqual([text, noise, new Uint8Array()]);
});

test('a zip64 with a comment is read', () => {
  // Written by Python's zipfile, since fflate writes no zip64.
  const bytes = new Uint8Array(
    Buffer.from(
      'UEsDBC0AAAAIAIq6mF3I6gQS//////////8GABQAYS55YW1sAQAQAAsAAAAAAAAADQAAAAAAAADLS8xNtVIIz0xJ5QIAUEsBAi0DLQAAAAgAirqYXcjqBBL//////////wYAFAAAAAAAAAAAAIABAAAAAGEueWFtbAEAEAALAAAAAAAAAA0AAAAAAAAAUEsGBiwAAAAAAAAALQAtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEgAAAAAAAAARQAAAAAAAABQSwYHAAAAAI0AAAAAAAAAAQAAAFBLBQYAAAAAAQABAEgAAABFAAAAAgBoaQ==',
      'base64',
    ),
  );
  expect(contentsOf(bytes).map((content) => new TextDecoder().decode(content))).toEqual(['name: Wide\n']);
});

test('a zip that is cut anywhere is refused, and no changed byte gives other contents', () => {
  const whole = contentsOf(ZIP).map(String);
  for (let at = 0; at < ZIP.length; at++) {
    expect(() => contentsOf(ZIP.subarray(0, at))).toThrow(DamagedZip);
    let contents = [];
    try {
      contents = contentsOf(ZIP.with(at, ZIP[at] ^ 0x55));
    } catch (error) {
      expect(error).toBeInstanceOf(DamagedZip);
    }
    expect(whole).toEqual(expect.arrayContaining(contents.map(String)));
  }
});

test('an entry that holds more than it states is refused', () => {
  const bomb = zipSync({ 'a.png': new Uint8Array(1_000_000) });
  const view = new DataView(bomb.buffer, bomb.byteOffset);
  view.setUint32(view.getUint32(bomb.length - 6, true) + 24, 10, true);
  expect(() => contentsOf(bomb)).toThrow(DamagedZip);
});

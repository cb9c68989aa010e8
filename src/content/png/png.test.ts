import { crc32, deflateSync } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { hashRandom } from '../stage/hash-random.ts';
import { decodePng } from './decode.ts';
import { encodePng } from './encode.ts';

const noise = (seed, length) => Uint8Array.from({ length }, (_, index) => hashRandom(seed, index, 0) * 256);

function chunk(name, body) {
  const named = Buffer.concat([Buffer.from(name), body]);
  const [length, sum] = [Buffer.alloc(4), Buffer.alloc(4)];
  length.writeUInt32BE(body.length);
  sum.writeUInt32BE(crc32(named));
  return Buffer.concat([length, named, sum]);
}

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The width and height of each pass over an image of 11 by 9. */
const PASSES = [
  [[11, 9]],
  [
    [2, 2],
    [1, 2],
    [3, 1],
    [3, 3],
    [6, 2],
    [5, 5],
    [11, 4],
  ],
];

/** An image of 11 by 9 random bytes, with every filter in turn. */
function randomPng(type, depth, interlace, size = [11, 9]) {
  const rows = PASSES[interlace].flatMap(([width, height], pass) =>
    Array.from({ length: height }, (_, y) => [
      (y + pass) % 5,
      ...noise(pass * 16 + y, Math.ceil((width * CHANNELS[type] * depth) / 8)),
    ]),
  );
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, interlace]);
  for (const [index, side] of size.entries()) header.writeUInt32BE(side, index * 4);
  const packed = deflateSync(Buffer.from(rows.flat()));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    ...(type === 3 ? [chunk('PLTE', noise(1, 3 << depth)), chunk('tRNS', Buffer.of(0))] : []),
    ...(type === 0 ? [chunk('tRNS', Buffer.of(0, 1))] : []),
    chunk('IDAT', packed.subarray(0, 9)),
    chunk('IDAT', packed.subarray(9)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The pixels as another decoder reads them, multiplied by their alpha. */
function rendered(png) {
  const image = `<image width="11" height="9" image-rendering="optimizeSpeed" href="data:image/png;base64,${Buffer.from(png).toString('base64')}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="11" height="9">${image}</svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().pixels;
}

const FORMATS = Object.entries({ 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] });

test.each(FORMATS)('colour type %s is read as another decoder reads it, and written so too', (type, depths) => {
  for (const [depth, interlace] of depths.flatMap((each) => [0, 1].map((interlace) => [each, interlace]))) {
    const png = randomPng(Number(type), depth, interlace);
    const { value } = decodePng(png);
    const [expected, written] = [rendered(png), rendered(encodePng(value))];
    expect(Math.max(...expected)).toBeGreaterThan(100);
    // 16 bits may be rounded or cut to 8.
    expect(Math.max(...expected.map((byte, index) => Math.abs(byte - written[index])))).toBeLessThan(
      depth === 16 ? 3 : 1,
    );
    expect(decodePng(encodePng(value)).value).toEqual(value);
  }
});

test('a damaged or oversized image is refused, and nothing throws', () => {
  const png = randomPng(6, 8, 0);
  expect(decodePng(png.subarray(0, 200)).reason).toBe('it is damaged or cut short');
  expect(decodePng(randomPng(6, 8, 0, [9000, 9000])).reason).toBe('it has more than 67 million pixels');
  expect(decodePng(Buffer.from('GIF89a')).reason).toBe('it is not a PNG image');
  for (let seed = 0; seed < 200; seed++) {
    const damaged = Uint8Array.from(png.subarray(0, png.length - (seed % 3) * seed));
    damaged[Math.floor(hashRandom(seed, 0, 0) * 90)] = hashRandom(seed, 1, 0) * 256;
    const { ok, value } = decodePng(damaged);
    if (ok) expect(value.data.length).toBe(value.width * value.height * 4);
  }
});

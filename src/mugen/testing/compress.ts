// Compressors for the formats that files/compression.ts reads. Each uses every kind of packet that its format has.

function runsOf(pixels, longest) {
  const runs = [];
  for (const color of pixels) {
    const last = runs.at(-1);
    if (last?.color === color && last.length < longest) last.length++;
    else runs.push({ color, length: 1 });
  }
  return runs;
}

function packRuns(pixels, mark) {
  return runsOf(pixels, 63).flatMap(({ color, length }) =>
    length > 1 || (color & 0xc0) === mark ? [mark | length, color] : [color],
  );
}

export const packPcx = (row) => packRuns(row, 0xc0);
export const packRle8 = (pixels) => packRuns(pixels, 0x40);

export function packRle5(pixels) {
  const runs = runsOf(pixels, 256);
  const bytes = [];
  while (runs.length > 0) {
    const { color, length } = runs.shift();
    const short = [];
    while (short.length < 127 && runs[0]?.length <= 8 && runs[0].color < 32) short.push(runs.shift());
    bytes.push(length - 1, short.length | (color ? 0x80 : 0), ...(color ? [color] : []));
    bytes.push(...short.map((run) => ((run.length - 1) << 5) | run.color));
  }
  return bytes;
}

function matchAt(pixels, at, distance, longest) {
  let length = 0;
  while (length < longest && at + length < pixels.length && pixels[at + length] === pixels[at + length - distance])
    length++;
  return length;
}

/** Its colours must be below 32. It copies only from `distances`, such as one row up. */
export function packLz5(pixels, distances) {
  const packets = [];
  for (let at = 0; at < pixels.length; at += packets.at(-1).length) {
    const run = { color: pixels[at], length: 1 + matchAt(pixels, at + 1, 1, 262) };
    const copies = distances.map((distance) => ({ distance, length: matchAt(pixels, at, distance, 258) }));
    const [copy] = copies.sort((one, two) => two.length - one.length);
    packets.push(copy?.length > Math.max(2, run.length) ? copy : run);
  }
  const shortCopies = packets.filter(({ distance, length }) => distance <= 256 && length <= 64);
  const bytesOf = (packet) => {
    const { color, distance, length } = packet;
    if (!distance) return length < 8 ? [(length << 5) | color] : [color, length - 8];
    const index = shortCopies.indexOf(packet);
    if (index < 0) return [((distance - 1) >> 8) << 6, (distance - 1) & 0xff, length - 3];
    const fourth = (shortCopies[index | 3]?.distance ?? 1) - 1;
    const first = ((fourth << (2 * (index % 4))) & 0xc0) | (length - 1);
    return index % 4 === 3 ? [first] : [first, distance - 1];
  };
  const bytes = [];
  for (let from = 0; from < packets.length; from += 8) {
    const eight = packets.slice(from, from + 8);
    bytes.push(eight.reduce((control, { distance }, bit) => control | (distance ? 1 << bit : 0), 0));
    bytes.push(...eight.flatMap(bytesOf));
  }
  return bytes;
}

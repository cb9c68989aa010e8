import { zlibSync } from 'fflate';
import { crc32 } from '../../util/crc32.ts';
import { CHUNK_OVERHEAD, ColorType, SIGNATURE } from './format.ts';
import type { Raster } from './raster.ts';

/** A PNG file of a raster, which is indexed if the raster is. */
export function encodePng({ width, height, data, colors }: Raster): Uint8Array {
  const stride = colors ? width : width * 4;
  // Each row starts with a 0, which says that it is not filtered.
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, colors ? ColorType.Indexed : ColorType.Rgba, 0, 0, 0);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  const chunks = Object.entries({
    IHDR: header,
    ...(colors && { PLTE: colors.filter((_, at) => at % 4 < 3), tRNS: colors.filter((_, at) => at % 4 === 3) }),
    IDAT: zlibSync(rows),
    IEND: new Uint8Array(),
  });

  const file = new Uint8Array(chunks.reduce((sum, [, body]) => sum + body.length + CHUNK_OVERHEAD, SIGNATURE.length));
  const view = new DataView(file.buffer);
  file.set(SIGNATURE);
  let start = SIGNATURE.length;
  for (const [name, body] of chunks) {
    const end = start + 8 + body.length;
    view.setUint32(start, body.length);
    file.set(new TextEncoder().encode(name), start + 4);
    file.set(body, start + 8);
    view.setInt32(end, crc32(file.subarray(start + 4, end)));
    start = end + 4;
  }
  return file;
}

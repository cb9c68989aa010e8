import { fromBase64 } from '../../util/base64.ts';
import type { Result } from '../../util/result.ts';
import { decodePng } from '../png/decode.ts';
import type { Raster } from '../png/raster.ts';
import type { Picture } from './puppet.ts';

/** The most bytes of decoded pictures that are kept for the next use. The latest picture always is. */
const MOST_KEPT = 48_000_000;

/** By URL, because each edit in the Workshop loads the same picture anew. The least recently used is first. */
const decoded = new Map<string, Result<Raster>>();

/** A picture's pixels, or why it cannot be read. */
export function decodePicture({ url }: Picture): Result<Raster> {
  const result = decoded.get(url) ?? decodePng(fromBase64(url.slice(url.indexOf(',') + 1)));
  decoded.delete(url);
  let kept = 0;
  for (const [other, each] of [...decoded].reverse()) {
    kept += other.length + (each.ok ? each.value.data.length : 0);
    if (kept > MOST_KEPT) decoded.delete(other);
  }
  decoded.set(url, result);
  return result;
}

const NO_PIXELS: Raster = { width: 0, height: 0, data: new Uint8Array() };

/** So that a raster which a fight holds is never decoded twice, however many there are. */
const inUse = new WeakMap<Picture, WeakRef<Raster>>();

/** A picture that cannot be read is blank. */
export function rasterOf(picture: Picture): Raster {
  const held = inUse.get(picture)?.deref();
  if (held) return held;
  const result = decodePicture(picture);
  if (!result.ok) return NO_PIXELS;
  inUse.set(picture, new WeakRef(result.value));
  return result.value;
}

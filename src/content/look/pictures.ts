import { toBase64 } from '../../util/base64.ts';
import { pathBeside } from '../character/files.ts';
import { warnIfUnserved } from '../served-files.ts';
import type { Place } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import { placeOf } from '../source/source-map.ts';
import type { Picture } from './puppet.ts';
import type { BodyLookData, ShapeData } from './schema.ts';

const PNG_SIGNATURE = 0x89504e47;
const PNG_HEADER = 24;

export function isPng(bytes: Uint8Array): boolean {
  return bytes.length >= PNG_HEADER && new DataView(bytes.buffer, bytes.byteOffset).getUint32(0) === PNG_SIGNATURE;
}

/** A PNG file that is named at `place`, and lies beside the file that names it. */
export async function loadPicture(
  loading: Loading,
  name: string,
  place: Place,
  smooth: boolean,
): Promise<Picture | undefined> {
  const path = pathBeside(name, place, loading);
  if (!path) return undefined;
  const bytes = await loading.files.read(path);
  if (!bytes) {
    loading.report.error(place, `cannot find the image ${path}`, 'check its name and folder');
    return undefined;
  }
  if (!isPng(bytes)) {
    loading.report.error(place, `${path} is not a PNG image`, 'export it as PNG');
    return undefined;
  }
  warnIfUnserved(name, 'image', place, loading.report);
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const url = `data:image/png;base64,${toBase64(bytes)}`;
  return { url, width: header.getUint32(16), height: header.getUint32(20), smooth, isSwappable: false };
}

export async function loadPictures(loading: Loading, look: BodyLookData): Promise<Map<ShapeData, Picture>> {
  const pictures = new Map<ShapeData, Picture>();
  for (const part of Object.values(look.parts ?? {})) {
    for (const shape of [part.shapes ?? [], ...Object.values(part.variants ?? {})].flat()) {
      const picture = shape.image && (await loadPicture(loading, shape.image, placeOf(shape, 'image'), true));
      if (picture) pictures.set(shape, picture);
    }
  }
  return pictures;
}

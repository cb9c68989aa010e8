import type { ImageRect } from './image-cache.ts';

/** SVG markup as an image that a canvas can draw, `width` by `height` pixels, showing `bounds`. */
export async function svgImage(
  markup: string,
  bounds: ImageRect,
  width: number,
  height: number,
): Promise<HTMLImageElement> {
  const size = `width="${width}" height="${height}" viewBox="${bounds.join(' ')}" preserveAspectRatio="none"`;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${markup}</svg>`)}`;
  await image.decode().catch((cause: unknown) => {
    throw new Error('A picture could not be drawn. A content security policy must allow "img-src data:"', { cause });
  });
  return image;
}

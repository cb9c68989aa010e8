import { cutOut } from '../../content/look/cut-out.ts';
import { regionOf } from '../../content/look/frame-list.ts';
import type { Drawing } from '../../content/look/puppet.ts';
import type { Recoloring } from '../../content/look/recoloring.ts';
import type { Raster } from '../../content/png/raster.ts';
import type { Context2D } from '../paint/canvas.ts';
import { paintTexture } from '../paint/texture.ts';
import { pictureTransformOf } from '../puppet/drawing/picture-transform.ts';

/** A raster as a canvas takes it, with each pixel repeated `factor` times across and down. */
export function imageDataOf({ width, height, data, colors }: Raster, factor = 1): ImageData {
  const image = new ImageData(width * factor, height * factor);
  const pixels = new Uint32Array(image.data.buffer);
  const words = new Uint32Array((colors ?? data).buffer);
  for (let y = 0; y < height; y++) {
    const start = y * factor * image.width;
    for (let x = 0, at = start; x < width; x++) {
      const word = words[colors ? (data[y * width + x] ?? 0) : y * width + x] ?? 0;
      for (let copy = 0; copy < factor; copy++) pixels[at++] = word;
    }
    for (let copy = 1; copy < factor; copy++) pixels.copyWithin(start + copy * image.width, start, start + image.width);
  }
  return image;
}

/** Paints a sheet's frame, in a context whose units are the frame's centimetres. */
export function paintFrame(context: Context2D, frame: Drawing, recoloring: Recoloring, source?: Raster): void {
  const region = regionOf(frame);
  if (!region) return;
  const image = imageDataOf(cutOut(region, recoloring, source));
  const texture = paintTexture(image.width, image.height, (own) => own.putImageData(image, 0, 0));
  context.save();
  context.transform(...pictureTransformOf(region));
  const { a, b } = context.getTransform();
  context.imageSmoothingEnabled = region.picture.smooth || Math.hypot(a, b) < 1;
  context.globalAlpha = region.style?.opacity ?? 1;
  context.drawImage(texture.source, 0, 0);
  context.restore();
  texture.destroy();
}

import { cutOut } from '../../content/look/cut-out.ts';
import { PLAIN, regionOf } from '../../content/look/frame-list.ts';
import type { Bounds, Drawing, ImageRegion, Picture } from '../../content/look/puppet.ts';
import { rasterOf } from '../../content/look/rasters.ts';
import type { Recoloring } from '../../content/look/recoloring.ts';
import type { Raster } from '../../content/png/raster.ts';
import { compose, type Transform, transformAt } from '../../util/transform.ts';
import type { Frame } from '../frame.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { Context2D } from '../paint/canvas.ts';
import { paintTexture, type Texture } from '../paint/texture.ts';
import type { Glow } from '../puppet/drawing/part-texture-cache.ts';
import { pictureTransformOf } from '../puppet/drawing/picture-transform.ts';
import { type Enlargement, enlargementOf } from './enlargement.ts';
import { imageDataOf, paintFrame } from './frame-image.ts';

/** The pixels of textures that are kept. A frame is cheap to cut out again. */
const MOST_KEPT = 4_000_000;

const SMOOTH: Enlargement = { factor: 1, isPixelated: false };
const NEAREST: Enlargement = { factor: 1, isPixelated: true };

interface Entry {
  readonly texture: Texture;
  /** The last picture that drew it. A texture must outlive the picture that it is in. */
  readonly usedIn: Frame;
}

/** `flat` fills the frame's shape with one colour. The texture has a clear border of one pixel, for smooth edges. */
function bake(raster: Raster, { factor, isPixelated }: Enlargement, isInverted: boolean, flat?: string): Texture {
  const image = imageDataOf(raster, factor);
  const { data, width, height } = image;
  if (isInverted) for (let at = 0; at < data.length; at++) if (at % 4 < 3) data[at] = 255 - (data[at] ?? 0);
  const texture = paintTexture(width + 2, height + 2, (context) => {
    context.putImageData(image, 1, 1);
    if (!flat) return;
    Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: flat });
    context.fillRect(0, 0, width + 2, height + 2);
  });
  return Object.assign(texture, { isPixelated, hasMipmaps: factor === 1 && !isPixelated });
}

/**
 * Draws the frames of sprite sheets. Each is cut out and recoloured when it is first shown, and only the most recently
 * shown are kept, so the cost depends on neither the number of frames nor the number of palettes.
 */
export class FrameTextures {
  private readonly rasters = new Map<Picture, Raster>();
  private readonly ids = new Map<Bounds | Recoloring, number>();
  /** The least recently used is first. */
  private readonly entries = new Map<string, Entry>();
  private pixels = 0;

  /** Decodes a picture ahead of time, and keeps it. */
  *decode(picture: Picture): BakeQueue {
    this.rasterOf(picture);
    yield;
  }

  /** `toScreen` maps the frame's centimetres to pixels. */
  draw(frame: Frame, drawing: Drawing, recoloring: Recoloring, toScreen: Transform, glow?: Glow): void {
    const region = regionOf(drawing);
    if (!region) return;
    const { renderer, quality } = frame;
    const { from, picture, style: { blend, opacity } = PLAIN } = region;
    const [a, b, c, d, x, y] = pictureTransformOf(region);
    const placed = compose(toScreen, { a, b, c, d, x, y });
    const magnification = Math.max(Math.hypot(placed.a, placed.b), Math.hypot(placed.c, placed.d));
    const crisp = picture.smooth
      ? SMOOTH
      : enlargementOf(magnification, from.right - from.left, from.bottom - from.top);
    const enlargement = quality.hasSmoothBodies ? crisp : NEAREST;
    const pixel = 1 / enlargement.factor;
    const transform = compose(placed, transformAt({ x: -pixel, y: -pixel }, 0, pixel));

    const texture = this.textureOf(frame, region, recoloring, enlargement);
    if (blend === 'add') renderer.add(texture, transform, opacity);
    else if (blend === 'subtract') renderer.multiply(texture, transform, opacity);
    else renderer.draw(texture, transform, opacity, true);
    if (!glow || blend !== 'normal') return;
    const light = this.textureOf(frame, region, recoloring, enlargement, glow.color);
    if (glow.covers) renderer.draw(light, transform, glow.strength * opacity, true);
    else renderer.add(light, transform, glow.strength * opacity);
  }

  /** Paints a frame on a canvas, whose units are the frame's centimetres. */
  paint(context: Context2D, drawing: Drawing, recoloring: Recoloring): void {
    const region = regionOf(drawing);
    if (region) paintFrame(context, drawing, recoloring, this.rasterOf(region.picture));
  }

  destroy(): void {
    for (const { texture } of this.entries.values()) texture.destroy();
    this.entries.clear();
    this.rasters.clear();
  }

  private rasterOf(picture: Picture): Raster {
    const raster = this.rasters.get(picture) ?? rasterOf(picture);
    this.rasters.set(picture, raster);
    return raster;
  }

  private idOf(value: Bounds | Recoloring): number {
    const id = this.ids.get(value) ?? this.ids.size;
    this.ids.set(value, id);
    return id;
  }

  private textureOf(
    frame: Frame,
    region: ImageRegion,
    recoloring: Recoloring,
    enlargement: Enlargement,
    flat?: string,
  ): Texture {
    // Neither renderer can subtract. Multiplying by the inverse darkens the same colours, a little less deeply.
    const isInverted = region.style?.blend === 'subtract';
    const { factor, isPixelated } = enlargement;
    const key = `${this.idOf(region.from)} ${flat ?? this.idOf(recoloring)} ${factor} ${isPixelated} ${isInverted}`;
    const known = this.entries.get(key)?.texture;
    const texture =
      known ?? bake(cutOut(region, recoloring, this.rasterOf(region.picture)), enlargement, isInverted, flat);
    this.entries.delete(key);
    this.entries.set(key, { texture, usedIn: frame });
    if (!known) this.pixels += texture.width * texture.height;
    for (const [oldKey, old] of this.entries) {
      if (this.pixels <= MOST_KEPT || old.usedIn === frame) break;
      this.pixels -= old.texture.width * old.texture.height;
      old.texture.destroy();
      this.entries.delete(oldKey);
    }
    return texture;
  }
}

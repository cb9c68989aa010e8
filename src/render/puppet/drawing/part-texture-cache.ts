import type { Texture } from 'pixi.js';
import type { Drawing, Palette, Puppet, PuppetPart } from '../../../content/look/puppet.ts';
import { at } from '../../../util/lists.ts';
import { type CacheHandle, RefCountedCache } from '../../paint/ref-counted-cache.ts';
import { type Transform, transformAt } from '../posing/transform.ts';
import { type BakedDrawing, bake, SOFT_DENSITY, screenDensity, textureFrom } from './bake.ts';
import { drawCommandsOf } from './draw-commands.ts';
import { type Bitmap, bitmapOf } from './software-compositor.ts';

/** A colour laid over the whole body. */
export interface Glow {
  readonly color: string;
  readonly strength: number;
}

/** A bitmap, with the transform from its pixels to its bone's units. */
export interface PartBitmap extends Bitmap {
  readonly transform: Transform;
}

/** Shared between fights. Six unused caches are kept, so that a rematch or a recent fighter needs no baking. */
const partCaches = new RefCountedCache<PartTextureCache>(6, (partCache) => partCache.destroy());

/** Covers everything that baking depends on, so that a reloaded character with the same art hits the cache. */
function keyOf({ parts, size }: Puppet, palette: Palette, density: number): string {
  // A sprite sheet's frames all share one long URL, so repeats are replaced by a number.
  const urls = new Map<unknown, number>();
  return JSON.stringify([density, size, [...palette], parts], (key, value: unknown) => {
    if (key !== 'url') return value;
    if (urls.has(value)) return urls.get(value);
    urls.set(value, urls.size);
    return value;
  });
}

/** A puppet's parts in one palette, as textures or bitmaps, each baked on first use. */
export class PartTextureCache {
  readonly palette: Palette;
  private readonly puppet: Puppet;
  private readonly density: number;
  private readonly textures = new Map<Drawing, Map<string, Texture>>();
  private readonly bitmaps = new Map<Drawing, Map<string, PartBitmap>>();

  private constructor(puppet: Puppet, palette: Palette, density: number) {
    this.puppet = puppet;
    this.palette = palette;
    this.density = density;
  }

  static acquire(puppet: Puppet, paletteNumber: number): CacheHandle<PartTextureCache> {
    const palette = at(puppet.palettes, paletteNumber % puppet.palettes.length);
    const density = screenDensity();
    return partCaches.acquire(keyOf(puppet, palette, density), () => new PartTextureCache(puppet, palette, density));
  }

  /** With `flat`, the part's glow mask in that colour. */
  texture(index: number, variant: number, flat?: string): Texture {
    return this.cached(this.textures, index, variant, flat, textureFrom, flat ? SOFT_DENSITY : this.density);
  }

  bitmap(index: number, variant: number, flat?: string): PartBitmap {
    return this.cached(this.bitmaps, index, variant, flat, partBitmapOf, this.density);
  }

  destroy(): void {
    for (const kinds of this.textures.values()) for (const texture of kinds.values()) texture.destroy(true);
  }

  private cached<T>(
    cache: Map<Drawing, Map<string, T>>,
    index: number,
    variant: number,
    flat: string | undefined,
    finish: (baked: BakedDrawing) => T,
    density: number,
  ): T {
    const { variants, far, scale }: PuppetPart = at(this.puppet.parts, index);
    const drawing = at(variants, variant);
    const kind = flat ?? (far ? 'far' : 'near');
    const known = cache.get(drawing)?.get(kind);
    if (known) return known;
    const commands = drawCommandsOf(drawing, this.palette, far, flat !== undefined);
    const made = finish(bake(commands, drawing.bounds, density * scale * this.puppet.size, flat));
    cache.set(drawing, (cache.get(drawing) ?? new Map<string, T>()).set(kind, made));
    return made;
  }
}

function partBitmapOf({ context, resolution, left, top }: BakedDrawing): PartBitmap {
  const bitmap = bitmapOf(context.getImageData(0, 0, context.canvas.width, context.canvas.height));
  context.canvas.width = 0;
  return { ...bitmap, transform: transformAt({ x: left, y: top }, 0, 1 / resolution) };
}

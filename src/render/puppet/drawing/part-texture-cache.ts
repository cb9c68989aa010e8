import type { Drawing, Palette, Puppet, PuppetPart } from '../../../content/look/puppet.ts';
import { at } from '../../../util/lists.ts';
import { type CacheHandle, RefCountedCache } from '../../paint/ref-counted-cache.ts';
import { SCREEN_BUDGET } from '../../paint/screen-budget.ts';
import {
  bakeBitmap,
  bakeTexture,
  type Painting,
  type PlacedBitmap,
  type PlacedTexture,
  paintingOf,
  SOFT_DENSITY,
  screenDensity,
} from './bake.ts';
import { drawCommandsOf } from './draw-commands.ts';

/** A colour laid over the whole body. */
export interface Glow {
  readonly color: string;
  readonly strength: number;
  /** Whether it takes the place of the body's colours, and so can darken them. Otherwise it adds its light. */
  readonly covers?: boolean;
}

/** Shared between fights. Some unused caches are kept, so that a rematch or a recent fighter needs no baking. */
const partCaches = new RefCountedCache<PartTextureCache>(SCREEN_BUDGET.sparePuppets, (partCache) =>
  partCache.destroy(),
);

/** Covers everything that baking depends on, so that a reloaded character with the same art hits the cache. */
function keyOf({ parts, size }: Puppet, palette: Palette, density: number): string {
  return JSON.stringify([density, size, [...palette], parts]);
}

/** A puppet's parts in one palette, as textures or bitmaps, each baked on first use. */
export class PartTextureCache {
  readonly palette: Palette;
  private readonly puppet: Puppet;
  /** Pixels per centimetre. */
  readonly density: number;
  private readonly textures = new Map<Drawing, Map<string, PlacedTexture>>();
  private readonly bitmaps = new Map<Drawing, Map<string, PlacedBitmap>>();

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
  texture(index: number, variant: number, flat?: string): PlacedTexture {
    return this.cached(this.textures, index, variant, flat, bakeTexture, flat ? SOFT_DENSITY : this.density);
  }

  bitmap(index: number, variant: number, flat?: string): PlacedBitmap {
    return this.cached(this.bitmaps, index, variant, flat, bakeBitmap, this.density);
  }

  destroy(): void {
    for (const kinds of this.textures.values()) for (const { texture } of kinds.values()) texture.destroy();
  }

  private cached<T>(
    cache: Map<Drawing, Map<string, T>>,
    index: number,
    variant: number,
    flat: string | undefined,
    finish: (painting: Painting) => T,
    density: number,
  ): T {
    const { variants, far, scale }: PuppetPart = at(this.puppet.parts, index);
    const drawing = at(variants, variant);
    const kind = flat ?? (far ? 'far' : 'near');
    const known = cache.get(drawing)?.get(kind);
    if (known) return known;
    const commands = drawCommandsOf(drawing, this.palette, far, flat !== undefined);
    const made = finish(paintingOf(commands, drawing.bounds, density * scale * this.puppet.size, flat));
    cache.set(drawing, (cache.get(drawing) ?? new Map<string, T>()).set(kind, made));
    return made;
  }
}

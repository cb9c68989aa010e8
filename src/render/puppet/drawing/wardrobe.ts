import type { Texture } from 'pixi.js';
import type { Drawing, Palette, Part, Puppet } from '../../../content/look/puppet.ts';
import { at } from '../../../util/lists.ts';
import { type Loan, Store } from '../../paint/store.ts';
import { type Frame, frameAt } from '../posing/frame.ts';
import { type Baked, bake, SOFT_DENSITY, screenDensity, textureFrom } from './bake.ts';
import { type Scrap, scrapOf } from './collage.ts';
import { marksOf } from './marks.ts';

/** A colour laid over the whole body. */
export interface Glow {
  readonly color: string;
  readonly strength: number;
}

/** With the frame that takes its pixels to its bone's units. */
export interface PlacedScrap extends Scrap {
  readonly frame: Frame;
}

/** Both sides' forms, twice over. */
const wardrobes = new Store<Wardrobe>(6, (wardrobe) => wardrobe.destroy());

/** All that the paint depends on, so that a character that is loaded again finds its own. */
function keyOf({ parts, size }: Puppet, palette: Palette, density: number): string {
  // A sheet's frames all name the same long picture.
  const urls = new Map<unknown, number>();
  return JSON.stringify([density, size, [...palette], parts], (key, value: unknown) => {
    if (key !== 'url') return value;
    if (urls.has(value)) return urls.get(value);
    urls.set(value, urls.size);
    return value;
  });
}

/** A puppet's parts in one palette, each painted when it is first asked for. */
export class Wardrobe {
  readonly palette: Palette;
  private readonly puppet: Puppet;
  private readonly density: number;
  private readonly textures = new Map<Drawing, Map<string, Texture>>();
  private readonly scraps = new Map<Drawing, Map<string, PlacedScrap>>();

  private constructor(puppet: Puppet, palette: Palette, density: number) {
    this.puppet = puppet;
    this.palette = palette;
    this.density = density;
  }

  static borrow(puppet: Puppet, paletteNumber: number): Loan<Wardrobe> {
    const palette = at(puppet.palettes, paletteNumber % puppet.palettes.length);
    const density = screenDensity();
    return wardrobes.borrow(keyOf(puppet, palette, density), () => new Wardrobe(puppet, palette, density));
  }

  /** With `flat`, only what a glow lights, in that colour. */
  texture(index: number, variant: number, flat?: string): Texture {
    return this.kept(this.textures, index, variant, flat, textureFrom, flat ? SOFT_DENSITY : this.density);
  }

  scrap(index: number, variant: number, flat?: string): PlacedScrap {
    return this.kept(this.scraps, index, variant, flat, placedScrapOf, this.density);
  }

  destroy(): void {
    for (const kinds of this.textures.values()) for (const texture of kinds.values()) texture.destroy(true);
  }

  private kept<T>(
    shelf: Map<Drawing, Map<string, T>>,
    index: number,
    variant: number,
    flat: string | undefined,
    finish: (baked: Baked) => T,
    density: number,
  ): T {
    const { variants, far, scale }: Part = at(this.puppet.parts, index);
    const drawing = at(variants, variant);
    const kind = flat ?? (far ? 'far' : 'near');
    const known = shelf.get(drawing)?.get(kind);
    if (known) return known;
    const marks = marksOf(drawing, this.palette, far, flat !== undefined);
    const made = finish(bake(marks, drawing.bounds, density * scale * this.puppet.size, flat));
    shelf.set(drawing, (shelf.get(drawing) ?? new Map<string, T>()).set(kind, made));
    return made;
  }
}

function placedScrapOf({ pen, resolution, left, top }: Baked): PlacedScrap {
  const scrap = scrapOf(pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height));
  pen.canvas.width = 0;
  return { ...scrap, frame: frameAt({ x: left, y: top }, 0, 1 / resolution) };
}

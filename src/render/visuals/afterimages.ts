import { compose, type Transform } from '../../util/transform.ts';
import type { Frame } from '../frame.ts';
import type { PlacedTexture } from '../puppet/drawing/bake.ts';
import { originAt } from '../viewport.ts';

export interface Trail {
  readonly color: string;
  readonly count: number;
}

/** Paints a body as it is now, in a colour. The transform is from the texture to the body's centimetres. */
export type PaintCopy = (color: string) => PlacedTexture | undefined;

/** Its transform is from the texture to the arena's centimetres. */
interface Copy extends PlacedTexture {
  readonly leftAt: number;
  readonly life: number;
}

const TICKS_APART = 3;
const OPACITY = 0.62;

/** The fading copies of one body. Each is painted once, at a low resolution, and after that is one sprite. */
export class Afterimages {
  private copies: Copy[] = [];

  /** Call before the body is drawn. `toScreen` maps its centimetres to pixels. With no `trail`, no copy is added. */
  draw(frame: Frame, time: number, toScreen: Transform, trail: Trail | undefined, paint: PaintCopy): void {
    if (!trail && this.copies.length === 0) return;
    const { renderer, viewport, quality } = frame;
    const { zoom } = viewport;
    const [x, y] = originAt(viewport, 1);
    this.keep(({ leftAt, life }) => time > leftAt - 1 && time < leftAt + life);
    for (const { texture, transform, leftAt, life } of this.copies) {
      const placed = compose({ a: zoom, b: 0, c: 0, d: zoom, x, y }, transform);
      renderer.draw(texture, placed, OPACITY * Math.min(1, 1.2 * (1 - (time - leftAt) / life)), quality.isSmooth);
    }
    const last = this.copies.at(-1);
    const made = trail && (!last || time - last.leftAt > TICKS_APART - 0.5) ? paint(trail.color) : undefined;
    if (!trail || !made) return;
    const toArena = compose({ a: 1 / zoom, b: 0, c: 0, d: 1 / zoom, x: -x / zoom, y: -y / zoom }, toScreen);
    const life = trail.count * TICKS_APART + 1;
    this.copies.push({ texture: made.texture, transform: compose(toArena, made.transform), leftAt: time, life });
  }

  clear(): void {
    this.keep(() => false);
  }

  private keep(isKept: (copy: Copy) => boolean): void {
    for (const copy of this.copies) if (!isKept(copy)) copy.texture.destroy();
    this.copies = this.copies.filter(isKept);
  }
}

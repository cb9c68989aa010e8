import type { Transform } from '../../util/transform.ts';
import type { Size } from '../fit.ts';
import { createContext2D } from '../paint/canvas.ts';
import type { Texture } from '../paint/texture.ts';
import { BACKGROUND, type Renderer, type Rows } from './renderer.ts';

/** Draws straight on to a 2D canvas. With no GPU, this is many times faster than WebGL. */
export class CanvasRenderer implements Renderer {
  readonly kind = 'canvas';
  private readonly context = createContext2D(1, 1, { alpha: false });
  readonly canvas = this.context.canvas;

  begin({ width, height }: Size): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) {
      // The old height with the new width could be far larger than either size.
      canvas.height = 1;
      Object.assign(canvas, { width, height });
    }
    this.cover(BACKGROUND, 1);
  }

  draw(
    { source, width, height, isPixelated }: Texture,
    { a, b, c, d, x, y }: Transform,
    alpha: number,
    isSmooth: boolean,
  ): void {
    const { context } = this;
    context.globalAlpha = alpha;
    context.imageSmoothingEnabled = isSmooth && !isPixelated;
    context.setTransform(a, b, c, d, x, y);
    context.drawImage(source, 0, 0, width, height, 0, 0, width, height);
  }

  add(texture: Texture, transform: Transform, alpha: number): void {
    this.blend('lighter', texture, transform, alpha);
  }

  multiply(texture: Texture, transform: Transform, alpha: number): void {
    this.blend('multiply', texture, transform, alpha);
  }

  cover(color: string, alpha: number, [top, count]: Rows = [0, this.canvas.height]): void {
    const { context, canvas } = this;
    context.resetTransform();
    context.globalAlpha = alpha;
    context.fillStyle = color;
    context.fillRect(0, top, canvas.width, count);
  }

  end(): void {}

  upload(): void {}

  destroy(): void {
    this.canvas.width = 0;
  }

  private blend(operation: GlobalCompositeOperation, texture: Texture, transform: Transform, alpha: number): void {
    this.context.globalCompositeOperation = operation;
    this.draw(texture, transform, alpha, true);
    this.context.globalCompositeOperation = 'source-over';
  }
}

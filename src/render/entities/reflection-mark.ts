import { BLACK, oval, strokePath, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageCache } from '../paint/image-cache.ts';

/** By seat: the colours of the players' sides of the HUD. */
export const REFLECTED_COLORS = ['#ff4a5e', '#3fa9ff'] as const;

const CHEVRONS = 'M-84-24L-64 0L-84 24M-106-18L-91 0L-106 18';

/** A ring 100 across with arrows behind it. It marks a reflected projectile by shape as well as by colour. */
export function reflectionMark(images: ImageCache, color: string): BakedImage {
  return images.get(`reflected ${color}`, [-114, -58, 172, 116], (context) => {
    for (const [paint, width] of [
      [BLACK, 10],
      [color, 7],
      [WHITE, 2],
    ] as const)
      for (const path of [oval(0, 0, 50), CHEVRONS]) strokePath(context, path, paint, width);
  });
}

import type { Gauge } from '../../core/definitions/gauge.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, fillPath, strokePath, WHITE } from '../paint/canvas.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import { paintText, type TextStyle, textWidth } from '../paint/text.ts';
import type { HudLayer, ScreenSide } from './hud-layer.ts';
import { PORTRAIT_ROOM } from './layout.ts';
import { filledSegments, GAUGE_COLOR, type Reading } from './readings.ts';
import { wheelOf } from './segment-shapes.ts';
import { bakeSegments, drawSegments, type Segments, segmentsImage } from './segments.ts';

/** Its middle is measured from the inner end of the portrait's room. */
export const WHEEL = { x: 60, y: 73, radius: 62, depth: 20 };
const PLATE = { y: 145, half: 58 };
const NAME: TextStyle = { size: 18, face: 'label', outline: 0 };
const COUNT: TextStyle = { size: 30, outline: 0 };

/** The gauge that goes round a portrait, with a plate below for its name and its number of filled segments. */
export class PortraitWheel {
  readonly gauge: Gauge;
  private readonly segments: Segments;

  constructor(gauge: Gauge) {
    this.gauge = gauge;
    this.segments = wheelOf(gauge.segments, gauge.color ?? GAUGE_COLOR, WHEEL.radius, WHEEL.depth);
  }

  draw(layer: HudLayer, side: ScreenSide, reading: Reading): void {
    const x = layer.edge - PORTRAIT_ROOM + WHEEL.x;
    drawSegments(layer, side, this.segments, x, WHEEL.y, reading);
    layer.sprites.draw(this.plate(layer, filledSegments(reading.share, this.segments.count)), side * x, PLATE.y);
  }

  *bakeFirstFrame(layer: HudLayer): BakeQueue {
    const filled = filledSegments(this.gauge.start / this.gauge.max, this.segments.count);
    yield segmentsImage(layer, this.segments, filled).texture;
    yield this.plate(layer, filled).texture;
  }

  *bake(layer: HudLayer): BakeQueue {
    yield* bakeSegments(layer, this.segments);
    for (let filled = this.segments.count; filled >= 0; filled--) yield this.plate(layer, filled).texture;
  }

  private plate({ panelImages }: HudLayer, filled: number): BakedImage {
    const { half } = PLATE;
    const { name } = this.gauge;
    const isFull = filled === this.segments.count;
    const count = isFull ? 'MAX' : String(filled);
    return panelImages.get(`plate ${count} ${name}`, [-half - 7, -15, half * 2 + 14, 30], (context) => {
      const plate = `M${4 - half}-11H${half + 4}L${half - 4} 11H${-half - 4}Z`;
      fillPath(context, plate, isFull ? '#ffd84a' : BLACK, 2);
      if (!isFull) strokePath(context, plate, WHITE, 1.5);
      const colors = [isFull ? BLACK : WHITE];
      const countWidth = isFull ? 46 : 32;
      paintText(context, count, half - 3 - countWidth / 2, 0, { ...COUNT, size: isFull ? 26 : 27, colors });
      const words = name.toUpperCase();
      context.translate(-countWidth / 2, 0);
      context.scale(Math.min(1, (half * 2 - countWidth - 12) / textWidth(words, NAME)), 1);
      paintText(context, words, 0, 0, { ...NAME, colors });
    });
  }
}

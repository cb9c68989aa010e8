import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, type Context2D, fillPath, mixColors, strokePath, verticalGradient, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageRect } from '../paint/image-cache.ts';
import { easeOut, type HudLayer, type ScreenSide } from './hud-layer.ts';
import { extentOf, filledSegments, type Reading, SPENT_COLOR } from './readings.ts';

/** A wheel or a row of pips, as the right-hand player sees it. It is one image for each number of filled segments. */
export interface Segments {
  /** Differs between any two that look different. */
  readonly key: string;
  readonly count: number;
  readonly color: string;
  readonly bounds: ImageRect;
  /** A filled segment and an empty one, about their own middle and within `reach` of it. */
  readonly filled: string;
  readonly empty: string;
  readonly reach: number;
  /** Each segment's x, y and rotation. */
  readonly spots: readonly (readonly [number, number, number])[];
  paintBack(context: Context2D, isFull: boolean): void;
}

const LOOKS = ['filled', 'spent', 'gained'] as const;
type Look = (typeof LOOKS)[number];
const EMPTY_COLOR = '#5b5378';

function paintSegment(context: Context2D, { filled, color, reach }: Segments, look: Look): void {
  const shades = [mixColors(color, WHITE, 0.75), color, mixColors(color, BLACK, 0.2)];
  if (look === 'filled') fillPath(context, filled, verticalGradient(context, -reach, reach, shades));
  else if (look === 'gained') fillPath(context, filled, WHITE, 1, WHITE);
  else {
    // It is hollow, so that it differs from a filled one by more than its colour.
    fillPath(context, filled, BLACK, 1.5);
    strokePath(context, filled, SPENT_COLOR, reach / 3.2);
  }
}

function segmentImage({ images }: HudLayer, segments: Segments, look: Look): BakedImage {
  const half = segments.reach + 3;
  return images.get(`${segments.key} ${look}`, [-half, -half, half * 2, half * 2], (context) =>
    paintSegment(context, segments, look),
  );
}

export function segmentsImage({ panelImages }: HudLayer, segments: Segments, filled: number): BakedImage {
  return panelImages.get(`${segments.key} ${filled}`, segments.bounds, (context) => {
    segments.paintBack(context, filled === segments.count);
    for (const [index, [x, y, rotation]] of segments.spots.entries()) {
      context.save();
      context.translate(x, y);
      context.rotate(rotation);
      if (index < filled) paintSegment(context, segments, 'filled');
      else fillPath(context, segments.empty, EMPTY_COLOR);
      context.restore();
    }
  });
}

export function* bakeSegments(layer: HudLayer, segments: Segments): BakeQueue {
  for (const look of LOOKS) yield segmentImage(layer, segments, look).texture;
  for (let filled = segments.count; filled >= 0; filled--) yield segmentsImage(layer, segments, filled).texture;
}

/** The segment that is filling grows. Spent ones drift off, and gained ones land with a flash. */
export function drawSegments(
  layer: HudLayer,
  side: ScreenSide,
  segments: Segments,
  x: number,
  y: number,
  reading: Reading,
): void {
  const { count, spots, reach } = segments;
  const draw = (index: number, look: Look, scale: number, lift: number, alpha: number): void => {
    const spot = spots[index];
    if (!spot) return;
    const [across, down, turn] = spot;
    layer.sprites.draw(
      segmentImage(layer, segments, look),
      side * (x + across + Math.sin(turn) * lift),
      y + down - Math.cos(turn) * lift,
      { scale, scaleX: side, rotation: side * turn, alpha },
    );
  };
  const filled = filledSegments(reading.share, count);
  layer.sprites.draw(segmentsImage(layer, segments, filled), side * x, y, { scaleX: side });
  const part = reading.share * count - filled;
  if (part > 0.01) draw(filled, 'filled', 0.3 + part * 0.45, 0, 0.8);

  const motion = reading.reducedMotion ? 0 : 1;
  for (const change of reading.changes) {
    const [low, high, age] = extentOf(change, reading);
    const [landing, leaving] = [1 - easeOut(age, 0.25), Math.max(0, age * 2 - 1)];
    for (let index = filledSegments(low, count); index < filledSegments(high, count); index++) {
      if (change.to > change.from) draw(index, 'gained', 1 + landing * motion * 0.7, 0, 1 - age ** 2);
      else draw(index, 'spent', 1 + landing * motion * 0.4, leaving * motion * reach * 1.6, 1 - leaving);
    }
  }
}

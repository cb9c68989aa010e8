import { BLACK, type Context2D, fillPath, mixColors, oval, verticalGradient, WHITE } from '../paint/canvas.ts';
import { WHEEL } from './portrait-wheel.ts';
import type { PaintPortrait } from './portraits.ts';

function backdrop(context: Context2D, color: string): CanvasGradient {
  return verticalGradient(context, 16, 106, [mixColors(color, WHITE, 0.25), mixColors(color, BLACK, 0.5)]);
}

export function paintFramedPortrait(context: Context2D, face: PaintPortrait, color: string): void {
  const frame = 'M-4 16H104L112 106H28Z';
  fillPath(context, frame, BLACK, 6, WHITE);
  fillPath(context, frame, backdrop(context, color), 4.5);
  context.clip(new Path2D(frame));
  fillPath(context, 'M20 0L70 120H92L42 0Z', '#ffffff22');
  context.scale(-1, 1);
  face(context, -114, 6, 112);
}

/** The portrait that fills the middle of a wheel. */
export function paintRoundPortrait(context: Context2D, face: PaintPortrait, color: string): void {
  const radius = WHEEL.radius - WHEEL.depth - 1.5;
  const frame = oval(WHEEL.x, WHEEL.y, radius);
  fillPath(context, frame, backdrop(context, color));
  context.clip(frame);
  context.scale(-1, 1);
  face(context, -WHEEL.x - radius - 6, WHEEL.y - radius - 8, radius * 2 + 12);
}

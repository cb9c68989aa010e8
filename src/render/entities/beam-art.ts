import { streaks } from '../effects/impacts.ts';
import { BLACK, type Context2D, fillPath, mixColors, strokePath, TURN, WHITE, withAlpha } from '../paint/canvas.ts';
import type { EntityArt } from './entity-art.ts';

/** A longer beam is this one stretched, which keeps its texture small. In thicknesses. */
const LONGEST = 9;
const WAVE = 130;

/** A band with round ends and rippling edges, from -`half` to `half`. */
function band(half: number, radius: number, ripple: number, phase: number): string {
  const end = Math.max(0, half - 50);
  const steps = Math.max(1, Math.round(end / 8));
  const edge = (side: number): string =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const x = side * end * (1 - (2 * step) / steps);
      const swell = Math.sin((x / WAVE - phase) * TURN) * ripple * Math.sin((Math.PI * step) / steps) ** 0.3;
      return `${x.toFixed(1)} ${(side * (radius + (swell || 0))).toFixed(1)}`;
    }).join('L');
  const cap = (side: number): string => `A${radius} ${radius} 0 0 1 ${side * end} ${side * radius}`;
  return `M${edge(-1)}${cap(1)}L${edge(1)}${cap(-1)}Z`;
}

function paintBeam(context: Context2D, color: string, phase: number, half: number): void {
  fillPath(context, band(half, 62, 4, phase + 0.25), withAlpha(color, 0.22));
  fillPath(context, band(half, 48, 3, phase), color, 2.5, mixColors(color, BLACK, 0.55));
  fillPath(context, band(half, 34, 5, phase + 0.3), mixColors(color, WHITE, 0.55));
  fillPath(context, band(half, 19, 4, phase + 0.6), WHITE);
  // Arcs travel along it, which shows the way that it points.
  for (let x = 40 - half + phase * WAVE; x < half - 50; x += WAVE)
    strokePath(context, `M${x}-56Q${x + 44} 0 ${x} 56`, withAlpha(WHITE, 0.8), 4);
}

/** A beam that fills a box of this shape. In a box that is taller than it is wide, it points up. */
export function beamArt(width: number, height: number): EntityArt {
  const isUpright = height > width;
  const length = 100 * Math.min(LONGEST, Math.max(width, height) / Math.max(1, Math.min(width, height)));
  const [across, down] = isUpright ? [100, length] : [length, 100];
  return {
    color: '#54d6ff',
    bounds: [-across / 2 - 18, -down / 2 - 18, across + 36, down + 36],
    fit: 'both',
    span: [across, down],
    frames: 4,
    endEffect: (color) => [{ ...streaks(color, 14, 60), scatter: [across / 2 - 50, down / 2 - 50] }],
    paint(context, color, phase) {
      if (isUpright) context.rotate(-TURN / 4);
      paintBeam(context, color, phase, length / 2);
    },
  };
}

export type Context2D = CanvasRenderingContext2D;
type Paint = string | CanvasGradient;

/** The art's near-black, used for outlines, and its off-white. */
export const BLACK = '#15101f';
export const WHITE = '#fffaf0';
export const TURN = 2 * Math.PI;

export function createContext2D(width: number, height: number, settings?: CanvasRenderingContext2DSettings): Context2D {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.ceil(width));
  canvas.height = Math.max(1, Math.ceil(height));
  const context = canvas.getContext('2d', settings);
  if (!context) throw new Error(`The browser would not make a ${canvas.width} by ${canvas.height} canvas`);
  context.lineJoin = context.lineCap = 'round';
  return context;
}

/** Red, green and blue, from 0 to 255. */
export function channels(color: string): number[] {
  const digits = color.length <= 5 ? color.replace(/\w/g, '$&$&') : color;
  return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16));
}

function hex(value: number): string {
  return Math.round(value).toString(16).padStart(2, '0');
}

export function mixColors(from: string, to: string, share: number): string {
  const target = channels(to);
  return `#${channels(from)
    .map((value, index) => hex(value + ((target[index] ?? 0) - value) * share))
    .join('')}`;
}

export function withAlpha(color: string, opacity: number): string {
  return `#${channels(color).map(hex).join('')}${hex(opacity * 255)}`;
}

function toPath(path: string | Path2D): Path2D {
  return typeof path === 'string' ? new Path2D(path) : path;
}

export function strokePath(context: Context2D, path: string | Path2D, paint: Paint, width: number): void {
  context.strokeStyle = paint;
  context.lineWidth = width;
  context.stroke(toPath(path));
}

/** Fills a path, with an outline of `outline` units outside it. */
export function fillPath(
  context: Context2D,
  path: string | Path2D,
  paint: Paint,
  outline = 0,
  outlineColor = BLACK,
): void {
  if (outline > 0) strokePath(context, path, outlineColor, outline * 2);
  context.fillStyle = paint;
  context.fill(toPath(path));
}

/** Cuts a path out of what has been painted. */
export function erase(context: Context2D, path: string | Path2D): void {
  context.globalCompositeOperation = 'destination-out';
  fillPath(context, path, BLACK);
  context.globalCompositeOperation = 'source-over';
}

export function oval(x: number, y: number, radius: number, radiusY = radius): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, radius, radiusY, 0, 0, TURN);
  return path;
}

/** A path with corners at even angles round the origin, each at the distance that `radius` returns. */
export function polygon(corners: number, radius: (corner: number) => number, from = 0): string {
  const points = Array.from({ length: corners }, (_, corner) => {
    const angle = from + (corner / corners) * TURN;
    return `${Math.cos(angle) * radius(corner)} ${Math.sin(angle) * radius(corner)}`;
  });
  return `M${points.join('L')}Z`;
}

export function withStops(gradient: CanvasGradient, colors: readonly string[]): CanvasGradient {
  for (const [index, color] of colors.entries()) gradient.addColorStop(index / (colors.length - 1), color);
  return gradient;
}

export function verticalGradient(
  context: Context2D,
  top: number,
  bottom: number,
  colors: readonly string[],
): CanvasGradient {
  return withStops(context.createLinearGradient(0, top, 0, bottom), colors);
}

export function horizontalGradient(
  context: Context2D,
  left: number,
  right: number,
  colors: readonly string[],
): CanvasGradient {
  return withStops(context.createLinearGradient(left, 0, right, 0), colors);
}

export function glow(context: Context2D, radius: number, color: string, opacity: number): void {
  const colors = [withAlpha(color, opacity), withAlpha(color, opacity * 0.55), withAlpha(color, 0)];
  fillPath(context, oval(0, 0, radius), withStops(context.createRadialGradient(0, 0, 0, 0, 0, radius), colors));
}

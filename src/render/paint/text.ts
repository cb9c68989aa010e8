import barlow from '@fontsource/barlow-semi-condensed/files/barlow-semi-condensed-latin-700-normal.woff2?url';
import teko from '@fontsource/teko/files/teko-latin-600-normal.woff2?url';
import { BLACK, type Context2D, createContext2D, verticalGradient, WHITE } from './canvas.ts';
import type { BakedImage, ImageCache, ImageRect } from './image-cache.ts';

const FACES = { display: teko, label: barlow };

export interface TextStyle {
  readonly size: number;
  readonly face?: keyof typeof FACES;
  /** Stops of a vertical gradient, from the top of the letters to the baseline. */
  readonly colors?: readonly string[];
  readonly outline?: number;
  /** A solid shadow this far down and right, and its colour. */
  readonly drop?: readonly [number, string];
}

const SLANT = 0.18;
/** Cap height as a fraction of the font size: about the same in both fonts. */
const CAP_HEIGHT = 0.66;

let loading: Promise<unknown> | undefined;
let measuringContext: Context2D | undefined;

/** A font that fails to load is not an error: a system font stands in. */
export async function loadFonts(): Promise<void> {
  loading ??= Promise.allSettled(
    Object.entries(FACES).map(async ([name, url]) =>
      document.fonts.add(await new FontFace(`fight-${name}`, `url(${url})`).load()),
    ),
  );
  await loading;
}

function fontOf({ size, face = 'display' }: TextStyle): string {
  return `${size}px fight-${face}, Impact, sans-serif`;
}

export function textWidth(text: string, style: TextStyle): number {
  measuringContext ??= createContext2D(1, 1);
  measuringContext.font = fontOf(style);
  return measuringContext.measureText(text).width;
}

/** Paints slanted capitals centred on (x, y). */
export function paintText(context: Context2D, text: string, x: number, y: number, style: TextStyle): void {
  const { size, colors = [WHITE], outline = size / 11, drop } = style;
  const base = (size * CAP_HEIGHT) / 2;
  context.save();
  context.transform(1, 0, -SLANT, 1, x, y);
  context.font = fontOf(style);
  context.textAlign = 'center';
  context.lineWidth = outline * 2;
  context.strokeStyle = BLACK;
  const depth = drop?.[0] ?? 0;
  const offsets = depth > 0 ? [depth, depth * 0.66, depth * 0.33, 0] : [0];
  if (outline > 0) for (const offset of offsets) context.strokeText(text, offset, base + offset);
  context.fillStyle = drop?.[1] ?? BLACK;
  for (const offset of offsets.slice(0, -1)) context.fillText(text, offset, base + offset);
  context.fillStyle = colors.length > 1 ? verticalGradient(context, -base, base, colors) : (colors[0] ?? WHITE);
  context.fillText(text, 0, base);
  context.restore();
}

/** A cached image of the text, with its origin in the middle. */
export function textImage(images: ImageCache, text: string, style: TextStyle): BakedImage {
  const { size, face, colors, outline = size / 11, drop } = style;
  const bounds = (): ImageRect => {
    const margin = outline + (drop?.[0] ?? 0) + size * 0.1;
    const [halfWidth, halfHeight] = [textWidth(text, style) / 2 + margin, size * 0.45 + margin];
    return [-halfWidth, -halfHeight, halfWidth * 2, halfHeight * 2];
  };
  return images.get(`words ${size} ${face} ${colors} ${text}`, bounds, (context) =>
    paintText(context, text, 0, 0, style),
  );
}

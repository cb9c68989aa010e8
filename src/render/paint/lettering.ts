import barlow from '@fontsource/barlow-semi-condensed/files/barlow-semi-condensed-latin-700-normal.woff2?url';
import teko from '@fontsource/teko/files/teko-latin-600-normal.woff2?url';
import { createPen, downwards, INK, type Pen, WHITE } from './ink.ts';
import type { Bounds, Print, Prints } from './prints.ts';

const FACES = { display: teko, label: barlow };

export interface Lettering {
  readonly size: number;
  readonly face?: keyof typeof FACES;
  /** From the top of the letters to their feet. */
  readonly colors?: readonly string[];
  readonly outline?: number;
  /** A solid shadow this far down and right, and its colour. */
  readonly drop?: readonly [number, string];
}

const SLANT = 0.18;
/** Of both faces, near enough. */
const CAPITALS = 0.66;

let loading: Promise<unknown> | undefined;
let ruler: Pen | undefined;

/** A font that cannot be fetched leaves a plainer one, and the fight goes on. */
export async function loadFonts(): Promise<void> {
  loading ??= Promise.allSettled(
    Object.entries(FACES).map(async ([name, url]) =>
      document.fonts.add(await new FontFace(`fight-${name}`, `url(${url})`).load()),
    ),
  );
  await loading;
}

function fontOf({ size, face = 'display' }: Lettering): string {
  return `${size}px fight-${face}, Impact, sans-serif`;
}

export function widthOf(text: string, lettering: Lettering): number {
  ruler ??= createPen(1, 1);
  ruler.font = fontOf(lettering);
  return ruler.measureText(text).width;
}

/** Paints slanted capitals centred on (x, y). */
export function letter(pen: Pen, text: string, x: number, y: number, lettering: Lettering): void {
  const { size, colors = [WHITE], outline = size / 11, drop } = lettering;
  const base = (size * CAPITALS) / 2;
  pen.save();
  pen.transform(1, 0, -SLANT, 1, x, y);
  pen.font = fontOf(lettering);
  pen.textAlign = 'center';
  pen.lineWidth = outline * 2;
  pen.strokeStyle = INK;
  const depth = drop?.[0] ?? 0;
  const offsets = depth > 0 ? [depth, depth * 0.66, depth * 0.33, 0] : [0];
  if (outline > 0) for (const offset of offsets) pen.strokeText(text, offset, base + offset);
  pen.fillStyle = drop?.[1] ?? INK;
  for (const offset of offsets.slice(0, -1)) pen.fillText(text, offset, base + offset);
  pen.fillStyle = colors.length > 1 ? downwards(pen, -base, base, colors) : (colors[0] ?? WHITE);
  pen.fillText(text, 0, base);
  pen.restore();
}

/** Words with their origin in the middle. */
export function words(prints: Prints, text: string, lettering: Lettering): Print {
  const { size, face, colors, outline = size / 11, drop } = lettering;
  const bounds = (): Bounds => {
    const margin = outline + (drop?.[0] ?? 0) + size * 0.1;
    const [halfWidth, halfHeight] = [widthOf(text, lettering) / 2 + margin, size * 0.45 + margin];
    return [-halfWidth, -halfHeight, halfWidth * 2, halfHeight * 2];
  };
  return prints.get(`words ${size} ${face} ${colors} ${text}`, bounds, (pen) => letter(pen, text, 0, 0, lettering));
}

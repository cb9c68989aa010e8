import { hashRandom } from '../../content/stage/hash-random.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import {
  BLACK,
  type Context2D,
  fillPath,
  horizontalGradient,
  mixColors,
  oval,
  WHITE,
  withAlpha,
} from '../paint/canvas.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import { type TextStyle, textImage } from '../paint/text.ts';
import { type Announcement, laterCallsOf, OPENING_CALLS } from './announcement.ts';
import { easeOut, GOLD, type HudLayer, panel, type ScreenSide } from './hud-layer.ts';
import type { PaintPortrait } from './portraits.ts';

export const SIDE_COLORS = { [-1]: '#ff4a5e', 1: '#3fa9ff' } as const;

const TONES: Readonly<Record<Announcement['tone'], TextStyle>> = {
  call: { size: 124, colors: [WHITE, WHITE, '#cfd8ff'], outline: 6, drop: [6, '#ff4a5e'] },
  shout: { size: 230, colors: GOLD, outline: 9, drop: [11, '#d8283f'] },
  blow: { size: 240, colors: [WHITE, '#ff6a4a', '#e01d44'], outline: 10, drop: [13, '#5c0f33'] },
};

function paintRibbon(context: Context2D): void {
  fillPath(
    context,
    'M-470 30L-430 8L-500-4L-420-22L-452-48L470-58L436-30L504-20L428 6L474 22L440 46L-440 58Z',
    withAlpha(BLACK, 0.88),
  );
  fillPath(context, 'M-400 60L430 48L330 58L-420 68Z', '#ffd84a');
  fillPath(context, 'M400-60L-430-50L-330-60L420-68Z', '#ff4a5e');
}

function ribbonImage({ images }: HudLayer): BakedImage {
  return images.get('ribbon', [-506, -70, 1012, 140], paintRibbon);
}

/** `age` is in ticks, and includes the fraction between ticks. */
export function drawAnnouncement(
  layer: HudLayer,
  { text, tone, ticks, isResult }: Announcement,
  age: number,
  reducedMotion: boolean,
): void {
  const image = textImage(layer.images, text, TONES[tone]);
  const fit = Math.min(1, (layer.halfWidth * 1.8) / image.bounds[2]);
  const [coming, staying] = [easeOut(age + 1, tone === 'blow' ? 4 : 9), easeOut(ticks - age, 8)];
  const [away, going] = reducedMotion ? [0, 0] : [1 - coming, 1 - staying];
  // Results sit low, so that the last blow and the winner's pose are seen.
  const y = layer.height * (isResult ? 0.74 : 0.47);
  const alpha = Math.min(coming * 1.5, staying);
  if (tone === 'call') {
    const ribbon = ribbonImage(layer);
    const scaleX = (image.bounds[2] * fit + 260) / 1000;
    layer.sprites.draw(ribbon, (away - going) * 500, y, { scaleX, scaleY: 1 - going, alpha });
    layer.sprites.draw(image, (going - away) * 600, y, { scale: fit, alpha });
  } else
    layer.sprites.draw(image, 0, y, { scale: fit * (1 + away * 0.9 + going * 0.25), scaleY: 1 - going * 0.8, alpha });
}

/** What is announced before the first blow. */
export function* bakeOpening(layer: HudLayer): BakeQueue {
  yield ribbonImage(layer).texture;
  for (const { text, tone } of OPENING_CALLS) yield textImage(layer.images, text, TONES[tone]).texture;
}

export function* bakeLaterAnnouncements({ images }: HudLayer, characters: readonly Character[]): BakeQueue {
  for (const { text, tone } of laterCallsOf(characters)) yield textImage(images, text, TONES[tone]).texture;
}

const CUT_IN = { height: 104, portrait: 250 };

function paintCutIn(context: Context2D, width: number, color: string, bust: PaintPortrait): void {
  const { height, portrait } = CUT_IN;
  const band = panel(0, 0, width + 60, height);
  fillPath(context, panel(-9, -6, width + 80, height + 12), BLACK, 2.5, WHITE);
  fillPath(
    context,
    band,
    horizontalGradient(context, 0, width, [mixColors(color, BLACK, 0.75), color, mixColors(color, WHITE, 0.35)]),
  );
  context.save();
  context.clip(new Path2D(band));
  for (let dot = 0; dot < 360; dot++) {
    const [column, row] = [Math.floor(dot / 12), dot % 12];
    fillPath(context, oval(width - column * 14, row * 14 + (column % 2) * 7, 5 - column / 6.2), withAlpha(WHITE, 0.22));
  }
  for (let streak = 0; streak < 14; streak++) {
    const [x, y] = [hashRandom(1, streak, 0) * width, hashRandom(1, streak, 1) * height];
    fillPath(context, `M${x - 150} ${y}l260-2v4Z`, withAlpha(WHITE, 0.4));
  }
  context.restore();
  // The head breaks out of the top of the panel.
  context.clip(new Path2D(`M0 ${-portrait}H${width}V${height}H0Z`));
  context.scale(-1, 1);
  bust(context, -width + 6, height - portrait + 24, portrait);
}

function cutInWidth({ halfWidth: half }: HudLayer): number {
  return Math.min(half - 14, 580);
}

export function cutInImage(layer: HudLayer, side: ScreenSide, bust: PaintPortrait, form: number): BakedImage {
  const { height, portrait } = CUT_IN;
  const width = cutInWidth(layer);
  return layer.panelImages.get(
    `cut-in ${side} ${form}`,
    [-14, height - portrait, width + 14, portrait + 12],
    (context) => paintCutIn(context, width, SIDE_COLORS[side], bust),
  );
}

export function cutInNameImage({ images }: HudLayer, name: string): BakedImage {
  return textImage(images, name.toUpperCase(), { size: 58, colors: GOLD, outline: 5, drop: [4, BLACK] });
}

export interface CutIn {
  readonly name: string;
  readonly from: number;
  readonly ticks: number;
}

/** A super's portrait and name. Each player's takes its own half of the screen, so two can show at once. */
export function drawCutIn(
  layer: HudLayer,
  side: ScreenSide,
  cutIn: CutIn,
  bust: PaintPortrait,
  form: number,
  time: number,
  reducedMotion: boolean,
): void {
  const age = time - cutIn.from + 1;
  const shown = Math.min(easeOut(age, 7), easeOut(cutIn.ticks - age, 6));
  const width = cutInWidth(layer);
  const { height, portrait } = CUT_IN;
  const image = cutInImage(layer, side, bust, form);
  const x = layer.halfWidth - width + (reducedMotion ? 0 : (1 - shown) * width);
  const y = layer.height - height - 66;
  const alpha = reducedMotion ? shown : Math.ceil(shown);
  layer.sprites.draw(image, side * x, y, { scaleX: side, alpha });
  layer.drawOuterAligned(
    side,
    cutInNameImage(layer, cutIn.name),
    x + width - portrait + 26 - (reducedMotion ? 0 : age * 0.4),
    y + height * 0.5,
    alpha,
    width - portrait - 24,
  );
}

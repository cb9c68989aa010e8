import { chance } from '../../content/stage/chance.ts';
import type { Chores } from '../paint/chores.ts';
import { across, faded, INK, mix, oval, type Pen, shape, WHITE } from '../paint/ink.ts';
import { type Lettering, words } from '../paint/lettering.ts';
import type { Print } from '../paint/prints.ts';
import { type Announcement, FIGHT, KNOCK_OUT } from './announcement.ts';
import { arrival, type Board, GOLD, type Hand, panel } from './board.ts';

export const TEAM = { [-1]: '#ff4a5e', 1: '#3fa9ff' } as const;

const TONES: Readonly<Record<Announcement['tone'], Lettering>> = {
  call: { size: 124, colors: [WHITE, WHITE, '#cfd8ff'], outline: 6, drop: [6, '#ff4a5e'] },
  shout: { size: 230, colors: GOLD, outline: 9, drop: [11, '#d8283f'] },
  blow: { size: 240, colors: [WHITE, '#ff6a4a', '#e01d44'], outline: 10, drop: [13, '#5c0f33'] },
};

function paintRibbon(context: Pen): void {
  shape(
    context,
    'M-470 30L-430 8L-500-4L-420-22L-452-48L470-58L436-30L504-20L428 6L474 22L440 46L-440 58Z',
    faded(INK, 0.88),
  );
  shape(context, 'M-400 60L430 48L330 58L-420 68Z', '#ffd84a');
  shape(context, 'M400-60L-430-50L-330-60L420-68Z', '#ff4a5e');
}

/** `age` is in ticks, and includes the fraction between ticks. */
export function drawAnnouncement(
  layer: Board,
  { text, tone, ticks, isResult }: Announcement,
  age: number,
  reducedMotion: boolean,
): void {
  const image = words(layer.images, text, TONES[tone]);
  const fit = Math.min(1, (layer.half * 1.8) / image.bounds[2]);
  const [coming, staying] = [arrival(age + 1, tone === 'blow' ? 4 : 9), arrival(ticks - age, 8)];
  const [away, going] = reducedMotion ? [0, 0] : [1 - coming, 1 - staying];
  // Results sit low, so that the last blow and the winner's pose are seen.
  const y = layer.height * (isResult ? 0.74 : 0.47);
  const alpha = Math.min(coming * 1.5, staying);
  if (tone === 'call') {
    const ribbon = layer.images.get('ribbon', [-506, -70, 1012, 140], paintRibbon);
    const scaleX = (image.bounds[2] * fit + 260) / 1000;
    layer.sprites.put(ribbon, (away - going) * 500, y, { scaleX, scaleY: 1 - going, alpha });
    layer.sprites.put(image, (going - away) * 600, y, { scale: fit, alpha });
  } else
    layer.sprites.put(image, 0, y, { scale: fit * (1 + away * 0.9 + going * 0.25), scaleY: 1 - going * 0.8, alpha });
}

export function* announcementChores({ images }: Board): Chores {
  yield words(images, FIGHT, TONES.shout).texture;
  yield words(images, KNOCK_OUT, TONES.blow).texture;
}

const CUT_IN = { height: 104, portrait: 250 };

function paintCutIn(context: Pen, width: number, color: string, bust: HTMLImageElement): void {
  const { height, portrait } = CUT_IN;
  const band = panel(0, 0, width + 60, height);
  shape(context, panel(-9, -6, width + 80, height + 12), INK, 2.5, WHITE);
  shape(context, band, across(context, 0, width, [mix(color, INK, 0.75), color, mix(color, WHITE, 0.35)]));
  context.save();
  context.clip(new Path2D(band));
  for (let dot = 0; dot < 360; dot++) {
    const [column, row] = [Math.floor(dot / 12), dot % 12];
    shape(context, oval(width - column * 14, row * 14 + (column % 2) * 7, 5 - column / 6.2), faded(WHITE, 0.22));
  }
  for (let streak = 0; streak < 14; streak++) {
    const [x, y] = [chance(1, streak, 0) * width, chance(1, streak, 1) * height];
    shape(context, `M${x - 150} ${y}l260-2v4Z`, faded(WHITE, 0.4));
  }
  context.restore();
  // The head breaks out of the top of the panel.
  context.clip(new Path2D(`M0 ${-portrait}H${width}V${height}H0Z`));
  context.scale(-1, 1);
  context.drawImage(bust, -width + 6, height - portrait + 24, portrait, portrait);
}

function cutInWidth({ half }: Board): number {
  return Math.min(half - 14, 580);
}

export function cutInPrint(layer: Board, side: Hand, bust: HTMLImageElement, form: number): Print {
  const { height, portrait } = CUT_IN;
  const width = cutInWidth(layer);
  return layer.panelImages.get(
    `cut-in ${side} ${form}`,
    [-14, height - portrait, width + 14, portrait + 12],
    (context) => paintCutIn(context, width, TEAM[side], bust),
  );
}

export interface CutIn {
  readonly name: string;
  readonly from: number;
  readonly ticks: number;
}

/** A super's portrait and name. Each player's takes its own half of the screen, so two can show at once. */
export function drawCutIn(
  layer: Board,
  side: Hand,
  cutIn: CutIn,
  bust: HTMLImageElement,
  form: number,
  time: number,
  reducedMotion: boolean,
): void {
  const age = time - cutIn.from + 1;
  const shown = Math.min(arrival(age, 7), arrival(cutIn.ticks - age, 6));
  const width = cutInWidth(layer);
  const { height, portrait } = CUT_IN;
  const image = cutInPrint(layer, side, bust, form);
  const x = layer.half - width + (reducedMotion ? 0 : (1 - shown) * width);
  const y = layer.height - height - 66;
  const alpha = reducedMotion ? shown : Math.ceil(shown);
  layer.sprites.put(image, side * x, y, { scaleX: side, alpha });
  const name = words(layer.images, cutIn.name.toUpperCase(), { size: 58, colors: GOLD, outline: 5, drop: [4, INK] });
  layer.drawOuterAligned(
    side,
    name,
    x + width - portrait + 26 - (reducedMotion ? 0 : age * 0.4),
    y + height * 0.5,
    alpha,
    width - portrait - 24,
  );
}

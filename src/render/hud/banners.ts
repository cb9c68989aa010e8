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

function paintRibbon(pen: Pen): void {
  shape(
    pen,
    'M-470 30L-430 8L-500-4L-420-22L-452-48L470-58L436-30L504-20L428 6L474 22L440 46L-440 58Z',
    faded(INK, 0.88),
  );
  shape(pen, 'M-400 60L430 48L330 58L-420 68Z', '#ffd84a');
  shape(pen, 'M400-60L-430-50L-330-60L420-68Z', '#ff4a5e');
}

/** `age` has the frame's blend in it. */
export function drawAnnouncement(
  board: Board,
  { text, tone, ticks, isResult }: Announcement,
  age: number,
  isCalm: boolean,
): void {
  const print = words(board.prints, text, TONES[tone]);
  const fit = Math.min(1, (board.half * 1.8) / print.bounds[2]);
  const [coming, staying] = [arrival(age + 1, tone === 'blow' ? 4 : 9), arrival(ticks - age, 8)];
  const [away, going] = isCalm ? [0, 0] : [1 - coming, 1 - staying];
  // Results sit low, so that the last blow and the winner's pose are seen.
  const y = board.height * (isResult ? 0.74 : 0.47);
  const alpha = Math.min(coming * 1.5, staying);
  if (tone === 'call') {
    const ribbon = board.prints.get('ribbon', [-506, -70, 1012, 140], paintRibbon);
    const scaleX = (print.bounds[2] * fit + 260) / 1000;
    board.sheet.put(ribbon, (away - going) * 500, y, { scaleX, scaleY: 1 - going, alpha });
    board.sheet.put(print, (going - away) * 600, y, { scale: fit, alpha });
  } else board.sheet.put(print, 0, y, { scale: fit * (1 + away * 0.9 + going * 0.25), scaleY: 1 - going * 0.8, alpha });
}

export function* announcementChores({ prints }: Board): Chores {
  yield words(prints, FIGHT, TONES.shout).texture;
  yield words(prints, KNOCK_OUT, TONES.blow).texture;
}

const CUT_IN = { height: 104, portrait: 250 };

function paintCutIn(pen: Pen, width: number, color: string, bust: HTMLImageElement): void {
  const { height, portrait } = CUT_IN;
  const band = panel(0, 0, width + 60, height);
  shape(pen, panel(-9, -6, width + 80, height + 12), INK, 2.5, WHITE);
  shape(pen, band, across(pen, 0, width, [mix(color, INK, 0.75), color, mix(color, WHITE, 0.35)]));
  pen.save();
  pen.clip(new Path2D(band));
  for (let dot = 0; dot < 360; dot++) {
    const [column, row] = [Math.floor(dot / 12), dot % 12];
    shape(pen, oval(width - column * 14, row * 14 + (column % 2) * 7, 5 - column / 6.2), faded(WHITE, 0.22));
  }
  for (let streak = 0; streak < 14; streak++) {
    const [x, y] = [chance(1, streak, 0) * width, chance(1, streak, 1) * height];
    shape(pen, `M${x - 150} ${y}l260-2v4Z`, faded(WHITE, 0.4));
  }
  pen.restore();
  // The head breaks out of the top of the panel.
  pen.clip(new Path2D(`M0 ${-portrait}H${width}V${height}H0Z`));
  pen.scale(-1, 1);
  pen.drawImage(bust, -width + 6, height - portrait + 24, portrait, portrait);
}

function cutInWidth({ half }: Board): number {
  return Math.min(half - 14, 580);
}

export function cutInPrint(board: Board, hand: Hand, bust: HTMLImageElement, form: number): Print {
  const { height, portrait } = CUT_IN;
  const width = cutInWidth(board);
  return board.plates.get(`cut-in ${hand} ${form}`, [-14, height - portrait, width + 14, portrait + 12], (pen) =>
    paintCutIn(pen, width, TEAM[hand], bust),
  );
}

export interface CutIn {
  readonly name: string;
  readonly from: number;
  readonly ticks: number;
}

/** A super's portrait and name. Each player's takes its own half of the screen, so two can show at once. */
export function drawCutIn(
  board: Board,
  hand: Hand,
  cutIn: CutIn,
  bust: HTMLImageElement,
  form: number,
  time: number,
  isCalm: boolean,
): void {
  const age = time - cutIn.from + 1;
  const shown = Math.min(arrival(age, 7), arrival(cutIn.ticks - age, 6));
  const width = cutInWidth(board);
  const { height, portrait } = CUT_IN;
  const print = cutInPrint(board, hand, bust, form);
  const x = board.half - width + (isCalm ? 0 : (1 - shown) * width);
  const y = board.height - height - 66;
  const alpha = isCalm ? shown : Math.ceil(shown);
  board.sheet.put(print, hand * x, y, { scaleX: hand, alpha });
  const name = words(board.prints, cutIn.name.toUpperCase(), { size: 58, colors: GOLD, outline: 5, drop: [4, INK] });
  board.outer(
    hand,
    name,
    x + width - portrait + 26 - (isCalm ? 0 : age * 0.4),
    y + height * 0.5,
    alpha,
    width - portrait - 24,
  );
}

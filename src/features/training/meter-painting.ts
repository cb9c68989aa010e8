import { SEATS } from '../../core/seat.ts';
import { type Cell, type Column, type Doing, METER_CELLS } from '../../lab/training/readings/frame-meter.ts';
import { WINDOW_COLORS } from '../../ui/widgets/window-colors.ts';

const [ANTICIPATION, COMMIT, ACTIVE, RECOVERY, RESET] = WINDOW_COLORS;
const INK = '#15101f';
const PAPER = '#fffaf0';
const EMPTY = '#332a55';

/** Each kind of cell has a shape as well as a colour: the part of the row, from the top, that it fills. */
export const CELLS: Readonly<
  Record<Exclude<Doing, 'free'>, { name: string; color: string; from: number; to: number }>
> = {
  anticipation: { name: 'Anticipation', color: ANTICIPATION, from: 0.7, to: 1 },
  commit: { name: 'Commit', color: COMMIT, from: 0.4, to: 1 },
  active: { name: 'Active', color: ACTIVE, from: 0, to: 1 },
  recovery: { name: 'Recovery', color: RECOVERY, from: 0, to: 0.6 },
  reset: { name: 'Reset', color: RESET, from: 0, to: 0.3 },
  throwing: { name: 'Throwing', color: '#ff9ecb', from: 0.1, to: 0.9 },
  hitstun: { name: 'Hitstun', color: '#ff9a3c', from: 0.18, to: 0.82 },
  blockstun: { name: 'Blockstun', color: '#9fd8ff', from: 0.33, to: 0.67 },
  down: { name: 'Down', color: '#c9a27a', from: 0.85, to: 1 },
  moving: { name: 'Moving', color: '#c5c0e4', from: 0.44, to: 0.56 },
};

function paintCell(
  pen: CanvasRenderingContext2D,
  cell: Cell | undefined,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const look = cell && cell.doing !== 'free' ? CELLS[cell.doing] : undefined;
  pen.fillStyle = look ? `${look.color}55` : EMPTY;
  pen.fillRect(x, y, width, height);
  if (!look) return;
  pen.fillStyle = look.color;
  pen.fillRect(x, y + Math.round(look.from * height), width, Math.ceil((look.to - look.from) * height));
  if (cell?.shield === 'none') return;
  // Invincibility is a white cap, and armor a white stud.
  pen.fillStyle = PAPER;
  const size = Math.round(height / 4);
  if (cell?.shield === 'invincible') pen.fillRect(x, y, width + 1, size);
  else pen.fillRect(x + Math.floor(width / 4), y + 1, Math.ceil(width / 2), size);
}

/** Paints both rows, with the length of each stretch written at its end. */
export function paintMeter(pen: CanvasRenderingContext2D, columns: readonly Column[]): void {
  const { width, height } = pen.canvas;
  const edge = (index: number): number => Math.round((index * width) / METER_CELLS);
  const row = Math.floor(height * 0.47);
  pen.fillStyle = INK;
  pen.fillRect(0, 0, width, height);
  pen.font = `700 ${Math.round(row * 0.78)}px "Barlow Semi Condensed", sans-serif`;
  pen.textAlign = 'right';
  for (const seat of SEATS) {
    const y = seat * (height - row);
    for (let index = 0; index < METER_CELLS; index++)
      paintCell(pen, columns[index]?.[seat], edge(index), y, edge(index + 1) - edge(index) - 1, row);
    columns.forEach(({ [seat]: { count, doing } }, index) => {
      const isLast = columns[index + 1]?.[seat].count !== count + 1;
      const [text, right] = [String(count), edge(index + 1) - 1];
      const room = pen.measureText(text).width + 2;
      const isLeadIn = doing === 'free' && count > index;
      if (!isLast || isLeadIn || room > right - edge(Math.max(0, index + 1 - count)) + 2) return;
      pen.fillStyle = INK;
      pen.fillRect(right - room, y + Math.round(row * 0.14), room, Math.round(row * 0.72));
      pen.fillStyle = PAPER;
      pen.fillText(text, right - 1, y + Math.round(row * 0.78));
    });
  }
}

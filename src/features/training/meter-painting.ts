import { SEATS } from '../../core/seat.ts';
import { type Activity, type Cell, type Column, METER_CELLS } from '../../lab/training/readings/frame-meter.ts';
import { WINDOW_COLORS } from '../../render/window-colors.ts';

const [ANTICIPATION, COMMIT, ACTIVE, RECOVERY, RESET] = WINDOW_COLORS;
const DARK = '#15101f';
const LIGHT = '#fffaf0';
const EMPTY = '#332a55';

/** Each kind of cell has a shape as well as a colour: the part of the row, from the top, that it fills. */
export const CELLS: Readonly<
  Record<Exclude<Activity, 'free'>, { name: string; color: string; from: number; to: number }>
> = {
  anticipation: { name: 'Anticipation', color: ANTICIPATION, from: 0.7, to: 1 },
  commit: { name: 'Commit', color: COMMIT, from: 0.4, to: 1 },
  active: { name: 'Active', color: ACTIVE, from: 0, to: 1 },
  recovery: { name: 'Recovery', color: RECOVERY, from: 0, to: 0.6 },
  reset: { name: 'Reset', color: RESET, from: 0, to: 0.3 },
  parry: { name: 'Parry', color: '#f4f0ff', from: 0.2, to: 1 },
  throwing: { name: 'Throwing', color: '#ff9ecb', from: 0.1, to: 0.9 },
  hitstun: { name: 'Hitstun', color: '#ff9a3c', from: 0.18, to: 0.82 },
  blockstun: { name: 'Blockstun', color: '#9fd8ff', from: 0.33, to: 0.67 },
  down: { name: 'Down', color: '#c9a27a', from: 0.85, to: 1 },
  moving: { name: 'Moving', color: '#c5c0e4', from: 0.44, to: 0.56 },
};

function paintCell(
  context: CanvasRenderingContext2D,
  cell: Cell | undefined,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const look = cell && cell.activity !== 'free' ? CELLS[cell.activity] : undefined;
  context.fillStyle = look ? `${look.color}55` : EMPTY;
  context.fillRect(x, y, width, height);
  if (!look) return;
  // A frozen tick keeps only the faint ground of its cell.
  if (cell?.isFrozen) return;
  context.fillStyle = look.color;
  context.fillRect(x, y + Math.round(look.from * height), width, Math.ceil((look.to - look.from) * height));
  if (cell?.protection === 'none') return;
  // Invincibility is a white strip across the cell's top, and armor a narrower white mark.
  context.fillStyle = LIGHT;
  const size = Math.round(height / 4);
  if (cell?.protection === 'invincible') context.fillRect(x, y, width + 1, size);
  else context.fillRect(x + Math.floor(width / 4), y + 1, Math.ceil(width / 2), size);
}

/** Paints both rows, with the length of each stretch written at its end. */
export function paintMeter(context: CanvasRenderingContext2D, columns: readonly Column[]): void {
  const { width, height } = context.canvas;
  const edge = (index: number): number => Math.round((index * width) / METER_CELLS);
  const row = Math.floor(height * 0.47);
  context.fillStyle = DARK;
  context.fillRect(0, 0, width, height);
  context.font = `700 ${Math.round(row * 0.78)}px "Barlow Semi Condensed", sans-serif`;
  context.textAlign = 'right';
  for (const seat of SEATS) {
    const y = seat * (height - row);
    for (let index = 0; index < METER_CELLS; index++)
      paintCell(context, columns[index]?.[seat], edge(index), y, edge(index + 1) - edge(index) - 1, row);
    let start = 0;
    columns.forEach(({ [seat]: { count, activity, isFirst } }, index) => {
      if (isFirst) start = index;
      const isLast = columns[index + 1]?.[seat].isFirst ?? true;
      const [text, right] = [String(count), edge(index + 1) - 1];
      const labelWidth = context.measureText(text).width + 2;
      const isLeadIn = activity === 'free' && start === 0;
      if (!isLast || isLeadIn || labelWidth > right - edge(start) + 2) return;
      context.fillStyle = DARK;
      context.fillRect(right - labelWidth, y + Math.round(row * 0.14), labelWidth, Math.round(row * 0.72));
      context.fillStyle = LIGHT;
      context.fillText(text, right - 1, y + Math.round(row * 0.78));
    });
  }
}

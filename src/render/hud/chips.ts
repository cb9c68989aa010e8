import { type Chip, chipsOf, type Stock, stocksOf } from '../../core/effect/display.ts';
import type { Fighter } from '../../core/match.ts';
import { PERMILLE } from '../../core/units.ts';
import { line, oval, shape, WHITE } from '../paint/ink.ts';
import { type Lettering, letter, widthOf, words } from '../paint/lettering.ts';
import type { Bounds, Print } from '../paint/prints.ts';
import { type Board, type Hand, PLATE } from './board.ts';

const LABEL: Lettering = { size: 18, face: 'label', outline: 0 };
const FIRST_ROW = 132;
const ROW = 31;
const ROWS = 2;
/** More uses than this are written as a number. */
const MOST_PIPS = 6;

/** A chip's sign says what it is without its colour: up for one's own, down for the opponent's, a diamond for a marker. */
const SIGNS = { own: 'M-7 5L0-7L7 5Z', hostile: 'M-7-5L0 7L7-5Z', marker: 'M-7 0L0-8L7 0L0 8Z' };

function chipPrint(board: Board, { name, kind, color, stacks, hostile }: Chip): Print {
  const text = `${name.toUpperCase().slice(0, 24)}${stacks > 1 ? ` ×${stacks}` : ''}`;
  const sign = kind === 'marker' ? 'marker' : hostile ? 'hostile' : 'own';
  const paint = color ?? (hostile ? '#ff7d9b' : '#62f5b0');
  const halfOf = (): number => widthOf(text, LABEL) / 2 + 20;
  const bounds = (): Bounds => [-halfOf() - 4, -15, halfOf() * 2 + 8, 30];
  return board.prints.get(`chip ${sign} ${paint} ${text}`, bounds, (pen) => {
    const half = halfOf();
    const plate = new Path2D();
    plate.roundRect(-half, -11, half * 2, 22, 6);
    shape(pen, plate, PLATE, 3);
    line(pen, plate, paint, 1.5);
    letter(pen, text, 9, 0, LABEL);
    pen.translate(14 - half, 0);
    shape(pen, SIGNS[sign], paint);
  });
}

/** Statuses and markers, in rows under the portrait. One on a clock has a line that runs down. */
export function drawChips(board: Board, hand: Hand, fighter: Fighter): void {
  let [x, row] = [board.edge, 0];
  for (const chip of chipsOf(fighter)) {
    const print = chipPrint(board, chip);
    if (x - print.bounds[2] < 50) [x, row] = [board.edge, row + 1];
    if (row === ROWS) return;
    const y = FIRST_ROW + row * ROW;
    const width = board.outer(hand, print, x, y);
    const left = ((width - 18) * chip.timeLeft) / PERMILLE;
    if (chip.timeLeft < PERMILLE) board.bar(hand, [WHITE, WHITE], x - 9 - left, y + 9, left, 3.5);
    x -= width + 2;
  }
}

function pipsPrint(board: Board, { left, most }: Stock): Print {
  if (most > MOST_PIPS) return words(board.prints, `${left}/${most}`, { ...LABEL, outline: 3 });
  return board.prints.get(`pips ${left} ${most}`, [-most * 9 - 2, -11, most * 18 + 4, 22], (pen) => {
    for (let pip = 0; pip < most; pip++) {
      const dot = oval((pip - (most - 1) / 2) * 18, 0, 5.5);
      shape(pen, dot, pip < left ? '#ffd84a' : PLATE, 3);
      if (pip >= left) line(pen, dot, '#8d86a8', 1);
    }
  });
}

/** Repairs and limited moves, stacked above the meter. */
export function drawStocks(board: Board, hand: Hand, fighter: Fighter): void {
  stocksOf(fighter).forEach((stock, row) => {
    const y = board.height - 82 - row * 23;
    const alpha = stock.left > 0 ? 1 : 0.6;
    const pips = board.outer(hand, pipsPrint(board, stock), board.edge, y, alpha);
    const name = words(board.prints, stock.name.toUpperCase(), { ...LABEL, size: 17, outline: 3 });
    board.outer(hand, name, board.edge - pips, y, alpha, 220);
  });
}

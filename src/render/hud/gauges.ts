import type { Fighter } from '../../core/match.ts';
import { clamp } from '../../core/units.ts';
import { faded, INK, line, oval, type Pen, polygon, shape, TURN, WHITE } from '../paint/ink.ts';
import { words } from '../paint/lettering.ts';
import { type Board, GOLD, type Hand, LEAN, PLATE, panel } from './board.ts';

const HEALTH = { x: 50, y: 36, height: 30 };
const GUARD = { x: 96, y: 77, width: 150, height: 8 };
/** Room left for the portrait. */
export const PORTRAIT_ROOM = 112;
const LOW = 0.25;

const FILLS = {
  health: ['#f4ffd9', '#a6f26a', '#7ee05c', '#35b56a'],
  low: ['#fff0f3', '#ff7d9b', '#ff4a72', '#cf2260'],
  trail: ['#ffa33d', '#f2641c'],
  shield: [WHITE, '#4fc3ff', '#2a7df0'],
  guard: [WHITE, '#9db4e8'],
  weak: ['#ffb3b3', '#ff4a5e'],
  filling: ['#4a78c8', '#34529c'],
  stock: ['#e8fdff', '#5ce1ff', '#2a9df0'],
};

function healthWidth(board: Board): number {
  return board.edge - PORTRAIT_ROOM - HEALTH.x;
}

function paintFrame(pen: Pen, width: number): void {
  const { x, y, height } = HEALTH;
  shape(pen, panel(x - 5, y - 4, width + 8, height + 8), INK, 1.5, WHITE);
  shape(pen, panel(x, y, width, height), PLATE);
  shape(pen, panel(GUARD.x, GUARD.y + 1, GUARD.width, GUARD.height), PLATE, 3);
  shape(pen, 'M72 75L81 72L90 75V82Q89 90 81 94Q73 90 72 82Z', '#c9d6f5', 2.5);
  shape(pen, 'M81 72L90 75V82Q89 90 81 94Z', '#8498cc');
}

/** `trail` is the health that the orange trail reaches to. */
export function drawHealth(board: Board, hand: Hand, fighter: Fighter, trail: number, pulse: number): void {
  const width = healthWidth(board);
  const { x, y, height } = HEALTH;
  const frame = board.plates.get('health frame', [40, 28, width + 32, 70], (pen) => paintFrame(pen, width));
  board.sheet.put(frame, 0, 0, { scaleX: hand });
  const length = (health: number): number => width * clamp(health / fighter.character.health, 0, 1);
  // The last point of health is still a sliver that can be seen.
  const left = fighter.health > 0 ? Math.max(3, length(fighter.health)) : 0;
  const isLow = left <= width * LOW;
  if (length(trail) > left) board.bar(hand, FILLS.trail, x + left + 4 * LEAN, y + 4, length(trail) - left, height - 8);
  board.bar(hand, isLow ? FILLS.low : FILLS.health, x, y, left, height, isLow ? 1 - pulse * 0.3 : 1);
  if (left > 6 && left < width) board.bar(hand, [WHITE, WHITE], x + left - 3, y, 3, height);
  for (const quarter of [1, 2, 3])
    board.bar(hand, [INK, INK], x + (width * quarter) / 4 + 22 * LEAN, y + 22, 2, 8, 0.6);
  const shield = fighter.overshield;
  if (shield > 0) {
    board.bar(hand, [INK, INK], x - 1, y - 3, length(shield) + 4, 22);
    board.bar(hand, FILLS.shield, x, y, length(shield), 16);
    board.number(shield, hand * (x + Math.min(length(shield) + 26, width - 20)), y + 9, {
      size: 20,
      face: 'label',
      outline: 3,
    });
  }
  const guard = clamp(fighter.guard / fighter.character.guard || 0, 0, 1);
  board.bar(hand, guard < 0.3 ? FILLS.weak : FILLS.guard, GUARD.x, GUARD.y + 1, GUARD.width * guard, GUARD.height);
}

export function drawRoundMarks(board: Board, hand: Hand, wins: number, toWin: number): void {
  for (let mark = 0; mark < Math.min(toWin, 9); mark++) {
    const isWon = mark < wins;
    const print = board.prints.get(`round mark ${isWon}`, [-14, -14, 28, 28], (pen) => {
      shape(pen, oval(0, 0, 8), PLATE, 2.5);
      if (isWon)
        shape(
          pen,
          polygon(10, (corner) => (corner % 2 ? 5.5 : 11.5), -TURN / 4),
          '#ffd84a',
          2,
        );
      else line(pen, oval(0, 0, 7), faded(WHITE, 0.7), 1.5);
    });
    board.sheet.put(print, hand * (68 + mark * 26), 17);
  }
}

export function drawMeter(board: Board, hand: Hand, fighter: Fighter, pulse: number): void {
  const { max, bars } = fighter.owner.match.rules.meter;
  if (max <= 0 || bars <= 0) return;
  const [width, height, gap] = [Math.min(290, board.edge - 150), 15, 5];
  const each = (width + gap) / bars;
  const [x, y] = [board.edge - 62 - width, board.height - 40];
  const frame = board.plates.get('meter frame', [-8, -28, width + 78, 60], (pen) => {
    shape(pen, panel(-4, -3, width + 14, height + 6), INK, 1.5, WHITE);
    for (let bar = 0; bar < bars; bar++) shape(pen, panel(bar * each, 0, each - gap, height), PLATE);
    shape(pen, panel(width - 2, -22, 48, 48), INK, 1.5, WHITE);
  });
  board.sheet.put(frame, hand * x, y, { scaleX: hand });
  const stocks = (fighter.meter * bars) / max;
  for (let bar = 0; bar < Math.ceil(stocks); bar++) {
    // Bars fill from the outer end; one still filling is drawn thinner.
    const filled = Math.min(1, stocks - bar) * (each - gap);
    const start = x + width - bar * each - filled;
    if (bar + 1 <= stocks) board.bar(hand, stocks >= bars ? GOLD : FILLS.stock, start, y, filled, height);
    else board.bar(hand, FILLS.filling, start + 4 * LEAN, y + 4, filled, height - 8);
  }
  const colors = stocks >= bars ? GOLD : stocks >= 1 ? FILLS.stock : ['#8d86a8'];
  board.number(Math.floor(stocks), hand * (x + width + 31), y + 2, { size: 52, colors, outline: 0 });
  if (stocks < bars) return;
  board.outer(hand, words(board.prints, 'MAX', { size: 26, colors: GOLD }), x + width - 4, y - 16, 1 - pulse * 0.4);
}

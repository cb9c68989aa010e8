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

function healthWidth(layer: Board): number {
  return layer.edge - PORTRAIT_ROOM - HEALTH.x;
}

function paintFrame(context: Pen, width: number): void {
  const { x, y, height } = HEALTH;
  shape(context, panel(x - 5, y - 4, width + 8, height + 8), INK, 1.5, WHITE);
  shape(context, panel(x, y, width, height), PLATE);
  shape(context, panel(GUARD.x, GUARD.y + 1, GUARD.width, GUARD.height), PLATE, 3);
  shape(context, 'M72 75L81 72L90 75V82Q89 90 81 94Q73 90 72 82Z', '#c9d6f5', 2.5);
  shape(context, 'M81 72L90 75V82Q89 90 81 94Z', '#8498cc');
}

/** `trail` is the health value at the end of the orange recent-damage trail. */
export function drawHealth(layer: Board, side: Hand, fighter: Fighter, trail: number, pulse: number): void {
  const width = healthWidth(layer);
  const { x, y, height } = HEALTH;
  const frame = layer.panelImages.get('health frame', [40, 28, width + 32, 70], (context) =>
    paintFrame(context, width),
  );
  layer.sprites.put(frame, 0, 0, { scaleX: side });
  const length = (health: number): number => width * clamp(health / fighter.character.health, 0, 1);
  // The last point of health is still a sliver that can be seen.
  const left = fighter.health > 0 ? Math.max(3, length(fighter.health)) : 0;
  const isLow = left <= width * LOW;
  if (length(trail) > left) layer.bar(side, FILLS.trail, x + left + 4 * LEAN, y + 4, length(trail) - left, height - 8);
  layer.bar(side, isLow ? FILLS.low : FILLS.health, x, y, left, height, isLow ? 1 - pulse * 0.3 : 1);
  if (left > 6 && left < width) layer.bar(side, [WHITE, WHITE], x + left - 3, y, 3, height);
  for (const quarter of [1, 2, 3])
    layer.bar(side, [INK, INK], x + (width * quarter) / 4 + 22 * LEAN, y + 22, 2, 8, 0.6);
  const shield = fighter.overshield;
  if (shield > 0) {
    layer.bar(side, [INK, INK], x - 1, y - 3, length(shield) + 4, 22);
    layer.bar(side, FILLS.shield, x, y, length(shield), 16);
    layer.number(shield, side * (x + Math.min(length(shield) + 26, width - 20)), y + 9, {
      size: 20,
      face: 'label',
      outline: 3,
    });
  }
  const guard = clamp(fighter.guard / fighter.character.guard || 0, 0, 1);
  layer.bar(side, guard < 0.3 ? FILLS.weak : FILLS.guard, GUARD.x, GUARD.y + 1, GUARD.width * guard, GUARD.height);
}

export function drawRoundMarks(layer: Board, side: Hand, wins: number, toWin: number): void {
  for (let mark = 0; mark < Math.min(toWin, 9); mark++) {
    const isWon = mark < wins;
    const image = layer.images.get(`round mark ${isWon}`, [-14, -14, 28, 28], (context) => {
      shape(context, oval(0, 0, 8), PLATE, 2.5);
      if (isWon)
        shape(
          context,
          polygon(10, (corner) => (corner % 2 ? 5.5 : 11.5), -TURN / 4),
          '#ffd84a',
          2,
        );
      else line(context, oval(0, 0, 7), faded(WHITE, 0.7), 1.5);
    });
    layer.sprites.put(image, side * (68 + mark * 26), 17);
  }
}

export function drawMeter(layer: Board, side: Hand, fighter: Fighter, pulse: number): void {
  const { max, bars } = fighter.owner.match.rules.meter;
  if (max <= 0 || bars <= 0) return;
  const [width, height, gap] = [Math.min(290, layer.edge - 150), 15, 5];
  const each = (width + gap) / bars;
  const [x, y] = [layer.edge - 62 - width, layer.height - 40];
  const frame = layer.panelImages.get('meter frame', [-8, -28, width + 78, 60], (context) => {
    shape(context, panel(-4, -3, width + 14, height + 6), INK, 1.5, WHITE);
    for (let bar = 0; bar < bars; bar++) shape(context, panel(bar * each, 0, each - gap, height), PLATE);
    shape(context, panel(width - 2, -22, 48, 48), INK, 1.5, WHITE);
  });
  layer.sprites.put(frame, side * x, y, { scaleX: side });
  const stocks = (fighter.meter * bars) / max;
  for (let bar = 0; bar < Math.ceil(stocks); bar++) {
    // Bars fill from the outer end; one still filling is drawn thinner.
    const filled = Math.min(1, stocks - bar) * (each - gap);
    const start = x + width - bar * each - filled;
    if (bar + 1 <= stocks) layer.bar(side, stocks >= bars ? GOLD : FILLS.stock, start, y, filled, height);
    else layer.bar(side, FILLS.filling, start + 4 * LEAN, y + 4, filled, height - 8);
  }
  const colors = stocks >= bars ? GOLD : stocks >= 1 ? FILLS.stock : ['#8d86a8'];
  layer.number(Math.floor(stocks), side * (x + width + 31), y + 2, { size: 52, colors, outline: 0 });
  if (stocks < bars) return;
  layer.drawOuterAligned(
    side,
    words(layer.images, 'MAX', { size: 26, colors: GOLD }),
    x + width - 4,
    y - 16,
    1 - pulse * 0.4,
  );
}

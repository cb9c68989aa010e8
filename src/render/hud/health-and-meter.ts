import type { Fighter } from '../../core/match.ts';
import { clamp } from '../../core/units.ts';
import { BLACK, type Context2D, fillPath, oval, polygon, strokePath, TURN, WHITE, withAlpha } from '../paint/canvas.ts';
import { textImage } from '../paint/text.ts';
import { GOLD, type HudLayer, PANEL_COLOR, panel, type ScreenSide, SLANT } from './hud-layer.ts';
import { PORTRAIT_ROOM } from './layout.ts';

const HEALTH = { x: 50, y: 36, height: 30 };
const GUARD = { x: 96, y: 77, width: 150, height: 8 };
/** The frame runs on under a wheel, and the bar stops this much short so that none of it is hidden. */
const UNDER_WHEEL = 15;
const LOW = 0.25;

const FILLS = {
  health: ['#f4ffd9', '#a6f26a', '#7ee05c', '#35b56a'],
  low: ['#fff0f3', '#ff7d9b', '#ff4a72', '#cf2260'],
  trail: ['#ffa33d', '#f2641c'],
  // Striped, so that it differs from the trail by more than its colour.
  grey: Array.from({ length: 9 }, (_, stop) => (stop % 2 ? '#6f6a86' : '#d5d1e3')),
  shield: [WHITE, '#4fc3ff', '#2a7df0'],
  guard: [WHITE, '#9db4e8'],
  weak: ['#ffb3b3', '#ff4a5e'],
  filling: ['#4a78c8', '#34529c'],
  stock: ['#e8fdff', '#5ce1ff', '#2a9df0'],
};

function healthWidth(layer: HudLayer): number {
  return layer.edge - PORTRAIT_ROOM - HEALTH.x;
}

function paintFrame(context: Context2D, reach: number, width: number): void {
  const { x, y, height } = HEALTH;
  fillPath(context, panel(x - 5, y - 4, reach + 8, height + 8), BLACK, 1.5, WHITE);
  fillPath(context, panel(x, y, width, height), PANEL_COLOR);
  fillPath(context, panel(GUARD.x, GUARD.y + 1, GUARD.width, GUARD.height), PANEL_COLOR, 3);
  fillPath(context, 'M72 75L81 72L90 75V82Q89 90 81 94Q73 90 72 82Z', '#c9d6f5', 2.5);
  fillPath(context, 'M81 72L90 75V82Q89 90 81 94Z', '#8498cc');
}

/** `trail` is the health value at the end of the orange recent-damage trail. */
export function drawHealth(
  layer: HudLayer,
  side: ScreenSide,
  fighter: Fighter,
  trail: number,
  pulse: number,
  hasWheel: boolean,
): void {
  const reach = healthWidth(layer);
  const width = reach - (hasWheel ? UNDER_WHEEL : 0);
  const { x, y, height } = HEALTH;
  const frame = layer.panelImages.get(`health frame ${hasWheel}`, [40, 28, reach + 32, 70], (context) =>
    paintFrame(context, reach, width),
  );
  layer.sprites.draw(frame, 0, 0, { scaleX: side });
  const length = (health: number): number => width * clamp(health / fighter.character.health, 0, 1);
  // The last point of health is still a sliver that can be seen.
  const left = fighter.health > 0 ? Math.max(3, length(fighter.health)) : 0;
  const isLow = left <= width * LOW;
  if (length(trail) > left)
    layer.drawBar(side, FILLS.trail, x + left + 4 * SLANT, y + 4, length(trail) - left, height - 8);
  if (fighter.greyHealth > 0)
    layer.drawBar(side, FILLS.grey, x + left, y, length(fighter.health + fighter.greyHealth) - left, height);
  layer.drawBar(side, isLow ? FILLS.low : FILLS.health, x, y, left, height, isLow ? 1 - pulse * 0.3 : 1);
  if (left > 6 && left < width) layer.drawBar(side, [WHITE, WHITE], x + left - 3, y, 3, height);
  for (const quarter of [1, 2, 3])
    layer.drawBar(side, [BLACK, BLACK], x + (width * quarter) / 4 + 22 * SLANT, y + 22, 2, 8, 0.6);
  const shield = fighter.overshield;
  if (shield > 0) {
    layer.drawBar(side, [BLACK, BLACK], x - 1, y - 3, length(shield) + 4, 22);
    layer.drawBar(side, FILLS.shield, x, y, length(shield), 16);
    layer.drawNumber(shield, side * (x + Math.min(length(shield) + 26, width - 20)), y + 9, {
      size: 20,
      face: 'label',
      outline: 3,
    });
  }
  const guard = clamp(fighter.guard / fighter.character.guard || 0, 0, 1);
  layer.drawBar(side, guard < 0.3 ? FILLS.weak : FILLS.guard, GUARD.x, GUARD.y + 1, GUARD.width * guard, GUARD.height);
}

export function drawRoundMarks(layer: HudLayer, side: ScreenSide, wins: number, toWin: number): void {
  for (let mark = 0; mark < Math.min(toWin, 9); mark++) {
    const isWon = mark < wins;
    const image = layer.images.get(`round mark ${isWon}`, [-14, -14, 28, 28], (context) => {
      fillPath(context, oval(0, 0, 8), PANEL_COLOR, 2.5);
      if (isWon)
        fillPath(
          context,
          polygon(10, (corner) => (corner % 2 ? 5.5 : 11.5), -TURN / 4),
          '#ffd84a',
          2,
        );
      else strokePath(context, oval(0, 0, 7), withAlpha(WHITE, 0.7), 1.5);
    });
    layer.sprites.draw(image, side * (68 + mark * 26), 17);
  }
}

export function drawMeter(layer: HudLayer, side: ScreenSide, fighter: Fighter, pulse: number): void {
  const { max, bars } = fighter.owner.match.rules.meter;
  if (max <= 0 || bars <= 0) return;
  const [width, height, gap] = [Math.min(290, layer.edge - 150), 15, 5];
  const each = (width + gap) / bars;
  const [x, y] = [layer.edge - 62 - width, layer.height - 40];
  const frame = layer.panelImages.get('meter frame', [-8, -28, width + 78, 60], (context) => {
    fillPath(context, panel(-4, -3, width + 14, height + 6), BLACK, 1.5, WHITE);
    for (let bar = 0; bar < bars; bar++) fillPath(context, panel(bar * each, 0, each - gap, height), PANEL_COLOR);
    fillPath(context, panel(width - 2, -22, 48, 48), BLACK, 1.5, WHITE);
  });
  layer.sprites.draw(frame, side * x, y, { scaleX: side });
  const stocks = (fighter.meter * bars) / max;
  for (let bar = 0; bar < Math.ceil(stocks); bar++) {
    // Bars fill from the outer end; one still filling is drawn thinner.
    const filled = Math.min(1, stocks - bar) * (each - gap);
    const start = x + width - bar * each - filled;
    if (bar + 1 <= stocks) layer.drawBar(side, stocks >= bars ? GOLD : FILLS.stock, start, y, filled, height);
    else layer.drawBar(side, FILLS.filling, start + 4 * SLANT, y + 4, filled, height - 8);
  }
  const colors = stocks >= bars ? GOLD : stocks >= 1 ? FILLS.stock : ['#8d86a8'];
  layer.drawNumber(Math.floor(stocks), side * (x + width + 31), y + 2, { size: 52, colors, outline: 0 });
  if (stocks < bars) return;
  layer.drawOuterAligned(
    side,
    textImage(layer.images, 'MAX', { size: 26, colors: GOLD }),
    x + width - 4,
    y - 16,
    1 - pulse * 0.4,
  );
}

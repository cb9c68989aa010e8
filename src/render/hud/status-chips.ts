import type { Character } from '../../core/definitions/character.ts';
import { type StatusBadge, statusBadgesOf, type UseCounter, useCountersOf } from '../../core/effect/hud-data.ts';
import type { Fighter } from '../../core/match.ts';
import { PERMILLE } from '../../core/units.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { fillPath, oval, strokePath, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageRect } from '../paint/image-cache.ts';
import { paintText, type TextStyle, textImage, textWidth } from '../paint/text.ts';
import { type HudLayer, PANEL_COLOR, type ScreenSide } from './hud-layer.ts';

const LABEL: TextStyle = { size: 18, face: 'label', outline: 0 };
const FIRST_ROW = 132;
const ROW = 31;
const ROWS = 2;
/** More uses than this are written as a number. */
const MOST_PIPS = 6;
const BAKED_STACKS = 3;

/** Icons tell chips apart without colour: up for one's own status, down for the opponent's, a diamond for a marker. */
const ICONS = { own: 'M-7 5L0-7L7 5Z', hostile: 'M-7-5L0 7L7-5Z', marker: 'M-7 0L0-8L7 0L0 8Z' };

function chipImage(layer: HudLayer, { name, kind, color, stacks, hostile }: Omit<StatusBadge, 'timeLeft'>): BakedImage {
  const text = `${name.toUpperCase().slice(0, 24)}${stacks > 1 ? ` ×${stacks}` : ''}`;
  const icon = kind === 'marker' ? 'marker' : hostile ? 'hostile' : 'own';
  const paint = color ?? (hostile ? '#ff7d9b' : '#62f5b0');
  const halfOf = (): number => textWidth(text, LABEL) / 2 + 20;
  const bounds = (): ImageRect => [-halfOf() - 4, -15, halfOf() * 2 + 8, 30];
  return layer.images.get(`chip ${icon} ${paint} ${text}`, bounds, (context) => {
    const half = halfOf();
    const plate = new Path2D();
    plate.roundRect(-half, -11, half * 2, 22, 6);
    fillPath(context, plate, PANEL_COLOR, 3);
    strokePath(context, plate, paint, 1.5);
    paintText(context, text, 9, 0, LABEL);
    context.translate(14 - half, 0);
    fillPath(context, ICONS[icon], paint);
  });
}

/** The chip of each status that a character can give to either fighter, with its first few stacks. */
export function* bakeChips(layer: HudLayer, { statuses }: Character): BakeQueue {
  for (const { name, badge, color, maxStacks } of statuses) {
    if (badge === 'none') continue;
    for (let stacks = 1; stacks <= Math.min(maxStacks, BAKED_STACKS); stacks++) {
      for (const hostile of [false, true])
        yield chipImage(layer, { name, kind: badge, color, stacks, hostile }).texture;
    }
  }
}

/** Statuses and markers, in rows under the portrait. A timed one has a bar that shrinks. */
export function drawChips(layer: HudLayer, side: ScreenSide, fighter: Fighter): void {
  let [x, row] = [layer.edge, 0];
  for (const chip of statusBadgesOf(fighter)) {
    const image = chipImage(layer, chip);
    if (x - image.bounds[2] < 50) [x, row] = [layer.edge, row + 1];
    if (row === ROWS) return;
    const y = FIRST_ROW + row * ROW;
    const width = layer.drawOuterAligned(side, image, x, y);
    const left = ((width - 18) * chip.timeLeft) / PERMILLE;
    if (chip.timeLeft < PERMILLE) layer.drawBar(side, [WHITE, WHITE], x - 9 - left, y + 9, left, 3.5);
    x -= width + 2;
  }
}

function pipsImage(layer: HudLayer, { left, most }: UseCounter): BakedImage {
  if (most > MOST_PIPS) return textImage(layer.images, `${left}/${most}`, { ...LABEL, outline: 3 });
  return layer.images.get(`pips ${left} ${most}`, [-most * 9 - 2, -11, most * 18 + 4, 22], (context) => {
    for (let pip = 0; pip < most; pip++) {
      const dot = oval((pip - (most - 1) / 2) * 18, 0, 5.5);
      fillPath(context, dot, pip < left ? '#ffd84a' : PANEL_COLOR, 3);
      if (pip >= left) strokePath(context, dot, '#8d86a8', 1);
    }
  });
}

/** Repairs and limited moves, stacked above the meter. */
export function drawStocks(layer: HudLayer, side: ScreenSide, fighter: Fighter): void {
  useCountersOf(fighter).forEach((stock, row) => {
    const y = layer.height - 82 - row * 23;
    const alpha = stock.left > 0 ? 1 : 0.6;
    const pips = layer.drawOuterAligned(side, pipsImage(layer, stock), layer.edge, y, alpha);
    const name = textImage(layer.images, stock.name.toUpperCase(), { ...LABEL, size: 17, outline: 3 });
    layer.drawOuterAligned(side, name, layer.edge - pips, y, alpha, 220);
  });
}

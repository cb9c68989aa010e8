import type { Character } from '../../core/definitions/character.ts';
import { type StatusBadge, statusBadgesOf } from '../../core/effect/hud-data.ts';
import type { Fighter } from '../../core/match.ts';
import { PERMILLE } from '../../core/units.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { fillPath, strokePath, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageRect } from '../paint/image-cache.ts';
import { paintText, type TextStyle, textWidth } from '../paint/text.ts';
import { type HudLayer, PANEL_COLOR, type ScreenSide } from './hud-layer.ts';
import type { Box } from './layout.ts';

const LABEL: TextStyle = { size: 18, face: 'label', outline: 0 };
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

/** Statuses and markers, from the outer end of each row. A timed one has a bar that shrinks. */
export function drawChips(layer: HudLayer, side: ScreenSide, fighter: Fighter, rows: readonly Box[]): void {
  let [used, index] = [0, 0];
  for (const chip of statusBadgesOf(fighter)) {
    const image = chipImage(layer, chip);
    if (used > 0 && used + image.bounds[2] > (rows[index]?.width ?? 0)) [used, index] = [0, index + 1];
    const row = rows[index];
    if (!row) return;
    const [x, y] = [row.x + row.width - used, row.y + row.height / 2];
    const width = layer.drawOuterAligned(side, image, x, y, 1, row.width);
    const left = ((width - 18) * chip.timeLeft) / PERMILLE;
    if (chip.timeLeft < PERMILLE) layer.drawBar(side, [WHITE, WHITE], x - 9 - left, y + 9, left, 3.5);
    used += width + 2;
  }
}

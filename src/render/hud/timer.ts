import type { Match } from '../../core/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { type Context2D, fillPath, oval, strokePath, TURN, WHITE } from '../paint/canvas.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import { type TextStyle, textImage } from '../paint/text.ts';
import { type HudLayer, PANEL_COLOR } from './hud-layer.ts';

const SEGMENTS = 24;
const Y = 62;
const WARNING_SECONDS = 10;
const DIGITS: TextStyle = { size: 56, colors: [WHITE, '#dcd6f0'], outline: 2.5 };
const LATE_DIGITS: TextStyle = { ...DIGITS, colors: ['#ffd0c8', '#ff4a5e'] };

/** The phase wheel's colour and segment count for each move window: anticipation, commit, active, recovery, reset. */
const WINDOWS = [
  ['#4fc3ff', 6],
  ['#ffd84a', 4],
  ['#ff4a5e', 5],
  ['#b866ff', 6],
  ['#62f5b0', 3],
] as const;
const COLORS = WINDOWS.flatMap(([color, count]) => Array<string>(count).fill(color));

function paintWheel(context: Context2D, lit: number): void {
  fillPath(context, oval(0, 0, 49), '#15101f', 1.5, WHITE);
  fillPath(context, oval(0, 0, 34), PANEL_COLOR);
  COLORS.forEach((color, segment) => {
    context.save();
    context.rotate(((segment + 0.5) / SEGMENTS) * TURN);
    const isLit = segment >= SEGMENTS - lit;
    fillPath(
      context,
      isLit ? 'M-3.7-36.5L-4.8-46H4.8L3.7-36.5Z' : 'M-3.7-39.5L-4-42.5H4L3.7-39.5Z',
      isLit ? color : '#4a4260',
    );
    context.restore();
  });
}

function wheel({ images }: HudLayer, lit: number): BakedImage {
  return images.get(`wheel ${lit}`, [-52, -52, 104, 104], (context) => paintWheel(context, lit));
}

/** The clock as a round starts. */
export function* bakeFullTimer(layer: HudLayer): BakeQueue {
  yield wheel(layer, SEGMENTS).texture;
  yield textImage(layer.images, '9', DIGITS).texture;
}

export function* bakeTimer(layer: HudLayer): BakeQueue {
  for (const style of [DIGITS, LATE_DIGITS]) yield* layer.bakeDigits(style);
  for (let lit = SEGMENTS; lit >= 0; lit--) yield wheel(layer, lit).texture;
}

/** The clock, inside a phase wheel that runs down with it. */
export function drawTimer(layer: HudLayer, match: Match, reducedMotion: boolean): void {
  const { sprites, images } = layer;
  const limit = match.setup.sparring ? 0 : match.rules.rounds.time;
  const { timer } = match.round;
  const lit = limit > 0 ? Math.ceil((timer / limit) * SEGMENTS) : SEGMENTS;
  sprites.draw(wheel(layer, lit), 0, Y);
  if (limit === 0) {
    const paint = (context: Context2D): void =>
      strokePath(context, 'M0 0C8-14 21-11 21 0S8 14 0 0S-21-11-21 0S-8 14 0 0', WHITE, 5.5);
    sprites.draw(images.get('endless', [-26, -16, 52, 32], paint), 0, Y);
    return;
  }
  const seconds = Math.ceil(timer / TICKS_PER_SECOND);
  const isLate = seconds <= WARNING_SECONDS;
  const beat = isLate && !reducedMotion ? ((timer % TICKS_PER_SECOND) / TICKS_PER_SECOND) ** 4 * 0.35 : 0;
  layer.drawNumber(seconds, 0, Y, isLate ? LATE_DIGITS : DIGITS, (seconds > 99 ? 0.72 : 1) + beat);
}

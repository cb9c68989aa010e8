import type { Character } from '../../core/definitions/character.ts';
import { COLORS } from '../effects/impacts.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, fillPath, mixColors, oval, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageRect } from '../paint/image-cache.ts';
import { paintText, type TextStyle, textImage, textWidth } from '../paint/text.ts';
import { digitWidth, easeOut, GOLD, type HudLayer, PANEL_COLOR, type ScreenSide } from './hud-layer.ts';
import type { Box, Layout } from './layout.ts';
import { type CallOut, COMBO_TICKS, type Notice, type PlayerHudState } from './player-hud-state.ts';

const CALL_OUTS: Readonly<Record<string, string>> = {
  COUNTER: COLORS.counter,
  PUNISH: COLORS.punish,
  'GUARD BREAK': COLORS.block,
  'THROW ESCAPE': COLORS.tech,
  ARMOR: COLORS.armor,
  CLASH: '#ffe98a',
  REFLECT: '#c88bff',
} satisfies Record<CallOut, string>;

const TAGS: Readonly<Record<Notice['kind'], TextStyle>> = {
  call: { size: 36, outline: 3 },
  effect: { size: 21, face: 'label', outline: 0, colors: ['#ffe98a'] },
  roll: { size: 24, face: 'label', outline: 2.5 },
};
const HITS: TextStyle = { size: 104, colors: GOLD, outline: 5, drop: [4, '#d8283f'] };
const SMALL: TextStyle = { size: 19, face: 'label', outline: 3 };
const HITS_LABEL: TextStyle = { size: 50, outline: 4 };
const DAMAGE_LABEL: TextStyle = { ...SMALL, colors: ['#ffd84a'] };
const LONGEST_TEXT = 60;
const DIE_ROOM = 34;

function tag(layer: HudLayer, notice: Pick<Notice, 'kind' | 'text' | 'color'>): BakedImage {
  const { kind } = notice;
  const text = kind === 'call' ? notice.text.slice(0, LONGEST_TEXT) : notice.text;
  const style = TAGS[kind];
  const room = kind === 'roll' ? DIE_ROOM : 0;
  const color =
    kind === 'call' ? (notice.color ?? CALL_OUTS[text] ?? WHITE) : kind === 'roll' ? '#6a55c0' : PANEL_COLOR;
  const halfOf = (): number => (textWidth(text, style) + room) / 2 + 16;
  const bounds = (): ImageRect => [-halfOf() - 10, -24, halfOf() * 2 + 20, 48];
  return layer.images.get(`tag ${kind} ${color} ${text}`, bounds, (context) => {
    const [half, tall] = [halfOf(), kind === 'effect' ? 13 : 18];
    fillPath(context, `M${5 - half} ${-tall}H${half + 5}L${half - 5} ${tall}H${-half - 5}Z`, color, 3.5);
    fillPath(context, `M${-half} 0H${half}L${half - 5} ${tall}H${-half - 5}Z`, mixColors(color, BLACK, 0.22));
    paintText(context, text, room / 2, 0, style);
    if (room === 0) return;
    context.translate(24 - half, 0);
    context.rotate(0.25);
    fillPath(context, 'M-12-12h24v24h-24Z', WHITE, 2.5);
    for (const [x, y] of [
      [-6, -6],
      [6, -6],
      [0, 0],
      [-6, 6],
      [6, 6],
    ] as const)
      fillPath(context, oval(x, y, 2.4), BLACK);
  });
}

function drawCombo(
  layer: HudLayer,
  side: ScreenSide,
  { combo }: PlayerHudState,
  box: Box,
  time: number,
  reducedMotion: boolean,
): void {
  if (!combo) return;
  const alpha = easeOut(combo.until + COMBO_TICKS - time, 14);
  const punch = reducedMotion ? 0 : 1 - easeOut(time - combo.from + 1, 9);
  const digits = String(combo.hits).length * digitWidth(HITS);
  const [outer, y] = [box.x + box.width, box.y + box.height / 2];
  const left = side < 0 ? 8 - outer : outer - digits - 128;
  layer.drawNumber(combo.hits, left + digits / 2, y, HITS, 1 + punch * 0.45, alpha);
  const label = left + digits + 14;
  layer.sprites.draw(textImage(layer.images, 'HITS', HITS_LABEL), label + 42, y - 14, { alpha });
  const figures = String(combo.damage).length * digitWidth(SMALL);
  layer.drawNumber(combo.damage, label + figures / 2, y + 24, SMALL, 1, alpha);
  layer.sprites.draw(textImage(layer.images, 'DAMAGE', DAMAGE_LABEL), label + figures + 40, y + 24, { alpha });
}

/** The combo count, then call-outs and dice, down a player's side of the screen. */
export function drawNotices(
  layer: HudLayer,
  side: ScreenSide,
  hudState: PlayerHudState,
  { combo, noticeRows }: Layout,
  time: number,
  reducedMotion: boolean,
): void {
  drawCombo(layer, side, hudState, combo, time, reducedMotion);
  noticeRows.forEach((row, index) => {
    const notice = hudState.notices[index];
    if (!notice) return;
    const age = time - notice.from + 1;
    const x = row.x + row.width + (reducedMotion ? 0 : (1 - easeOut(age, 7)) * 220);
    const alpha = easeOut(notice.ticks - age + 1, Math.min(10, notice.ticks));
    layer.drawOuterAligned(side, tag(layer, notice), x, row.y + row.height / 2, alpha, row.width);
  });
}

export function* bakeNotices(layer: HudLayer, characters: readonly Character[]): BakeQueue {
  yield textImage(layer.images, 'HITS', HITS_LABEL).texture;
  yield textImage(layer.images, 'DAMAGE', DAMAGE_LABEL).texture;
  for (const style of [HITS, SMALL]) yield* layer.bakeDigits(style);
  for (const text of Object.keys(CALL_OUTS)) yield tag(layer, { kind: 'call', text }).texture;
  for (const { name } of characters.flatMap(({ effects }) => effects))
    yield tag(layer, { kind: 'effect', text: name.toUpperCase() }).texture;
}

import type { Character } from '../../core/definitions/character.ts';
import { COLORS } from '../effects/impacts.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, fillPath, mixColors, oval, WHITE } from '../paint/canvas.ts';
import type { BakedImage, ImageRect } from '../paint/image-cache.ts';
import { paintText, type TextStyle, textImage, textWidth } from '../paint/text.ts';
import { digitWidth, easeOut, GOLD, type HudLayer, PANEL_COLOR, type ScreenSide } from './hud-layer.ts';
import {
  type CallOut,
  COMBO_TICKS,
  NOTICE_TICKS,
  NOTICES_SHOWN,
  type Notice,
  type PlayerHudState,
} from './player-hud-state.ts';

const CALL_OUTS: Readonly<Record<string, string>> = {
  COUNTER: COLORS.counter,
  PUNISH: COLORS.punish,
  'GUARD BREAK': COLORS.block,
  'THROW ESCAPE': COLORS.tech,
  ARMOR: COLORS.armor,
  CLASH: '#ffe98a',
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
const COMBO_Y = 228;
const DIE_ROOM = 34;

function tag(layer: HudLayer, { kind, text }: Pick<Notice, 'kind' | 'text'>): BakedImage {
  const style = TAGS[kind];
  const room = kind === 'roll' ? DIE_ROOM : 0;
  const color = kind === 'call' ? (CALL_OUTS[text] ?? WHITE) : kind === 'roll' ? '#6a55c0' : PANEL_COLOR;
  const halfOf = (): number => (textWidth(text, style) + room) / 2 + 16;
  const bounds = (): ImageRect => [-halfOf() - 10, -24, halfOf() * 2 + 20, 48];
  return layer.images.get(`tag ${kind} ${text}`, bounds, (context) => {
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
  time: number,
  reducedMotion: boolean,
): void {
  if (!combo) return;
  const alpha = easeOut(combo.until + COMBO_TICKS - time, 14);
  const punch = reducedMotion ? 0 : 1 - easeOut(time - combo.from + 1, 9);
  const digits = String(combo.hits).length * digitWidth(HITS);
  const left = side < 0 ? 8 - layer.edge : layer.edge - digits - 128;
  layer.drawNumber(combo.hits, left + digits / 2, COMBO_Y, HITS, 1 + punch * 0.45, alpha);
  const label = left + digits + 14;
  layer.sprites.draw(textImage(layer.images, 'HITS', HITS_LABEL), label + 42, COMBO_Y - 14, { alpha });
  const figures = String(combo.damage).length * digitWidth(SMALL);
  layer.drawNumber(combo.damage, label + figures / 2, COMBO_Y + 24, SMALL, 1, alpha);
  layer.sprites.draw(textImage(layer.images, 'DAMAGE', DAMAGE_LABEL), label + figures + 40, COMBO_Y + 24, { alpha });
}

/** The combo count, then call-outs and dice, down a player's side of the screen. */
export function drawNotices(
  layer: HudLayer,
  side: ScreenSide,
  hudState: PlayerHudState,
  time: number,
  reducedMotion: boolean,
): void {
  drawCombo(layer, side, hudState, time, reducedMotion);
  hudState.notices.slice(0, NOTICES_SHOWN).forEach((notice, row) => {
    const age = time - notice.from + 1;
    const x = layer.edge + (reducedMotion ? 0 : (1 - easeOut(age, 7)) * 220);
    const alpha = easeOut(NOTICE_TICKS[notice.kind] - age, 10);
    layer.drawOuterAligned(side, tag(layer, notice), x, COMBO_Y + 70 + row * 45, alpha, layer.edge - 40);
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

import type { Fighter, Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { at } from '../../util/lists.ts';
import type { Size } from '../fit.ts';
import type { ViewOptions } from '../options.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, type Context2D, fillPath, mixColors, verticalGradient, WHITE } from '../paint/canvas.ts';
import { SpriteLayer } from '../paint/sprite-layer.ts';
import { textImage } from '../paint/text.ts';
import { announcementOf } from './announcement.ts';
import { bakeAnnouncements, cutInImage, drawAnnouncement, drawCutIn, SIDE_COLORS } from './banners.ts';
import { drawHealth, drawMeter, drawRoundMarks, PORTRAIT_ROOM } from './gauges.ts';
import { HudLayer, type ScreenSide } from './hud-layer.ts';
import { bakeNotices, drawNotices } from './notices.ts';
import { PlayerHudState } from './player-hud-state.ts';
import type { Portraits } from './portraits.ts';
import { drawChips, drawStocks } from './status-chips.ts';
import { bakeTimer, drawTimer } from './timer.ts';

function paintPortrait(context: Context2D, face: HTMLImageElement, color: string): void {
  const frame = 'M-4 16H104L112 106H28Z';
  fillPath(context, frame, BLACK, 6, WHITE);
  fillPath(
    context,
    frame,
    verticalGradient(context, 16, 106, [mixColors(color, WHITE, 0.25), mixColors(color, BLACK, 0.5)]),
    4.5,
  );
  context.clip(new Path2D(frame));
  fillPath(context, 'M20 0L70 120H92L42 0Z', '#ffffff22');
  context.scale(-1, 1);
  context.drawImage(face, -114, 6, 112, 112);
}

export class Hud {
  /** The top row goes behind the fighters, so that it never hides a jump. */
  readonly back = new SpriteLayer();
  readonly front = new SpriteLayer();
  private layers: { readonly top: HudLayer; readonly rest: HudLayer } | undefined;
  private readonly hudStates = [new PlayerHudState(), new PlayerHudState()];
  /** Indexed by seat, then by form. */
  private readonly portraits: readonly (readonly Portraits[])[];

  constructor(portraits: readonly (readonly Portraits[])[]) {
    this.portraits = portraits;
  }

  tick(match: Match): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.hudStates, index).tick(fighter);
  }

  /** Forgets whatever happened from `tick` on. */
  rewind(match: Match, tick: number): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.hudStates, index).rewind(fighter, tick);
  }

  draw(match: Match, blend: number, screen: Size, options: ViewOptions): void {
    if (this.layers?.top.screen !== screen) {
      this.destroy();
      this.layers = { top: new HudLayer(this.back, screen), rest: new HudLayer(this.front, screen) };
    }
    const { top, rest } = this.layers;
    const time = match.tick - 1 + blend;
    const reducedMotion = options.reducedMotion;
    const pulse = reducedMotion ? 0 : (1 + Math.sin(time / 7)) / 2;
    for (const [index, fighter] of match.fighters.entries()) {
      const side = index === 0 ? -1 : 1;
      const hudState = at(this.hudStates, index);
      if (options.hud) {
        this.drawTop(top, side, fighter, pulse);
        drawMeter(rest, side, fighter, pulse);
        drawStocks(rest, side, fighter);
        drawNotices(rest, side, hudState, time, reducedMotion);
      }
      const { cutIn } = hudState;
      const { bust } = at(at(this.portraits, index), fighter.form);
      if (cutIn && time < cutIn.from + cutIn.ticks)
        drawCutIn(rest, side, cutIn, bust, fighter.form, time, reducedMotion);
    }
    if (options.hud) drawTimer(top, match, reducedMotion);
    const announcement = options.hud ? announcementOf(match) : undefined;
    if (announcement) drawAnnouncement(rest, announcement, announcement.age + blend, reducedMotion);
    this.back.endFrame();
    this.front.endFrame();
  }

  /** Bakes the HUD's textures for the screen size last drawn, and stops if the size changes. */
  *bakeTextures(): BakeQueue {
    const { layers } = this;
    if (!layers) return;
    for (const queue of [
      bakeAnnouncements(layers.rest),
      bakeNotices(layers.rest),
      bakeTimer(layers.top),
      this.bakeCutIns(layers.rest),
    ]) {
      for (const texture of queue) {
        yield texture;
        if (this.layers !== layers) return;
      }
    }
  }

  destroy(): void {
    this.layers?.top.destroy();
    this.layers?.rest.destroy();
  }

  private *bakeCutIns(layer: HudLayer): BakeQueue {
    for (const [index, forms] of this.portraits.entries())
      for (const [form, { bust }] of forms.entries()) yield cutInImage(layer, index === 0 ? -1 : 1, bust, form).texture;
  }

  private drawTop(layer: HudLayer, side: ScreenSide, fighter: Fighter, pulse: number): void {
    const { player, match } = fighter.owner;
    const hudState = at(this.hudStates, seatOf(player));
    const inner = layer.edge - PORTRAIT_ROOM;
    drawHealth(layer, side, fighter, hudState.trail, pulse);
    const { face } = at(at(this.portraits, seatOf(player)), fighter.form);
    const portrait = layer.panelImages.get(`portrait ${player} ${fighter.form}`, [-12, 8, 132, 106], (context) =>
      paintPortrait(context, face, SIDE_COLORS[side]),
    );
    layer.sprites.draw(portrait, side * inner, 0, { scaleX: side });
    const name = textImage(layer.images, fighter.character.name.toUpperCase(), { size: 36, outline: 3.5 });
    layer.drawOuterAligned(side, name, inner + 14, 92, 1, inner - 240);
    if (!match.setup.sparring) drawRoundMarks(layer, side, fighter.wins, match.rules.rounds.toWin);
    drawChips(layer, side, fighter);
  }
}

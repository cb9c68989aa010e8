import type { Character } from '../../core/definitions/character.ts';
import type { Fighter, Match } from '../../core/match.ts';
import { at } from '../../util/lists.ts';
import { isSameShape, type Size } from '../fit.ts';
import type { Frame } from '../frame.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import { textImage } from '../paint/text.ts';
import type { Renderer } from '../renderers/renderer.ts';
import { announcementOf } from './announcement.ts';
import {
  bakeLaterAnnouncements,
  bakeOpening,
  cutInImage,
  cutInNameImage,
  drawAnnouncement,
  drawCutIn,
  SIDE_COLORS,
} from './banners.ts';
import { roomOf } from './covered.ts';
import { drawHealth, drawMeter, drawRoundMarks } from './health-and-meter.ts';
import { HudLayer, type ScreenSide } from './hud-layer.ts';
import { PORTRAIT_ROOM } from './layout.ts';
import { bakeNotices, drawNotices } from './notices.ts';
import { PlayerHudState } from './player-hud-state.ts';
import { paintFramedPortrait, paintRoundPortrait } from './portrait-frames.ts';
import { PortraitWheel } from './portrait-wheel.ts';
import type { Portraits } from './portraits.ts';
import { shownGauges } from './readings.ts';
import { type Moment, SideGauges } from './side-gauges.ts';
import { bakeChips, drawChips } from './status-chips.ts';
import { bakeFullTimer, bakeTimer, drawTimer } from './timer.ts';

function sideOf(seat: number): ScreenSide {
  return seat === 0 ? -1 : 1;
}

function nameImage({ images }: HudLayer, { name }: Character): BakedImage {
  return textImage(images, name.toUpperCase(), { size: 36, outline: 3.5 });
}

/** From 0 to 1 and back, for what glows on and off. */
function pulseOf({ blend, options }: Frame, match: Match): number {
  return options.reducedMotion ? 0 : (1 + Math.sin((match.tick - 1 + blend) / 7)) / 2;
}

export class Hud {
  private readonly renderer: Renderer;
  private layer: HudLayer;
  private readonly hudStates = [new PlayerHudState(), new PlayerHudState()];
  private readonly characters: readonly Character[];
  /** Indexed by seat, then by form. */
  private readonly portraits: readonly (readonly Portraits[])[];

  /** Indexed likewise. It is made again whenever the picture or what covers it changes. */
  private arranged: { layer: HudLayer; areas: unknown; sides: readonly (readonly SideGauges[])[] } | undefined;

  constructor(
    renderer: Renderer,
    screen: Size,
    characters: readonly Character[],
    portraits: readonly (readonly Portraits[])[],
  ) {
    this.renderer = renderer;
    this.layer = new HudLayer(renderer, screen);
    this.characters = characters;
    this.portraits = portraits;
  }

  /** Any queue from before must be dropped. */
  fit(screen: Size): void {
    const before = isSameShape(screen, this.layer.screen) ? this.layer : undefined;
    if (!before) this.destroy();
    this.layer = new HudLayer(this.renderer, screen, before);
  }

  tick(match: Match): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.hudStates, index).tick(fighter);
  }

  /** Forgets whatever happened from `tick` on. */
  rewind(match: Match, tick: number): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.hudStates, index).rewind(fighter, tick);
  }

  /** The top row, which goes behind the fighters so that it never hides a jump. */
  drawBack(frame: Frame, match: Match): void {
    // After a change of resolution, baking everything in one frame would cost several.
    this.layer.limitRebakes(1);
    if (!frame.options.hud) return;
    for (const [seat, fighter] of match.fighters.entries()) this.drawTop(frame, seat, fighter);
    drawTimer(this.layer, match, frame.options.reducedMotion);
  }

  drawFront(frame: Frame, match: Match): void {
    const { layer } = this;
    const { blend, options } = frame;
    const { reducedMotion } = options;
    const time = match.tick - 1 + blend;
    for (const [seat, fighter] of match.fighters.entries()) {
      const side = sideOf(seat);
      const hudState = at(this.hudStates, seat);
      if (options.hud) {
        drawMeter(layer, side, fighter, pulseOf(frame, match));
        const gauges = this.gaugesOf(frame, match, seat);
        if (!gauges.layout.hangs) gauges.drawCells(layer, fighter, this.momentOf(frame, match, seat));
        hudState.noticeRows = gauges.layout.noticeRows.length;
        drawNotices(layer, side, hudState, gauges.layout, time, reducedMotion);
      }
      const { cutIn } = hudState;
      const { bust } = at(at(this.portraits, seat), fighter.form);
      if (cutIn && time < cutIn.from + cutIn.ticks)
        drawCutIn(layer, side, cutIn, bust, fighter.form, time, reducedMotion);
    }
    const announcement = options.hud ? announcementOf(match) : undefined;
    if (announcement) drawAnnouncement(layer, announcement, announcement.age + blend, reducedMotion);
    layer.limitRebakes(Number.POSITIVE_INFINITY);
  }

  /** The slowest images of the first frame. */
  *bakeFirstFrame(): BakeQueue {
    for (const [seat, character] of this.characters.entries()) {
      yield this.portraitImage(seat, 0).texture;
      yield nameImage(this.layer, character).texture;
      const { wheel } = shownGauges(character, 0);
      if (wheel) yield* new PortraitWheel(wheel).bakeFirstFrame(this.layer);
    }
    yield* bakeFullTimer(this.layer);
  }

  *bakeOpening(): BakeQueue {
    yield* bakeOpening(this.layer);
  }

  /** What a super shows, with or without the rest of the HUD. */
  *bakeCutIns(): BakeQueue {
    for (const [seat, { moves }] of this.characters.entries()) {
      for (const [form, { bust }] of at(this.portraits, seat).entries())
        yield cutInImage(this.layer, sideOf(seat), bust, form).texture;
      for (const { type, name } of moves) if (type === 'super') yield cutInNameImage(this.layer, name).texture;
    }
  }

  *bakeRest(): BakeQueue {
    const { layer, characters } = this;
    yield* bakeNotices(layer, characters);
    for (const gauges of this.arranged?.sides.flat() ?? []) yield* gauges.bake(layer);
    for (const [seat, character] of characters.entries()) {
      yield* bakeChips(layer, character);
      for (const form of character.forms.keys()) yield this.portraitImage(seat, form).texture;
    }
    yield* bakeTimer(layer);
    yield* bakeLaterAnnouncements(layer, characters);
  }

  destroy(): void {
    this.layer.destroy();
  }

  private gaugesOf({ options }: Frame, match: Match, seat: number): SideGauges {
    const { layer } = this;
    const areas = options.covered?.areas;
    if (this.arranged?.layer !== layer || this.arranged.areas !== areas) {
      const room = roomOf(layer, this.renderer.canvas.getBoundingClientRect(), areas ?? []);
      const sides = match.fighters.map((fighter, each) =>
        fighter.character.forms.map((_, form) => new SideGauges(fighter, form, { ...room, side: sideOf(each) })),
      );
      this.arranged = { layer, areas, sides };
    }
    return at(at(this.arranged.sides, seat), at(match.fighters, seat).form);
  }

  private momentOf({ blend, options }: Frame, match: Match, seat: number): Moment {
    const changes = at(this.hudStates, seat).gaugeChanges.recent;
    return { changes, time: match.tick - 1 + blend, reducedMotion: options.reducedMotion };
  }

  private portraitImage(seat: number, form: number): BakedImage {
    return this.layer.panelImages.get(`portrait ${seat} ${form}`, [-12, 8, 132, 110], (context) => {
      const paint = shownGauges(at(this.characters, seat), form).wheel ? paintRoundPortrait : paintFramedPortrait;
      paint(context, at(at(this.portraits, seat), form).face, SIDE_COLORS[sideOf(seat)]);
    });
  }

  private drawTop(frame: Frame, seat: number, fighter: Fighter): void {
    const { layer } = this;
    const { match } = fighter.owner;
    const side = sideOf(seat);
    const inner = layer.edge - PORTRAIT_ROOM;
    const gauges = this.gaugesOf(frame, match, seat);
    drawHealth(layer, side, fighter, at(this.hudStates, seat).trail, pulseOf(frame, match), gauges.hasWheel);
    const moment = this.momentOf(frame, match, seat);
    gauges.drawWheel(layer, fighter, moment);
    if (gauges.layout.hangs) gauges.drawCells(layer, fighter, moment);
    layer.sprites.draw(this.portraitImage(seat, fighter.form), side * inner, 0, { scaleX: side });
    const nameEnd = inner + (gauges.hasWheel ? -8 : 14);
    layer.drawOuterAligned(side, nameImage(layer, fighter.character), nameEnd, 92, 1, nameEnd - 254);
    if (!match.setup.sparring) drawRoundMarks(layer, side, fighter.wins, match.rules.rounds.toWin);
    drawChips(layer, side, fighter, gauges.layout.chipRows);
  }
}

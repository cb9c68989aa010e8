import type { Fighter, Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { at } from '../../util/lists.ts';
import type { Size } from '../fit.ts';
import type { ViewOptions } from '../options.ts';
import type { Chores } from '../paint/chores.ts';
import { downwards, INK, mix, type Pen, shape, WHITE } from '../paint/ink.ts';
import { words } from '../paint/lettering.ts';
import { Sheet } from '../paint/sheet.ts';
import { announcementOf } from './announcement.ts';
import { announcementChores, cutInPrint, drawAnnouncement, drawCutIn, TEAM } from './banners.ts';
import { Board, type Hand } from './board.ts';
import { drawChips, drawStocks } from './chips.ts';
import { drawHealth, drawMeter, drawRoundMarks, PORTRAIT_ROOM } from './gauges.ts';
import { drawNotices, noticeChores } from './notices.ts';
import type { Portraits } from './portraits.ts';
import { Tally } from './tally.ts';
import { drawTimer, timerChores } from './timer.ts';

function paintPortrait(pen: Pen, face: HTMLImageElement, color: string): void {
  const frame = 'M-4 16H104L112 106H28Z';
  shape(pen, frame, INK, 6, WHITE);
  shape(pen, frame, downwards(pen, 16, 106, [mix(color, WHITE, 0.25), mix(color, INK, 0.5)]), 4.5);
  pen.clip(new Path2D(frame));
  shape(pen, 'M20 0L70 120H92L42 0Z', '#ffffff22');
  pen.scale(-1, 1);
  pen.drawImage(face, -114, 6, 112, 112);
}

export class Hud {
  /** The top row goes behind the fighters, so that it never hides a jump. */
  readonly back = new Sheet();
  readonly front = new Sheet();
  private boards: { readonly top: Board; readonly rest: Board } | undefined;
  private readonly tallies = [new Tally(), new Tally()];
  /** For each player, and each form. */
  private readonly portraits: readonly (readonly Portraits[])[];

  constructor(portraits: readonly (readonly Portraits[])[]) {
    this.portraits = portraits;
  }

  tick(match: Match): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.tallies, index).tick(fighter);
  }

  /** Forgets whatever happened from `tick` on. */
  rewind(match: Match, tick: number): void {
    for (const [index, fighter] of match.fighters.entries()) at(this.tallies, index).rewind(fighter, tick);
  }

  draw(match: Match, blend: number, screen: Size, options: ViewOptions): void {
    if (this.boards?.top.screen !== screen) {
      this.destroy();
      this.boards = { top: new Board(this.back, screen), rest: new Board(this.front, screen) };
    }
    const { top, rest } = this.boards;
    const time = match.tick - 1 + blend;
    const isCalm = options.reducedMotion;
    const pulse = isCalm ? 0 : (1 + Math.sin(time / 7)) / 2;
    for (const [index, fighter] of match.fighters.entries()) {
      const hand = index === 0 ? -1 : 1;
      const tally = at(this.tallies, index);
      if (options.hud) {
        this.drawTop(top, hand, fighter, pulse);
        drawMeter(rest, hand, fighter, pulse);
        drawStocks(rest, hand, fighter);
        drawNotices(rest, hand, tally, time, isCalm);
      }
      const { cutIn } = tally;
      const { bust } = at(at(this.portraits, index), fighter.form);
      if (cutIn && time < cutIn.from + cutIn.ticks) drawCutIn(rest, hand, cutIn, bust, fighter.form, time, isCalm);
    }
    if (options.hud) drawTimer(top, match, isCalm);
    const announcement = options.hud ? announcementOf(match) : undefined;
    if (announcement) drawAnnouncement(rest, announcement, announcement.age + blend, isCalm);
    this.back.finish();
    this.front.finish();
  }

  /** For the screen that it was last drawn on. They end if that changes. */
  *chores(): Chores {
    const { boards } = this;
    if (!boards) return;
    for (const chores of [
      announcementChores(boards.rest),
      noticeChores(boards.rest),
      timerChores(boards.top),
      this.cutInChores(boards.rest),
    ]) {
      for (const texture of chores) {
        yield texture;
        if (this.boards !== boards) return;
      }
    }
  }

  destroy(): void {
    this.boards?.top.destroy();
    this.boards?.rest.destroy();
  }

  private *cutInChores(board: Board): Chores {
    for (const [index, forms] of this.portraits.entries())
      for (const [form, { bust }] of forms.entries()) yield cutInPrint(board, index === 0 ? -1 : 1, bust, form).texture;
  }

  private drawTop(board: Board, hand: Hand, fighter: Fighter, pulse: number): void {
    const { player, match } = fighter.owner;
    const tally = at(this.tallies, seatOf(player));
    const inner = board.edge - PORTRAIT_ROOM;
    drawHealth(board, hand, fighter, tally.trail, pulse);
    const { face } = at(at(this.portraits, seatOf(player)), fighter.form);
    const portrait = board.plates.get(`portrait ${player} ${fighter.form}`, [-12, 8, 132, 106], (pen) =>
      paintPortrait(pen, face, TEAM[hand]),
    );
    board.sheet.put(portrait, hand * inner, 0, { scaleX: hand });
    const name = words(board.prints, fighter.character.name.toUpperCase(), { size: 36, outline: 3.5 });
    board.outer(hand, name, inner + 14, 92, 1, inner - 240);
    if (!match.setup.sparring) drawRoundMarks(board, hand, fighter.wins, match.rules.rounds.toWin);
    drawChips(board, hand, fighter);
  }
}

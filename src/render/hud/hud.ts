import type { Fighter, Match } from '../../core/match.ts';
import { at } from '../../core/state/record.ts';
import type { Size } from '../fit.ts';
import type { ViewOptions } from '../options.ts';
import { downwards, INK, mix, type Pen, shape, WHITE } from '../paint/ink.ts';
import { words } from '../paint/lettering.ts';
import { Sheet } from '../paint/sheet.ts';
import { announcementOf } from './announcement.ts';
import { drawAnnouncement, drawCutIn, TEAM } from './banners.ts';
import { Board, type Hand } from './board.ts';
import { drawChips, drawStocks } from './chips.ts';
import { drawHealth, drawMeter, drawRoundMarks, PORTRAIT_ROOM } from './gauges.ts';
import { drawNotices } from './notices.ts';
import type { Portraits } from './portraits.ts';
import { Tally } from './tally.ts';
import { drawTimer } from './timer.ts';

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
  readonly sheet = new Sheet();
  private board: Board | undefined;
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
    if (this.board?.screen !== screen) {
      this.board?.destroy();
      this.board = new Board(this.sheet, screen);
    }
    const { board } = this;
    const time = match.tick - 1 + blend;
    const isCalm = options.reducedMotion;
    for (const [index, fighter] of match.fighters.entries()) {
      const hand = index === 0 ? -1 : 1;
      const { cutIn } = at(this.tallies, index);
      const { bust } = at(at(this.portraits, index), fighter.form);
      if (cutIn && time < cutIn.from + cutIn.ticks) drawCutIn(board, hand, cutIn, bust, fighter.form, time, isCalm);
      if (options.hud) this.drawSide(board, hand, fighter, time, isCalm);
    }
    if (options.hud) drawTimer(board, match, isCalm);
    const announcement = options.hud ? announcementOf(match) : undefined;
    if (announcement) drawAnnouncement(board, announcement, announcement.age + blend, isCalm);
    this.sheet.finish();
  }

  destroy(): void {
    this.board?.destroy();
  }

  private drawSide(board: Board, hand: Hand, fighter: Fighter, time: number, isCalm: boolean): void {
    const { player, match } = fighter.owner;
    const tally = at(this.tallies, player - 1);
    const pulse = isCalm ? 0 : (1 + Math.sin(time / 7)) / 2;
    const inner = board.edge - PORTRAIT_ROOM;
    drawHealth(board, hand, fighter, tally.trail, pulse);
    const { face } = at(at(this.portraits, player - 1), fighter.form);
    const portrait = board.plates.get(`portrait ${player} ${fighter.form}`, [-12, 8, 132, 106], (pen) =>
      paintPortrait(pen, face, TEAM[hand]),
    );
    board.sheet.put(portrait, hand * inner, 0, { scaleX: hand });
    const name = words(board.prints, fighter.character.name.toUpperCase(), { size: 36, outline: 3.5 });
    board.outer(hand, name, inner + 14, 92, 1, inner - 240);
    if (!match.setup.sparring) drawRoundMarks(board, hand, fighter.wins, match.rules.rounds.toWin);
    drawMeter(board, hand, fighter, pulse);
    drawChips(board, hand, fighter);
    drawStocks(board, hand, fighter);
    drawNotices(board, hand, tally, time, isCalm);
  }
}

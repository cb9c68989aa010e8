import type { Size } from '../fit.ts';
import type { Chores } from '../paint/chores.ts';
import { downwards, type Pen } from '../paint/ink.ts';
import { type Lettering, words } from '../paint/lettering.ts';
import { type Print, Prints } from '../paint/prints.ts';
import type { Sheet } from '../paint/sheet.ts';

/** The HUD is laid out on a board at least this large. */
const LEAST = { width: 900, height: 720 };

/** How far bars and panels lean: across, for each unit down. */
export const LEAN = 0.36;
export const GOLD = ['#fffbd6', '#ffd84a', '#ff9a2e'];
export const PLATE = '#272040';

/** -1 for the left-hand player, 1 for the right. */
export type Hand = -1 | 1;

/** A leaning panel, as the right-hand player has it: its top edge starts at (x, y). */
export function panel(x: number, y: number, width: number, height: number): string {
  return `M${x} ${y}h${width}l${height * LEAN} ${height}h${-width}Z`;
}

/** Eases from 0 to 1 over `ticks`. */
export function arrival(age: number, ticks: number): number {
  return 1 - (1 - Math.min(1, Math.max(0, age / ticks))) ** 3;
}

/** What the HUD is drawn on. x is from the middle of the screen, y from its top. */
export class Board {
  readonly sheet: Sheet;
  readonly prints: Prints;
  /** Large pictures that are never turned or zoomed. */
  readonly plates: Prints;
  readonly screen: Size;
  /** From the middle to a side, and to the outer end of the HUD, which does not spread over a very wide screen. */
  readonly half: number;
  readonly edge: number;
  readonly height: number;

  constructor(sheet: Sheet, screen: Size) {
    const unit = Math.min(screen.width / LEAST.width, screen.height / LEAST.height);
    this.sheet = sheet;
    this.prints = new Prints(unit);
    this.plates = new Prints(unit, 'nearest');
    this.screen = screen;
    this.half = screen.width / unit / 2;
    this.edge = Math.min(this.half, 760) - 22;
    this.height = screen.height / unit;
    sheet.root.scale.set(unit);
    sheet.root.x = Math.round(screen.width / 2);
  }

  destroy(): void {
    this.prints.destroy();
    this.plates.destroy();
  }

  /** A leaning bar whose top edge starts `x` from the middle, and runs outwards. */
  bar(hand: Hand, colors: readonly string[], x: number, y: number, width: number, height: number, alpha = 1): void {
    const paint = (pen: Pen): void => {
      pen.fillStyle = downwards(pen, 0, 32, colors);
      pen.fillRect(0, 0, 40, 40);
    };
    const print = this.plates.get(`bar ${colors}`, [0, 0, 4, 32], paint);
    const placing = {
      scaleX: (hand * width) / print.bounds[2],
      scaleY: height / print.bounds[3],
      skew: hand * Math.atan(LEAN),
      alpha,
    };
    this.sheet.put(print, hand * x, y, placing);
  }

  /** Puts a print with its outer end `x` from the middle, squeezed to `most` if need be. Returns its width. */
  outer(hand: Hand, print: Print, x: number, y: number, alpha = 1, most = Number.POSITIVE_INFINITY): number {
    const width = Math.min(most, print.bounds[2]);
    this.sheet.put(print, hand * (x - width / 2), y, { alpha, scaleX: width / print.bounds[2] });
    return width;
  }

  /** A number centred on (x, y), set from its digits so that no new picture is painted for it. */
  number(value: number, x: number, y: number, lettering: Lettering, scale = 1, alpha = 1): void {
    const digits = [...String(value)];
    digits.forEach((digit, index) => {
      const along = (index - (digits.length - 1) / 2) * digitWidth(lettering) * scale;
      this.sheet.put(words(this.prints, digit, lettering), x + along, y, { scale, alpha });
    });
  }

  *digitChores(lettering: Lettering): Chores {
    for (const digit of '0123456789') yield words(this.prints, digit, lettering).texture;
  }
}

export function digitWidth(lettering: Lettering): number {
  return lettering.size * (lettering.face === 'label' ? 0.54 : 0.46);
}

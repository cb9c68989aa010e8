import { COLORS } from '../effects/impacts.ts';
import { INK, mix, oval, shape, WHITE } from '../paint/ink.ts';
import { type Lettering, letter, widthOf, words } from '../paint/lettering.ts';
import type { Bounds, Print } from '../paint/prints.ts';
import { arrival, type Board, digitWidth, GOLD, type Hand } from './board.ts';
import { type CallOut, COMBO_TICKS, NOTICE_TICKS, ROLL_TICKS, type Tally } from './tally.ts';

const CALL_OUTS: Readonly<Record<string, string>> = {
  COUNTER: COLORS.counter,
  PUNISH: COLORS.punish,
  'GUARD BREAK': COLORS.block,
  'THROW ESCAPE': COLORS.tech,
  ARMOR: COLORS.armor,
  CLASH: '#ffe98a',
} satisfies Record<CallOut, string>;

const TAG: Lettering = { size: 36, outline: 3 };
const HITS: Lettering = { size: 104, colors: GOLD, outline: 5, drop: [4, '#d8283f'] };
const SMALL: Lettering = { size: 19, face: 'label', outline: 3 };
const COMBO_Y = 222;
const DIE_ROOM = 92;

function tag(board: Board, text: string, color: string, room = 0): Print {
  const halfOf = (): number => (widthOf(text, TAG) + room) / 2 + 18;
  const bounds = (): Bounds => [-halfOf() - 10, -24, halfOf() * 2 + 20, 48];
  return board.prints.get(`tag ${text} ${room}`, bounds, (pen) => {
    const half = halfOf();
    shape(pen, `M${5 - half}-18H${half + 5}L${half - 5} 18H${-half - 5}Z`, color, 3.5);
    shape(pen, `M${-half} 2H${half - 0.5}L${half - 5} 18H${-half - 5}Z`, mix(color, INK, 0.22));
    letter(pen, text, -room / 2, 0, TAG);
    if (room === 0) return;
    pen.translate(half - room + 8, 0);
    shape(pen, 'M-1-10h20v20h-20Z', WHITE, 2.5);
    for (const pip of [-5, 0, 5]) shape(pen, oval(9 + pip, -pip, 2.2), INK);
  });
}

function drawCombo(board: Board, hand: Hand, { combo }: Tally, time: number, isCalm: boolean): void {
  if (!combo) return;
  const alpha = arrival(combo.until + COMBO_TICKS - time, 14);
  const punch = isCalm ? 0 : 1 - arrival(time - combo.from + 1, 9);
  const digits = String(combo.hits).length * digitWidth(HITS);
  const left = hand < 0 ? 8 - board.edge : board.edge - digits - 128;
  board.number(combo.hits, left + digits / 2, COMBO_Y, HITS, 1 + punch * 0.45, alpha);
  const label = left + digits + 14;
  board.sheet.put(words(board.prints, 'HITS', { size: 50, outline: 4 }), label + 42, COMBO_Y - 14, { alpha });
  const figures = String(combo.damage).length * digitWidth(SMALL);
  board.number(combo.damage, label + figures / 2, COMBO_Y + 24, SMALL, 1, alpha);
  board.sheet.put(
    words(board.prints, 'DAMAGE', { ...SMALL, colors: ['#ffd84a'] }),
    label + figures + 40,
    COMBO_Y + 24,
    { alpha },
  );
}

/** The combo count, then call-outs and dice, down a player's side of the screen. */
export function drawNotices(board: Board, hand: Hand, tally: Tally, time: number, isCalm: boolean): void {
  drawCombo(board, hand, tally, time, isCalm);
  tally.notices.forEach(({ text, from, roll }, row) => {
    const age = time - from + 1;
    const alpha = arrival((roll === undefined ? NOTICE_TICKS : ROLL_TICKS) - age, 10);
    const [x, y] = [board.edge + (isCalm ? 0 : (1 - arrival(age, 7)) * 220), COMBO_Y + 72 + row * 47];
    if (roll === undefined) {
      board.outer(hand, tag(board, text, CALL_OUTS[text] ?? WHITE), x, y, alpha);
      return;
    }
    const width = board.outer(hand, tag(board, text, '#5a4d8f', DIE_ROOM), x, y, alpha);
    const right = hand < 0 ? width - x : x;
    board.number(roll, right - 56, y, { size: 46, colors: GOLD, outline: 3 }, 1, alpha);
  });
}

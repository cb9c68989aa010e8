import type { MenuAction } from '../../content/controls/menu-actions.ts';

export type MenuDirection = readonly [x: number, y: number];

export const MENU_DIRECTIONS: Partial<Record<MenuAction, MenuDirection>> = {
  menu_up: [0, -1],
  menu_down: [0, 1],
  menu_left: [-1, 0],
  menu_right: [1, 0],
};

type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** A box's centre along a direction, and its extent across it. */
function spans({ left, right, top, bottom }: Box, [x, y]: MenuDirection): { along: number; from: number; to: number } {
  const along = (x * (left + right) + y * (top + bottom)) / 2;
  return x === 0 ? { along, from: left, to: right } : { along, from: top, to: bottom };
}

/** The index of the box that a cursor on `boxes[index]` moves to. Past the end of a line, it wraps round. */
export function neighbour(boxes: readonly Box[], index: number, direction: MenuDirection): number {
  const all = boxes.map((box) => spans(box, direction));
  const here = all[index];
  if (!here) return 0;
  const size = Math.min(...boxes.map((box) => box.bottom - box.top));
  const others = all.map(({ along, from, to }, other) => ({
    other,
    ahead: along - here.along,
    inLine: Math.min(to, here.to) - Math.max(from, here.from) > size / 4,
    aside: Math.abs(from + to - here.from - here.to) / 2,
  }));
  const nearest = (list: typeof others): number | undefined =>
    list.toSorted((a, b) => a.ahead + a.aside / 16 - (b.ahead + b.aside / 16))[0]?.other;
  const forward = others.filter(({ ahead }) => ahead > size / 2);
  const behind = others.filter(({ ahead, inLine }) => ahead < -size / 2 && inLine);
  const offLine = forward.map((each) => ({ ...each, aside: each.aside * 32 }));
  return nearest(forward.filter(({ inLine }) => inLine)) ?? nearest(offLine) ?? nearest(behind) ?? index;
}

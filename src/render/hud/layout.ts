import type { Size } from '../fit.ts';
import type { ScreenSide } from './hud-layer.ts';

// Where the parts of one player's HUD go, in layout units. A box's x is its inner end, measured from the middle of the
// screen outwards, so that one layout serves either side.

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export interface LayoutRequest {
  readonly side: ScreenSide;
  readonly edge: number;
  readonly height: number;
  /** What lies over the picture, such as the touch controls. Here x grows to the right. */
  readonly covered: readonly Box[];
  /** The gauges and use counters, at their ordinary size. */
  readonly cells: readonly Size[];
  /** Whether the picture is so small that they should be enlarged, if there is room. */
  readonly isSmall: boolean;
}

export interface Layout {
  /** How much the cells are enlarged. */
  readonly scale: number;
  /** Whether they hang from the life bar. Otherwise they stack up from the meter. */
  readonly hangs: boolean;
  readonly cells: readonly Box[];
  readonly chipRows: readonly Box[];
  readonly combo: Box;
  readonly noticeRows: readonly Box[];
}

/** Room left for the portrait. */
export const PORTRAIT_ROOM = 112;
export const MOST_CELLS = 24;
export const MOST_NOTICE_ROWS = 6;
const FEWEST_NOTICE_ROWS = 2;
/** More cells than this would hide too much if they were enlarged. */
const MOST_ENLARGED = 6;
const SCALES = [1.25, 1, 0.8, 0.65, 0.5];
const CHIP_ROW = { width: 200, height: 30 };
const COMBO = { width: 290, height: 96 };
const NOTICE_ROW = { width: 220, height: 45 };
const UNDER_NAME = 116;
const COMBO_TOP = 178;
const METER = { width: 380, height: 70 };
/** Each side stops this far from the middle. */
const INNER = 40;
/** In a picture this tall the fighters are small and low, and the sky is empty. */
const TALL = 820;
const CELL_GAP = 10;
const STEP = 2;

export function overlap(one: Box, other: Box): boolean {
  const across = one.x < other.x + other.width && other.x < one.x + one.width;
  return across && one.y < other.y + other.height && other.y < one.y + one.height;
}

/** What never moves: the life bar with the timer and the name, the portrait with its wheel, and the meter. */
export function fixedBoxes({ edge, height }: Pick<LayoutRequest, 'edge' | 'height'>): Box[] {
  return [
    { x: 0, y: 0, width: edge, height: UNDER_NAME },
    { x: edge - PORTRAIT_ROOM - 14, y: 0, width: PORTRAIT_ROOM + 36, height: 158 },
    { x: edge - METER.width, y: height - METER.height, ...METER },
  ];
}

export function onSide(side: ScreenSide, box: Box): Box {
  return side > 0 ? box : { ...box, x: -box.x - box.width };
}

/** The free part of one side, from which boxes are taken one by one. */
class Room {
  private readonly request: LayoutRequest;
  private readonly taken: Box[];

  constructor(request: LayoutRequest) {
    this.request = request;
    this.taken = [...fixedBoxes(request), ...request.covered.map((box) => onSide(request.side, box))];
  }

  /** The outermost free place no further in than `inner`, in the first row from `top` that has one. */
  find({ width, height }: Size, top: number, inner = INNER, step = STEP): Box | undefined {
    for (let y = top; y >= 0 && y + height <= this.request.height; y += step) {
      for (let x = this.request.edge - width; x >= inner; ) {
        const box = { x, y, width, height };
        const blocker = this.taken.find((other) => overlap(box, other));
        if (!blocker) return box;
        x = Math.min(x - 1, Math.floor(blocker.x - width));
      }
    }
    return undefined;
  }

  take(box: Box | undefined): Box[] {
    if (box) this.taken.push(box);
    return box ? [box] : [];
  }

  /** Takes a box, and whatever is free between it and the middle. */
  takeRow(box: Box | undefined): Box[] {
    if (!box) return [];
    const inwards = { ...box, x: INNER, width: box.x - INNER };
    const ends = this.taken.filter((other) => overlap(inwards, other)).map(({ x, width }) => Math.ceil(x + width));
    const x = Math.min(box.x, Math.max(INNER, ...ends));
    return this.take({ ...box, x, width: box.x + box.width - x });
  }
}

function layOutAt(request: LayoutRequest, scale: number): Layout | undefined {
  const { edge, height, covered } = request;
  const room = new Room(request);
  const corner = { x: edge - METER.width, y: height - METER.height - 100, width: METER.width, height: 100 };
  // A thumb in either corner moves both players' gauges, so that the two sides look alike.
  const isCovered = covered.some((box) => overlap(box, corner) || overlap(onSide(-1, box), corner));
  const hangs = isCovered || height >= TALL;
  const cells = request.cells.flatMap((cell) => {
    const size = { width: Math.ceil(cell.width * scale) + CELL_GAP, height: Math.ceil(cell.height * scale) };
    const lowest = Math.floor(height - METER.height - size.height);
    return room.take(hangs ? room.find(size, UNDER_NAME) : room.find(size, lowest, corner.x, -STEP));
  });
  const chipRows = room.takeRow(room.find(CHIP_ROW, UNDER_NAME));
  const [combo] = room.take(room.find(COMBO, COMBO_TOP));
  if (!combo || chipRows.length === 0 || cells.length < request.cells.length) return undefined;
  chipRows.push(...room.takeRow(room.find(CHIP_ROW, UNDER_NAME)));

  const noticeRows: Box[] = [];
  for (let last = combo; noticeRows.length < MOST_NOTICE_ROWS; ) {
    const top = last.y + last.height;
    const box = room.find(NOTICE_ROW, top);
    // Only the rows that must be had may stray from the edge, where they would hide the fighters.
    const strays = box?.y !== top || box.x < edge - NOTICE_ROW.width;
    if (!box || (strays && noticeRows.length >= FEWEST_NOTICE_ROWS)) break;
    noticeRows.push(...room.takeRow(box));
    last = box;
  }
  return noticeRows.length < FEWEST_NOTICE_ROWS ? undefined : { scale, hangs, cells, chipRows, combo, noticeRows };
}

/** Lays out one side with the largest cells that fit. If nothing fits round what covers the picture, it ignores that. */
export function layOut(request: LayoutRequest): Layout {
  const cells = request.cells.slice(0, MOST_CELLS);
  const enlarges = request.isSmall && cells.length <= MOST_ENLARGED;
  for (const covered of [request.covered, []]) {
    for (const scale of SCALES.filter((each) => each <= 1 || enlarges)) {
      const layout = layOutAt({ ...request, cells, covered }, scale);
      if (layout) return layout;
    }
  }
  throw new Error('The HUD has no room for its gauges.');
}

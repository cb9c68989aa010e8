/** The usual largest side of a page. A piece that is larger widens its page. */
const PAGE_SIDE = 2048;
/** A clear pixel between pieces, for the sake of whoever edits the sheet. */
const GAP = 1;

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Page<Piece> extends Size {
  readonly placed: readonly { readonly piece: Piece; readonly x: number; readonly y: number }[];
}

/** Lays pieces in rows, tallest first, on as many pages as they need. */
export function pack<Piece>(pieces: readonly Piece[], sizeOf: (piece: Piece) => Size): Page<Piece>[] {
  const area = pieces.map(sizeOf).reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const rowWidth = Math.min(PAGE_SIDE, Math.ceil(Math.sqrt(area) * 1.2));
  const pages: { width: number; height: number; placed: Page<Piece>['placed'][number][] }[] = [];
  let [x, y] = [0, 0];
  for (const piece of pieces.toSorted((one, two) => sizeOf(two).height - sizeOf(one).height)) {
    const { width, height } = sizeOf(piece);
    let page = pages.at(-1);
    if (page && x + width > rowWidth) [x, y] = [0, page.height + GAP];
    if (!page || (y > 0 && y + height > PAGE_SIDE)) {
      page = { width: 0, height: 0, placed: [] };
      pages.push(page);
      [x, y] = [0, 0];
    }
    page.placed.push({ piece, x, y });
    page.width = Math.max(page.width, x + width);
    page.height = Math.max(page.height, y + height);
    x += width + GAP;
  }
  return pages;
}

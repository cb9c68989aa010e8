export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Outside these aspect ratios the picture is letterboxed. */
const NARROWEST = 1;
const WIDEST = 2.4;

/** Whether two sizes differ only in resolution, give or take rounding. */
export function isSameShape(one: Size, other: Size): boolean {
  return Math.abs(one.width / one.height - other.width / other.height) < 0.01;
}

/** The picture's size in a window: in CSS pixels, and in the pixels that are drawn. */
export function fitPicture(window: Size, density: number, mostPixels: number): { css: Size; pixels: Size } {
  const width = Math.max(1, Math.min(window.width, window.height * WIDEST));
  const height = Math.max(1, Math.min(window.height, window.width / NARROWEST));
  const scale = Math.min(density, Math.sqrt(mostPixels / (width * height)));
  return { css: { width, height }, pixels: { width: Math.ceil(width * scale), height: Math.ceil(height * scale) } };
}

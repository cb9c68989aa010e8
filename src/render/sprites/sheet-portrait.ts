import { cutOut } from '../../content/look/cut-out.ts';
import { PLAIN, regionOf, styled } from '../../content/look/frame-list.ts';
import type { Bounds, Drawing, Puppet } from '../../content/look/puppet.ts';
import { AS_DRAWN } from '../../content/look/recoloring.ts';
import { forEachPixel } from '../../content/png/raster.ts';
import { pictureTransformOf } from '../puppet/drawing/picture-transform.ts';
import { type Crop, viewOf } from '../puppet/parts-portrait.ts';
import { Pose, spriteIn } from '../puppet/posing/pose.ts';

/** The frame of a picture of a fighter, and the part of it that the picture shows. */
export interface SheetPortrait {
  readonly view: Bounds;
  readonly frame: Drawing;
  /** The large portrait, behind the whole body. */
  readonly backdrop?: Drawing;
}

/** Less of a face's picture than this is filled when the head is not where the skeleton has it. */
const LEAST_FILLED = 0.3;
/** The share of a figure's height that is taken for its head, and the share above which there is only head. */
const HEAD = 0.3;
const CROWN = 0.12;
/** In front of a large portrait, the body is this much of its usual size. */
const INSET_BODY = 0.7;

/** A frame's pixels that are not clear, as squares in its centimetres. */
function forEachSquare(frame: Drawing, visit: (x: number, y: number, side: number) => void): void {
  const region = regionOf(frame);
  if (!region) return;
  const [a, b, c, d, left, top] = pictureTransformOf(region);
  const side = Math.hypot(a, b);
  forEachPixel(cutOut(region, AS_DRAWN), (_, x, y) =>
    visit(left + a * (x + 0.5) + c * (y + 0.5), top + b * (x + 0.5) + d * (y + 0.5), side),
  );
}

/** The box round what a frame draws above `limit`. It is inside out if that is nothing. */
function drawnBounds(frame: Drawing, limit = Number.POSITIVE_INFINITY): Bounds {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  forEachSquare(frame, (x, y, side) => {
    if (y > limit) return;
    box.left = Math.min(box.left, x - side / 2);
    box.right = Math.max(box.right, x + side / 2);
    box.top = Math.min(box.top, y - side / 2);
    box.bottom = Math.max(box.bottom, y + side / 2);
  });
  return box;
}

function filledShare(frame: Drawing, { left, top, right, bottom }: Bounds): number {
  let area = 0;
  forEachSquare(frame, (x, y, side) => {
    if (x > left && x < right && y > top && y < bottom) area += side * side;
  });
  return area / ((right - left) * (bottom - top));
}

/** A square round the top of a figure. `size` is 1 for its face. */
function headView(frame: Drawing, size: number): Bounds | undefined {
  const { top, bottom } = drawnBounds(frame);
  if (top > bottom) return undefined;
  const crown = drawnBounds(frame, top + (bottom - top) * CROWN);
  const middle = crown.left < crown.right ? (crown.left + crown.right) / 2 : 0;
  const side = Math.max((bottom - top) * HEAD, (crown.right - crown.left) * 1.2) * size;
  return { left: middle - side / 2, right: middle + side / 2, top: top - side * 0.1, bottom: top + side * 0.9 };
}

/** A frame resized to lie along the top of a box. It covers the box, or else fits inside it. */
function fitted(frame: Drawing, box: Bounds, covers: boolean): Drawing {
  const { left, top, right, bottom } = frame.bounds;
  const scales = [(box.right - box.left) / (right - left || 1), (box.bottom - box.top) / (bottom - top || 1)];
  const scale = covers ? Math.max(...scales) : Math.min(...scales);
  const [x, y] = [(box.left + box.right - (left + right) * scale) / 2, box.top - top * scale];
  return styled(frame, { ...PLAIN, a: scale, d: scale, x, y });
}

function wholeBody(body: Drawing, usual: Bounds): Bounds {
  const { left, top, right } = drawnBounds(body);
  return {
    left: Math.min(usual.left, left),
    top: Math.min(usual.top, top - usual.bottom),
    right: Math.max(usual.right, right),
    bottom: usual.bottom,
  };
}

export function sheetPortraitOf(puppet: Puppet, pose: Pose, crop: Crop): SheetPortrait {
  const { face, large } = puppet.portraits;
  const posed = spriteIn(puppet, pose);
  const body = posed.shapes.length > 0 ? posed : spriteIn(puppet, Pose.rest(puppet));
  const usual = viewOf(puppet, pose, crop);
  if (crop === 'face' || crop === 'bust') {
    const drawn = crop === 'face' ? face : large;
    if (drawn) return { view: usual, frame: fitted(drawn, usual, true) };
    const isFramed = filledShare(body, viewOf(puppet, pose, 'face')) >= LEAST_FILLED;
    return { view: (isFramed ? undefined : headView(body, crop === 'face' ? 1 : 2)) ?? usual, frame: body };
  }
  const view = wholeBody(body, usual);
  if (crop === 'victory' || !large) return { view, frame: body };
  // A large portrait seldom shows the palette, so the fighter stands in front of it.
  const inset = styled(body, { ...PLAIN, a: INSET_BODY, d: INSET_BODY, x: usual.right - view.right * INSET_BODY });
  const above = { ...usual, top: usual.top * 0.94, bottom: usual.top * 0.18 };
  return { view: usual, frame: inset, backdrop: fitted(large, above, false) };
}

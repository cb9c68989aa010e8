import type { ImageRegion } from '../../../content/look/puppet.ts';

type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number];

/** Maps pixels in a region of a picture, counted from the region's top left corner, to the drawing's units. */
export function pictureTransformOf({ from, to, rotated }: ImageRegion): Matrix {
  // A sprite packer may write an empty frame with no size.
  const [width, height] = [from.right - from.left || 1, from.bottom - from.top || 1];
  const [across, down] = [to.right - to.left, to.bottom - to.top];
  return rotated
    ? [0, -down / width, across / height, 0, to.left, to.bottom]
    : [across / width, 0, 0, down / height, to.left, to.top];
}

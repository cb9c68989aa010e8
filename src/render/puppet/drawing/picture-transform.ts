import type { ImageRegion } from '../../../content/look/puppet.ts';
import { compose } from '../../../util/transform.ts';

type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number];

/** Maps pixels in a region of a picture, counted from the region's top left corner, to the drawing's units. */
export function pictureTransformOf({ from, to, rotated, style }: ImageRegion): Matrix {
  // A sprite packer may write an empty frame with no size.
  const [width, height] = [from.right - from.left || 1, from.bottom - from.top || 1];
  const [across, down] = [to.right - to.left, to.bottom - to.top];
  const plain = rotated
    ? { a: 0, b: -down / width, c: across / height, d: 0, x: to.left, y: to.bottom }
    : { a: across / width, b: 0, c: 0, d: down / height, x: to.left, y: to.top };
  const { a, b, c, d, x, y } = style ? compose(style, plain) : plain;
  return [a, b, c, d, x, y];
}

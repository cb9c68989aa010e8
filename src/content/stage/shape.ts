import { hashRandom } from './hash-random.ts';
import type { Repeat } from './schema.ts';

// A stage's compiled art. It is plain data, and repeats stay unexpanded, so that it is small to send.

/** x, y, width and height. */
export type Rectangle = readonly [number, number, number, number];

/** Evenly spaced colours, across the bounds of each outline that it fills. */
export interface Gradient {
  readonly colors: readonly string[];
  readonly direction: 'down' | 'across' | 'out';
}

export type Outline =
  | { readonly path: string; readonly bounds: Rectangle }
  | { readonly rect: Rectangle }
  /** The centre, and the two radii. */
  | { readonly oval: Rectangle };

/** What a shape draws. `image` is a `data:` URL, and `use` is an index into the layer's parts. */
export type Form =
  | Outline
  | { readonly image: string; readonly over: Rectangle }
  | { readonly use: number }
  | { readonly shapes: readonly Shape[] };

/** Colours are hexadecimal. A shape with no `fill`, `stroke` or `width` takes its group's, as in SVG. */
export type Shape = Form & {
  readonly fill?: string | Gradient;
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
  readonly at?: readonly [number, number];
  readonly scale?: readonly [number, number];
  readonly rotate?: number;
  readonly repeat?: Repeat;
  readonly mirror?: boolean;
};

/** Shapes in centimetres, from back to front, with the parts that they use and no others. */
export interface Art {
  readonly shapes: readonly Shape[];
  readonly parts: readonly (readonly Shape[])[];
}

/** The fill of a shape that has only a line. */
export const NO_FILL = 'none';

export interface Copy {
  readonly x: number;
  readonly y: number;
  readonly degrees: number;
  readonly size: number;
  readonly fill: string | undefined;
}

export function copiesOf(repeat: Repeat): Copy[] {
  const { count, rows = 1, step = [0, 0], row_step = [0, 0], scatter = [0, 0], sizes = [1, 1], fills } = repeat;
  const copies: Copy[] = [];
  for (let index = 0; index < count * rows; index++) {
    const roll = (trait: number): number => hashRandom(repeat.seed ?? count, index, trait);
    if (roll(0) >= (repeat.keep ?? 1)) continue;
    const along = (axis: 0 | 1): number =>
      (index % count) * step[axis] +
      Math.floor(index / count) * row_step[axis] +
      (roll(1 + axis) * 2 - 1) * scatter[axis];
    copies.push({
      x: along(0),
      y: along(1),
      degrees: (roll(4) * 2 - 1) * (repeat.tilt ?? 0),
      size: sizes[0] + (sizes[1] - sizes[0]) * roll(3),
      fill: fills?.[Math.floor(roll(5) * fills.length)],
    });
  }
  return copies;
}

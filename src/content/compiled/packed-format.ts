// The format that `pack` writes and `unpack` reads. Only the build that wrote a text reads it, so it may change freely.
//
// A value is written depth first, as tokens. Objects with the same keys share a layout, as do closures from the same
// factory, and each field of a layout has its own column of tokens. Like values therefore lie together, and gzip well.

/** A number, string or boolean stands for itself, and null for `undefined`. A list starts with a `Tag`. */
export type Token = number | string | boolean | null | readonly (number | string)[];

/** The items of a collection follow its token in the same column. */
export const Tag = {
  /** `[tag, length]` */
  Array: 0,
  /** `[tag, size]`, then the keys, then the values. */
  Map: 1,
  /** `[tag, size, distance]`: a copy of the Map of primitives that ended `distance` such Maps ago, with entries set. */
  ChangedMap: 2,
  /** `[tag, size]` */
  Set: 3,
  /** `[tag, length, name of the type]` */
  TypedArray: 4,
  /** `[tag, index in CONSTANTS]` */
  Constant: 5,
  /** `[tag]`: the next value is used again later. */
  Shared: 6,
  /** `[tag, index among the shared values]` */
  Reference: 7,
  /** `[FirstLayout + index of the layout]` */
  FirstLayout: 8,
} as const;

/** The values that JSON has no way to write, and null. */
export const CONSTANTS: readonly unknown[] = [null, -0, Number.NaN, Infinity, -Infinity];

export const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

/** An object's keys or a factory's name, how many values have the layout, and a column for each key or argument. */
export type PackedLayout = [fields: string[] | string, count: number, ...columns: Token[][]];
export type Packed = [root: Token[], ...layouts: PackedLayout[]];

export function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

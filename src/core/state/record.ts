/**
 * State lives in one Int32Array, so saving is a block copy and a fraction cannot be stored. A record declares named
 * fields over a slice of that array, and they read as plain properties.
 */
export interface Field<T> {
  readonly size: number;
  /** Left out for a single integer, which becomes an accessor on its record. */
  readonly open?: (words: Int32Array) => T;
  readonly inspect: (words: Int32Array) => unknown;
}

export interface Group<T> extends Field<T> {
  readonly open: (words: Int32Array) => T;
}

export type View<F> = F extends Field<infer T> ? T : never;

/** A record's own slice of the state. */
export interface Stored {
  readonly words: Int32Array;
}

type Fields = Readonly<Record<string, Field<unknown>>>;
type RecordView<S extends Fields> = Stored & { -readonly [K in keyof S]: View<S[K]> };

export const int: Field<number> = { size: 1, inspect: (words) => words[0] };

/** An integer that holds one of an enumeration's values. */
export function oneOf<T extends number>(names: Readonly<Record<string, T>>): Field<T> {
  return { size: 1, inspect: (words) => Object.keys(names).find((name) => names[name] === words[0]) };
}

export function ints(length: number): Group<Int32Array> {
  return { size: length, open: (words) => words, inspect: (words) => [...words] };
}

export function list<T>(item: Group<T>, length: number): Group<readonly T[]> {
  const each = <R>(words: Int32Array, read: (slice: Int32Array) => R): R[] =>
    Array.from({ length }, (_, index) => read(words.subarray(index * item.size, (index + 1) * item.size)));
  return {
    size: item.size * length,
    open: (words) => each(words, item.open),
    inspect: (words) => each(words, item.inspect),
  };
}

function accessor(offset: number): PropertyDescriptor {
  return {
    get(this: Stored): number | undefined {
      return this.words[offset];
    },
    set(this: Stored, value: number): void {
      this.words[offset] = value;
    },
  };
}

export function record<S extends Fields>(fields: S): Group<RecordView<S>> {
  let size = 0;
  const slots = Object.entries(fields).map(([name, field]) => {
    const offset = size;
    size += field.size;
    return { name, field, offset, sliceOf: (words: Int32Array) => words.subarray(offset, offset + field.size) };
  });

  class RecordAccessors implements Stored {
    readonly words: Int32Array;
    constructor(words: Int32Array) {
      this.words = words;
      for (const { name, field, sliceOf } of slots) {
        if (field.open) Object.defineProperty(this, name, { value: field.open(sliceOf(words)) });
      }
    }
  }
  for (const { name, field, offset } of slots) {
    if (!field.open) Object.defineProperty(RecordAccessors.prototype, name, accessor(offset));
  }

  return {
    size,
    open: (words) => new RecordAccessors(words) as RecordView<S>,
    inspect: (words) =>
      Object.fromEntries(slots.map(({ name, field, sliceOf }) => [name, field.inspect(sliceOf(words))])),
  };
}

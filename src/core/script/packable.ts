// Compiled content holds closures, which cannot be stored as text. So each is made by a factory, and remembers the
// factory and its arguments. Unpacking calls the factory again.

declare const PACKABLE: unique symbol;

/** A value that a factory made. Compilers deal only in these, so a closure written anywhere else is a type error. */
export type Packable<T> = T & { readonly [PACKABLE]: true };

/** Its arguments are data, or what other factories made. It must not read inside them until its closure is called. */
export type Factory = (...args: never[]) => object;

export interface Recipe {
  readonly factory: Factory;
  readonly args: readonly unknown[];
}

type Argument<T> = T extends (...args: never[]) => unknown
  ? Packable<T>
  : T extends readonly (infer Item)[]
    ? readonly Argument<Item>[]
    : T;
type Arguments<List extends unknown[]> = { [Index in keyof List]: Argument<List[Index]> };
type Recording<F> = F extends (...args: infer List) => infer Made
  ? (...args: Arguments<List>) => Packable<Made>
  : never;

const recipes = new WeakMap<object, Recipe>();

function recording(make: Factory): Factory {
  const factory: Factory = (...args) => {
    const made = make(...args);
    recipes.set(made, { factory, args });
    return made;
  };
  return Object.defineProperty(factory, 'length', { value: make.length });
}

/** Makes a table of factories record what they make. List the table in `factories.ts`. */
export function packable<Table extends Record<string, Factory>>(
  table: Table,
): {
  readonly [Name in keyof Table]: Recording<Table[Name]>;
} {
  return Object.fromEntries(Object.entries(table).map(([name, make]) => [name, recording(make)])) as never;
}

export function recipeOf(value: object): Recipe | undefined {
  return recipes.get(value);
}

/** For an argument that names a row of a table. The name may come from damaged text. */
export function rowOf<Row>(table: Readonly<Record<string, Row>>, name: string): Row {
  if (!Object.hasOwn(table, name)) throw new Error(`There is no "${name}"`);
  return table[name] as Row;
}

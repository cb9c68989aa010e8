import { z } from 'zod';
import type { Attack } from '../../core/definitions/attack.ts';
import type { BodyGetter, Expression, Perform, Script, VectorGetter } from '../../core/definitions/script.ts';
import type { Packable } from '../../core/script/packable.ts';
import type { Scope } from '../character/scope.ts';
import type { AttackData } from '../schema/attack.ts';
import { yesNo } from '../schema/fields.ts';
import type { Place } from '../source/diagnostics.ts';
import { expression } from './arguments.ts';

/** Compiles an action's arguments, by key. An error is reported where that argument was written. */
export interface Arguments<A> {
  readonly scope: Scope;
  place(key: keyof A & string): Place;
  number(key: keyof A & string, otherwise?: number): Packable<Expression>;
  length(key: keyof A & string, otherwise?: number): Packable<Expression>;
  vector(key: keyof A & string): VectorGetter;
  body(key: keyof A & string, otherwise: string): Packable<BodyGetter>;
  script(key: keyof A & string): Script;
  /** Compiles an attack written with a move's attack keys. */
  attack(data: AttackData, changes: Partial<Attack>): Attack;
  /** A compiler for a map nested in the arguments or derived from them. */
  within<B extends object>(args: B): Arguments<B>;
  /** Where a named script, or a label of this one, starts. */
  named(key: keyof A & string): Script;
  label(key: keyof A & string): Script;
}

const commonFields = {
  condition: expression.optional().describe('The action is skipped unless this is true.'),
  repeatable: yesNo.optional().describe('With `false`, the action runs only once each time the move is used.'),
};

type Fields = Readonly<Record<string, z.ZodType>>;

interface Declaration<F extends Fields, A = z.infer<z.ZodObject<F>>> {
  /** Its line in the reference. */
  readonly doc: string;
  readonly fields: F;
  /** The field that may be written in place of the map: `wait: 5`. */
  readonly short?: keyof F & string;
  /** Declares the variables and flags that the action creates, before any script is compiled. */
  readonly declare?: (args: A, scope: Scope, place: Place) => void;
  /** Returns what a factory in `core/script/actions/` makes. */
  readonly compile: (args: A, compile: Arguments<A>) => Packable<Perform>;
}

export interface ActionKind extends Declaration<Fields, Record<string, unknown>> {
  readonly schema: z.ZodType;
}

/** An action's one declaration: its schema, its documentation and what it does. */
export function action<const F extends Fields>(declaration: Declaration<F>): ActionKind {
  const { fields, short, doc } = declaration;
  const map = z.strictObject({ ...fields, ...commonFields });
  const needsNothing = Object.values(fields).every((field) => field.safeParse(undefined).success);
  const shortForm = short && fields[short];
  const spellings = [map, ...(shortForm ? [shortForm] : []), ...(needsNothing ? [z.null()] : [])];
  const schema = (spellings.length > 1 ? z.union(spellings) : map).describe(doc);
  return { ...declaration, schema } as unknown as ActionKind;
}

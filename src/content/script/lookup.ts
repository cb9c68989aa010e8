import type { BodyGetter, Expression } from '../../core/definitions/script.ts';
import { BUTTON_NAMES } from '../../core/motion/buttons.ts';
import { type Packable, recipeOf, rowOf } from '../../core/script/packable.ts';
import { ATTACK_PROPERTIES, BODY_PROPERTIES } from '../../core/script/properties.ts';
import { Bodies, type FighterQuery, HELD, type LastAttack, Queries, Readers } from '../../core/script/readers.ts';
import { NONE } from '../../core/units.ts';
import { gaugeCode, nameCode } from '../character/names.ts';
import type { Scope } from '../character/scope.ts';
import { markerCode, statusCode } from '../effect/status-kinds.ts';
import { suggest } from '../source/diagnostics.ts';
import type { Variable } from './variables.ts';

// What the names in an expression stand for.

export class ExpressionError extends Error {
  readonly fix: string | undefined;
  constructor(message: string, fix?: string) {
    super(message);
    this.fix = fix;
  }
}

/** Returns the name, if the table has it. */
function keyIn(table: object, name: string | undefined, what: string, others: readonly string[] = []): string {
  if (name !== undefined && Object.hasOwn(table, name)) return name;
  const message = name === undefined ? `a ${what} must follow, after a dot` : `unknown ${what} "${name}"`;
  throw new ExpressionError(message, suggest(name ?? '', [...Object.keys(table), ...others]));
}

const BODIES = { self: Bodies.self, target: Bodies.target, owner: Bodies.owner, opponent: Bodies.opponent };

export function lookUpBody(name: string, scope: Scope): Packable<BodyGetter> {
  if (name !== 'self' && name !== 'owner') scope.opponentReferences++;
  const variable = scope.variables.get(name);
  if (variable?.kind === 'entity') return Bodies.stored(variable.slot);
  return rowOf(BODIES, keyIn(BODIES, name, 'fighter or entity', scope.variables.names('entity')))();
}

function lookUpAttack(which: LastAttack, [name, key]: readonly string[]): Packable<Expression> {
  if (name === 'damage') return Readers.attackDamage(which);
  if (name === 'in_super') return Readers.attackInSuper(which);
  // Any character's attack may be taken, so these names cannot be checked against this one.
  if (name === 'flags' && key) return Readers.attackFlag(which, nameCode(key));
  if (name === 'params' && key) return Readers.attackParameter(which, nameCode(key));
  const others = ['damage', 'in_super', 'flags.NAME', 'params.NAME'];
  return Readers.attackProperty(which, keyIn(ATTACK_PROPERTIES, name, 'property of an attack', others));
}

function known(names: readonly string[], name: string | undefined, what: string): string {
  return keyIn(Object.fromEntries(names.map((one) => [one, one])), name, what);
}

function hasMarker(name: string, scope: Scope): Packable<FighterQuery> {
  return Queries.stacks(markerCode(known(scope.markers.all, name, 'marker')));
}

/** Fighter properties that end in one of the author's own names, such as `self.flags.charged`. */
const NAMED: Readonly<Record<string, (name: string, scope: Scope) => Packable<FighterQuery>>> = {
  flags: (name, scope) => Queries.flag(nameCode(known(scope.flags.all, name, 'flag'))),
  doing: (name, scope) =>
    Queries.doing(scope.isRemoved(name) ? NONE : (scope.moves.get(known(scope.moves.all, name, 'move or state')) ?? 0)),
  gauge: (name, scope) => Queries.gauge(gaugeCode(known(scope.gauges.all, name, 'gauge'))),
  status: (name, scope) => {
    scope.namedStatuses.add(name);
    return Queries.stacks(statusCode(known(scope.statuses.all, name, 'status')));
  },
  marker: hasMarker,
  special: hasMarker,
  form: (name, scope) => Queries.form(scope.forms.get(known(scope.forms.all, name, 'form'))),
  count: (name, scope) => Queries.count(scope.entities.get(known(scope.entities.all, name, 'entity')) ?? 0),
};

function lookUpProperty(
  getter: Packable<BodyGetter>,
  [name, key]: readonly string[],
  scope: Scope,
): Packable<Expression> {
  if (name !== undefined && key !== undefined && Object.hasOwn(NAMED, name))
    return Readers.query(getter, rowOf(NAMED, name)(key, scope));
  const others = Object.keys(NAMED).map((one) => `${one}.NAME`);
  const written = key === undefined ? name : `${name}.${key}`;
  const property = keyIn(BODY_PROPERTIES, written, 'property', others);
  if (BODY_PROPERTIES[property]?.readsOpponent) scope.opponentReferences++;
  return recipeOf(getter)?.factory === Bodies.self ? Readers.ownProperty(property) : Readers.property(getter, property);
}

const VECTOR_PARTS = { x: 0, y: 1 };

function lookUpVariable(name: string, variable: Variable, rest: readonly string[]): Packable<Expression> {
  if (variable.kind === 'vector') {
    const part = keyIn(VECTOR_PARTS, rest[0], 'part of a vector');
    return Readers.vectorCentimetres(variable.slot + rowOf(VECTOR_PARTS, part));
  }
  if (rest.length > 0)
    throw new ExpressionError(`"${name}" is a number, which has no "${rest[0]}"`, `write ${name} alone`);
  return Readers.variable(variable.slot, variable.local);
}

/** What a dotted name such as `target.health` gives. */
export function lookUp([root = '', ...rest]: readonly string[], scope: Scope): Packable<Expression> {
  const variable = scope.variables.get(root);
  if (variable && variable.kind !== 'entity') return lookUpVariable(root, variable, rest);
  if (variable || Object.hasOwn(BODIES, root)) return lookUpProperty(lookUpBody(root, scope), rest, scope);
  if (root === 'given' || root === 'taken') return lookUpAttack(root, rest);
  if (root === 'flags') return lookUpProperty(Bodies.fighterOfSelf(), [root, ...rest], scope);
  if (root === 'frame' && rest.length === 0) return Readers.frame();
  if (root === 'round' && rest.length === 0) return Readers.round();
  if (root === 'timer' && rest.length === 0) return Readers.timer();
  if (root === 'since')
    return Readers.sincePress(
      (BUTTON_NAMES as readonly string[]).indexOf(known(BUTTON_NAMES, rest[0]?.toUpperCase(), 'button')),
    );
  if (root === 'held') {
    const name = rest[0]?.length === 1 ? rest[0].toUpperCase() : rest[0];
    return Readers.held(keyIn(HELD, name, 'button or direction'));
  }
  const roots = [
    ...scope.variables.names(),
    ...Object.keys(BODIES),
    'held',
    'flags',
    'given',
    'taken',
    'frame',
    'round',
    'timer',
    'since',
  ];
  throw new ExpressionError(`unknown variable "${root}"`, suggest(root, roots));
}

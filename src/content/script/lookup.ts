import { hasFlag } from '../../core/action/flags.ts';
import type { Attack } from '../../core/definitions/attack.ts';
import type { Expression } from '../../core/definitions/script.ts';
import { stacksOf } from '../../core/effect/statuses.ts';
import { countAlive } from '../../core/entity/lifecycle.ts';
import { type Fighter, moveOf } from '../../core/match.ts';
import { Input } from '../../core/motion/buttons.ts';
import { bodyOf } from '../../core/script/body-references.ts';
import type { ScriptRunner } from '../../core/script/runner.ts';
import { CM, divide } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { nameCode } from '../character/names.ts';
import type { Scope } from '../character/scope.ts';
import { markerCode, statusCode } from '../effect/status-kinds.ts';
import { suggest } from '../source/diagnostics.ts';
import type { BodyGetter } from './action.ts';
import { ATTACK_PROPERTIES, BODY_PROPERTIES } from './properties.ts';
import type { Variable } from './variables.ts';

// What the names in an expression stand for.

export class ExpressionError extends Error {
  readonly fix: string | undefined;
  constructor(message: string, fix?: string) {
    super(message);
    this.fix = fix;
  }
}

function pick<T>(
  table: Readonly<Record<string, T>>,
  name: string | undefined,
  what: string,
  others: readonly string[] = [],
): T {
  if (name !== undefined && Object.hasOwn(table, name)) return table[name] as T;
  const message = name === undefined ? `a ${what} must follow, after a dot` : `unknown ${what} "${name}"`;
  throw new ExpressionError(message, suggest(name ?? '', [...Object.keys(table), ...others]));
}

const BODIES: Readonly<Record<string, BodyGetter>> = {
  self: (run) => run.self,
  target: (run) => run.target,
  owner: (run) => run.side.fighter,
  opponent: (run) => run.side.other.fighter,
};

export function lookUpBody(name: string, scope: Scope): BodyGetter {
  if (name !== 'self' && name !== 'owner') scope.opponentReferences++;
  const variable = scope.variables.get(name);
  if (variable?.kind === 'entity') return (run) => bodyOf(run.side, at(run.side.variables, variable.slot));
  return pick(BODIES, name, 'fighter or entity', scope.variables.names('entity'));
}

const NO_VARIABLES = new Int32Array(0);

/** Where a variable is kept. An entity's own can be reached only from that entity's scripts. */
export function slotsOf(variable: Variable, run: ScriptRunner): Int32Array {
  if (!variable.local) return run.side.variables;
  return run.self.isFighter || run.self.owner !== run.side ? NO_VARIABLES : run.self.variables;
}

/** The fighter that `held`, `given`, `taken` and `flags` speak of: `self`, or an entity's owner. */
function fighterOf(run: ScriptRunner): Fighter {
  return run.viewOf(run.self.owner.fighter) as Fighter;
}

const HELD: Readonly<Record<string, (fighter: Fighter) => number>> = {
  ...Object.fromEntries((['L', 'M', 'H', 'S', 'E'] as const).map((name) => [name, () => Input[name]])),
  up: () => Input.Up,
  down: () => Input.Down,
  forward: (fighter) => (fighter.facing > 0 ? Input.Right : Input.Left),
  back: (fighter) => (fighter.facing > 0 ? Input.Left : Input.Right),
};

function lookUpAttack(which: 'given' | 'taken', [name, key]: readonly string[]): Expression {
  if (name === 'damage') return (run) => fighterOf(run)[which === 'given' ? 'givenDamage' : 'takenDamage'];
  const attackOf = (run: ScriptRunner): Attack | undefined => {
    const fighter = fighterOf(run);
    const index = fighter[which];
    return index < 0 ? undefined : (which === 'given' ? fighter : fighter.opponent).character.attacks[index];
  };
  // Any character's attack may be taken, so these names cannot be checked against this one.
  const code = nameCode(key ?? '');
  if (name === 'flags' && key) return (run) => Number(attackOf(run)?.flags.includes(code) ?? false);
  if (name === 'params' && key) return (run) => attackOf(run)?.parameters.get(code) ?? 0;
  const { read } = pick(ATTACK_PROPERTIES, name, 'property of an attack', ['damage', 'flags.NAME', 'params.NAME']);
  const kind = which === 'given' ? 'givenKind' : 'takenKind';
  return (run) => {
    const attack = attackOf(run);
    return attack ? Number(read(attack, fighterOf(run)[kind])) : 0;
  };
}

function known(names: readonly string[], name: string, what: string): string {
  return pick(Object.fromEntries(names.map((one) => [one, one])), name, what);
}

function hasMarker(name: string, scope: Scope): (fighter: Fighter) => number {
  const code = markerCode(known(scope.markers.all, name, 'marker'));
  return (fighter) => stacksOf(fighter, code);
}

/** Fighter properties that end in one of the author's own names, such as `self.flags.charged`. */
const NAMED: Readonly<
  Record<string, (name: string, scope: Scope) => (fighter: Fighter, run: ScriptRunner) => number | boolean>
> = {
  flags: (name, scope) => {
    const code = nameCode(known(scope.flags.all, name, 'flag'));
    return (fighter) => hasFlag(fighter, code);
  },
  doing: (name, scope) => {
    const index = scope.moves.get(known(scope.moves.all, name, 'move or state')) ?? 0;
    return (fighter, run) => moveOf(fighter) === run.side.character.moves[index];
  },
  status: (name, scope) => {
    scope.namedStatuses.add(name);
    const code = statusCode(known(scope.statuses.all, name, 'status'));
    return (fighter) => stacksOf(fighter, code);
  },
  marker: hasMarker,
  special: hasMarker,
  form: (name, scope) => {
    const id = known(scope.forms.all, name, 'form');
    const index = scope.forms.get(id);
    return (fighter, run) => fighter.form === index && fighter.character === run.side.character;
  },
  count: (name, scope) => {
    const index = scope.entities.get(known(scope.entities.all, name, 'entity')) ?? 0;
    return (fighter, run) =>
      fighter.character === run.side.character ? countAlive(fighter.owner, at(fighter.character.entities, index)) : 0;
  },
};

function lookUpProperty(getter: BodyGetter, [name, key]: readonly string[], scope: Scope): Expression {
  const ask =
    name !== undefined && key !== undefined && Object.hasOwn(NAMED, name) ? NAMED[name]?.(key, scope) : undefined;
  const others = Object.keys(NAMED).map((one) => `${one}.NAME`);
  const read = ask
    ? undefined
    : pick(BODY_PROPERTIES, key === undefined ? name : `${name}.${key}`, 'property', others).read;
  return (run) => {
    const body = getter(run);
    if (!body) return 0;
    const seen = run.viewOf(body);
    return Number(read ? read(seen, run) : seen.isFighter && ask?.(seen, run));
  };
}

function lookUpVariable(name: string, variable: Variable, rest: readonly string[]): Expression {
  if (variable.kind === 'vector') {
    const slot = variable.slot + pick({ x: 0, y: 1 }, rest[0], 'part of a vector');
    return (run) => divide(at(run.side.variables, slot), CM);
  }
  if (rest.length > 0)
    throw new ExpressionError(`"${name}" is a number, which has no "${rest[0]}"`, `write ${name} alone`);
  return (run) => slotsOf(variable, run)[variable.slot] ?? 0;
}

/** What a dotted name such as `target.health` gives. */
export function lookUp([root = '', ...rest]: readonly string[], scope: Scope): Expression {
  const variable = scope.variables.get(root);
  if (variable && variable.kind !== 'entity') return lookUpVariable(root, variable, rest);
  if (variable || Object.hasOwn(BODIES, root)) return lookUpProperty(lookUpBody(root, scope), rest, scope);
  if (root === 'given' || root === 'taken') return lookUpAttack(root, rest);
  if (root === 'flags') return lookUpProperty((run) => run.self.owner.fighter, [root, ...rest], scope);
  if (root === 'frame' && rest.length === 0) return (run) => run.viewOf(run.self).frame;
  if (root === 'round' && rest.length === 0) return (run) => run.side.match.round.number;
  if (root === 'held') {
    const bit = pick(HELD, rest[0]?.length === 1 ? rest[0].toUpperCase() : rest[0], 'button or direction');
    return (run) => Number((fighterOf(run).controls.held & bit(fighterOf(run))) !== 0);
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
  ];
  throw new ExpressionError(`unknown variable "${root}"`, suggest(root, roots));
}

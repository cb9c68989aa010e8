import type { Attack } from '../../core/definitions/attack.ts';
import { type BodyGetter, NO_SCRIPT, type Script, type VectorGetter } from '../../core/definitions/script.ts';
import { Control } from '../../core/script/actions/control.ts';
import type { Packable } from '../../core/script/packable.ts';
import { Bodies, Readers } from '../../core/script/readers.ts';
import { NONE } from '../../core/units.ts';
import { replacedBy } from '../character/merge-data.ts';
import { RETURN, type Scope } from '../character/scope.ts';
import { slugOf } from '../effect/status-kinds.ts';
import { markersOf } from '../effect/steps.ts';
import type { AttackData } from '../schema/attack.ts';
import { describePlace, type Place, suggest } from '../source/diagnostics.ts';
import { entriesOf, isContainer, isMap, placeOf, placeOfKey } from '../source/source-map.ts';
import type { Arguments } from './action.ts';
import type { ActionData } from './arguments.ts';
import { compileCondition, compileLength, compileNumber } from './expression.ts';
import { ExpressionError, lookUpBody } from './lookup.ts';
import { parseAction } from './parsed-action.ts';

type Args = Record<string, unknown>;
type List = readonly ActionData[];

function declareIn(data: unknown, scope: Scope): void {
  if (!isContainer(data)) return;
  for (const inner of Object.values(data)) {
    const written = Array.isArray(data) ? parseAction(inner) : undefined;
    written?.kind.declare?.(written.args, scope, written.place);
    // An input flag is a map with `input` and `flag`.
    if (isMap(inner) && 'input' in inner && typeof inner.flag === 'string') scope.flags.add(inner.flag);
    if (isMap(inner) && ('add_special' in inner || 'add_marker' in inner))
      for (const { attribute } of markersOf(inner)) scope.markers.add(slugOf(attribute));
    declareIn(inner, scope);
  }
  if (Array.isArray(data)) declareIn(replacedBy(data), scope);
}

/** Finds every variable and flag first, so that a script can read one that another script sets, even a `removed` move's. */
export function declareNames(scope: Scope, removed: readonly object[]): void {
  const { variables = {}, look: _look, animations: _animations, forms: _forms, ...rest } = scope.data;
  for (const [name, value] of entriesOf(variables))
    scope.variables.declare(name, 'number', placeOfKey(variables, name), value);
  for (const [, { variables: own = {} }] of entriesOf(scope.data.entities)) {
    for (const [name] of entriesOf(own)) scope.variables.declareLocal(name, placeOfKey(own, name));
  }
  declareIn(rest, scope);
  for (const move of removed) declareIn(move, scope);
}

/** Compiles the arguments of one action in `list`. */
class ArgumentCompiler implements Arguments<Args> {
  readonly scope: Scope;
  private readonly args: Args;
  private readonly list: List;
  private readonly start: Script;
  private readonly root: List;

  constructor(args: Args, list: List, start: Script, root: List, scope: Scope) {
    this.args = args;
    this.list = list;
    this.start = start;
    this.root = root;
    this.scope = scope;
  }

  place(key: string): Place {
    return placeOf(this.args, key);
  }

  number(key: string, otherwise?: number): ReturnType<typeof compileNumber> {
    return compileNumber(this.args, key, this.scope, otherwise);
  }

  length(key: string, otherwise?: number): ReturnType<typeof compileLength> {
    return compileLength(this.args, key, this.scope, otherwise);
  }

  vector(key: string): VectorGetter {
    const written = this.args[key] ?? {};
    if (isMap(written))
      return { x: compileLength(written, 'x', this.scope), y: compileLength(written, 'y', this.scope) };
    const { variables, report } = this.scope;
    if (Array.isArray(written)) {
      if (Number(written[2] ?? 0) !== 0)
        report.warning(
          placeOf(written, 2),
          "a vector's third number has no effect: the arena has no depth",
          'write [forwards, upwards]',
        );
      return { x: compileLength(written, '0', this.scope), y: compileLength(written, '1', this.scope) };
    }
    const variable = variables.get(String(written));
    if (variable?.kind !== 'vector') {
      report.error(
        this.place(key),
        `unknown vector "${written}"`,
        suggest(String(written), variables.names('vector')) ?? 'write { x, y }',
      );
    }
    const slot = variable?.slot ?? 0;
    return { x: Readers.vectorUnits(slot), y: Readers.vectorUnits(slot + 1) };
  }

  body(key: string, otherwise: string): Packable<BodyGetter> {
    try {
      return lookUpBody(String(this.args[key] ?? otherwise), this.scope);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.scope.report.error(this.place(key), error.message, error.fix);
      return Bodies.nobody();
    }
  }

  script(key: string): Script {
    return compileList(this.args[key] as List | undefined, this.root, this.scope);
  }

  attack(data: AttackData, changes: Partial<Attack>): Attack {
    return this.scope.compileAttack(data, changes);
  }

  within<B extends object>(args: B): Arguments<B> {
    return new ArgumentCompiler(args as Args, this.list, this.start, this.root, this.scope) as Arguments<B>;
  }

  named(key: string): Script {
    const name = String(this.args[key]);
    const scripts = new Map(entriesOf(this.scope.data.scripts));
    const own = scripts.get(name.replace(/^parent\./, ''));
    const list =
      name === 'parent' ? replacedBy(this.root) : own && name.startsWith('parent.') ? (replacedBy(own) ?? own) : own;
    if (!list && name === 'parent') {
      this.scope.report.error(
        this.place(key),
        'this script does not replace one of the extended character',
        'call a named script',
      );
    } else if (!list) {
      this.scope.report.error(
        this.place(key),
        `unknown script "${name}"`,
        suggest(name, scripts.keys()) ?? 'add it under "scripts"',
      );
    }
    return compileScript(list, this.scope);
  }

  label(key: string): Script {
    const labels = this.list.map((item) =>
      parseAction(item)?.name === 'label' ? parseAction(item)?.args.name : undefined,
    );
    const name = String(this.args[key]);
    if (!labels.includes(name)) {
      const fix =
        suggest(
          name,
          labels.filter((label) => typeof label === 'string'),
        ) ?? `add "- label: ${name}" to this list`;
      this.scope.report.error(this.place(key), `unknown label "${name}"`, fix);
    }
    return this.start + labels.indexOf(name);
  }
}

function compileList(list: List | undefined, root: List, scope: Scope): Script {
  if (!list || list.length === 0) return NO_SCRIPT;
  const compiled = scope.scripts.get(list);
  if (compiled !== undefined) return compiled;
  const { code } = scope;
  // Reserve the list's slots in `code` first, so that it can call itself and nested lists go after it.
  const start = code.length;
  scope.scripts.set(list, start);
  scope.readsState = true;
  for (let slot = 0; slot <= list.length; slot++) code.push(RETURN);

  list.forEach((item, index) => {
    const written = parseAction(item);
    const { kind, args = {}, place = placeOf(list, index) } = written ?? {};
    code[start + index] = {
      perform: kind?.compile(args, new ArgumentCompiler(args, list, start, root, scope)) ?? Control.next(),
      condition: compileCondition(args, 'condition', scope),
      once: args.repeatable === false ? scope.variables.reserve(place) : NONE,
      place: describePlace(place),
    };
  });
  return start;
}

export function compileScript(list: List | undefined, scope: Scope): Script {
  return compileList(list, list ?? [], scope);
}

/** Checks the named scripts that nothing calls, too. */
export function compileNamedScripts(scope: Scope): void {
  for (const [, list] of entriesOf(scope.data.scripts)) compileScript(list, scope);
}

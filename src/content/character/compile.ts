import { AttackKind } from '../../core/definitions/attack.ts';
import type { Character, Physique } from '../../core/definitions/character.ts';
import type { Move, WindowEnds } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';
import { compileEffects, triggersOf } from '../effect/compile.ts';
import { compileStatuses } from '../effect/statuses.ts';
import type { MoveData, WrittenMove } from '../schema/move.ts';
import { compileNamedScripts, declareNames } from '../script/compile.ts';
import { compileCondition } from '../script/expression.ts';
import { entriesOf, isIncomplete, placeOf, placeOfKey } from '../source/source-map.ts';
import { compileAttack } from './attacks.ts';
import { lastDefenceFrame } from './defence.ts';
import { compileEntity, type FullEntity } from './entities.ts';
import { compileBodies, routesOfForm } from './forms.ts';
import { compileGauges, compileGreyHealth } from './gauges.ts';
import type { FullMove } from './inherit.ts';
import { compileReaction } from './move-costs.ts';
import { compileMove } from './moves.ts';
import { nameCode } from './names.ts';
import { isPartner } from './partners.ts';
import { compileInputFlags, RouteBuilder } from './routes.ts';
import type { Scope } from './scope.ts';
import { compileWindows, DEFAULT_TICKS } from './timing.ts';

/** A placeholder for invalid timing, long enough that the move's other keys can still be checked. */
const UNKNOWN_TIMING: WindowEnds = [0, 0, 36_000, 36_000, 36_000];

export interface CharacterParts {
  readonly moves: readonly FullMove[];
  readonly entities: readonly FullEntity[];
  readonly removed: ReadonlyMap<string, WrittenMove>;
}

function windowsOf({ id, data }: FullMove, scope: Scope): WindowEnds {
  if (data.activation === 'free') {
    const last = lastDefenceFrame(data);
    return [0, 0, last, last, last];
  }
  // Validation has already reported and removed the invalid timing key, so do not report it again as missing.
  const isAlreadyReported = isIncomplete(data.frames ?? data.phases ?? data);
  return (isAlreadyReported ? undefined : compileWindows(id, data, scope.report)) ?? UNKNOWN_TIMING;
}

function addMoveAliases(moves: readonly FullMove[], scope: Scope): void {
  for (const { id, data } of moves) {
    if (data.id === undefined || data.id === id) continue;
    if (scope.moves.get(data.id) === undefined) scope.moves.addAlias(data.id, id);
    else scope.report.error(placeOf(data, 'id'), `another move or state is called "${data.id}"`, 'rename one of them');
  }
}

/** Compiles a merged character to the core's definitions. Errors go to the scope's report. */
export function compileCharacter({ moves, entities, removed }: CharacterParts, scope: Scope): Character {
  const { data, rules, report } = scope;
  scope.compileAttack = (attack, changes) =>
    compileAttack(attack, { source: '', kind: AttackKind.Strike, busy: undefined }, scope, changes);
  addMoveAliases(moves, scope);
  for (const entity of entities) if (isPartner(entity.data)) scope.partners.add(entity.id);
  declareNames(scope, [...removed.values()]);
  compileStatuses(scope);
  const bodies = compileBodies(scope);
  // A move's defaults come from the first form that has it.
  const physiqueFor = (move: MoveData): Physique =>
    (bodies.find((_, form) => scope.formsOf(move) & (1 << form)) ?? at(bodies, 0)).physique;
  const routeBuilder = new RouteBuilder(moves, new Set(removed.keys()), scope);

  let systemAttacks = 0;
  const compiled: Move[] = moves.map((move, index) => {
    const before = scope.attacks.length;
    const setting = {
      index,
      ends: windowsOf(move, scope),
      isState: false,
      physique: physiqueFor(move.data),
      routeBuilder,
    };
    const made = compileMove(move, setting, scope);
    if (made.isSystem) systemAttacks += scope.attacks.length - before;
    return made;
  });
  for (const [id, state] of entriesOf(data.states)) {
    if (data.moves && Object.hasOwn(data.moves, id)) {
      report.error(placeOfKey(data.states ?? {}, id), `"${id}" is both a move and a state`, 'rename one of them');
    }
    const ticks = state.ticks ?? DEFAULT_TICKS;
    const setting = {
      index: compiled.length,
      ends: [0, 0, ticks, ticks, ticks] as const,
      isState: true,
      physique: physiqueFor({}),
      routeBuilder,
    };
    compiled.push(compileMove({ id, data: state, groups: new Set(), like: [] }, setting, scope));
  }

  const routes = routeBuilder.neutral();
  const effects = [
    ...compileEffects(data.effects, { usual: 'round_start' }, scope),
    ...moves.flatMap((move, index) =>
      move.data.trigger ? compileReaction(move.data, at(compiled, index), scope) : [],
    ),
  ];
  const character = {
    name: data.name ?? '',
    health: data.health ?? rules.character.health,
    guard: data.guard ?? rules.character.guard,
    repairs: data.repairs ?? 0,
    forms: bodies.map((body, form) => ({ ...body, ...routesOfForm(form, routes, compiled) })),
    effects,
    triggers: triggersOf(effects),
    moves: compiled,
    entities: entities.map((entity, index) => compileEntity(entity, index, scope)),
    blockKinds: entriesOf(data.blocks).map(([name]) => ({
      name: nameCode(name),
      condition: compileCondition(data.blocks ?? {}, name, scope),
    })),
    inputFlags: compileInputFlags(data.input_flags, scope),
  };
  const gauges = compileGauges(character, scope);
  compileNamedScripts(scope);
  return {
    ...character,
    gauges,
    greyHealth: compileGreyHealth(data),
    diceSeed: scope.attacks.length - systemAttacks + character.health,
    attacks: scope.attacks,
    statuses: scope.statusKinds,
    allowances: scope.allowances,
    code: scope.code,
    variables: scope.variables.initial,
    isScripted: scope.readsState || compiled.some((move) => move.techRoll),
    choiceReadsOpponent: scope.startConditionsReadOpponent || compiled.some((move) => move.techRoll),
  };
}

import type { Attack } from '../../core/definitions/attack.ts';
import type { Action, Script } from '../../core/definitions/script.ts';
import type { RulesData } from '../rules/schema.ts';
import type { CharacterData } from '../schema/character.ts';
import { Variables } from '../script/variables.ts';
import { STOCK_SOUNDS } from '../sound-names.ts';
import type { Place, Report } from '../source/diagnostics.ts';
import { entriesOf } from '../source/origins.ts';
import { Names } from './names.ts';

function keysOf(map: Readonly<Record<string, unknown>> | undefined): string[] {
  return entriesOf(map).map(([key]) => key);
}

/** What the parts of one character share while it is compiled. */
export class Scope {
  readonly data: CharacterData;
  readonly rules: RulesData;
  readonly report: Report;
  /** Moves, then states: both are run as moves. */
  readonly moves: Names;
  readonly entities: Names;
  readonly sounds: Names;
  readonly flags: Names;
  readonly variables: Variables;
  readonly attacks: Attack[] = [];
  readonly code: Action[] = [];
  /** Where each list of actions was compiled to, so that one shared by many moves is compiled once. */
  readonly scripts = new Map<object, Script>();
  readonly namedAnimations: { name: string; place: Place }[] = [];
  /** Whether any expression or script has been compiled. */
  reads = false;

  constructor(data: CharacterData, rules: RulesData, report: Report) {
    this.data = data;
    this.rules = rules;
    this.report = report;
    this.moves = new Names('move or state', report, [...keysOf(data.moves), ...keysOf(data.states)]);
    this.entities = new Names('entity', report, keysOf(data.entities));
    this.sounds = new Names('sound', report, [...keysOf(data.sounds), ...STOCK_SOUNDS]);
    this.flags = new Names('flag', report);
    this.variables = new Variables(report);
  }
}

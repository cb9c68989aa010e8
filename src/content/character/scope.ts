import {
  type Attack,
  AttackKind,
  DAMAGE_TYPES,
  Height,
  type HitNumbers,
  type Override,
  Typing,
} from '../../core/definitions/attack.ts';
import { type Allowance, Period, type StatusKind } from '../../core/definitions/effect.ts';
import { type Action, NO_SCRIPT, type Script } from '../../core/definitions/script.ts';
import { type EffectStep, EffectSteps } from '../../core/effect/steps.ts';
import { Control } from '../../core/script/actions/control.ts';
import type { Packable } from '../../core/script/packable.ts';
import { LIMITS } from '../../core/state/limits.ts';
import { NONE } from '../../core/units.ts';
import type { EffectData, FormChoice } from '../effect/schema.ts';
import type { NamedAnimation } from '../look/named-animations.ts';
import type { NamedParticle } from '../look/named-particles.ts';
import type { RulesData } from '../rules/schema.ts';
import type { AttackData, NumbersData } from '../schema/attack.ts';
import type { CharacterData } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import { Variables } from '../script/variables.ts';
import { STOCK_SOUNDS } from '../sound-names.ts';
import { describePlace, type Place, type Report } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import { Names } from './names.ts';
import { numbersOf } from './numbers.ts';

export const RETURN: Action = { perform: Control.return(), condition: undefined, once: NONE, place: '' };

const PERIODS: Readonly<Record<string, Period>> = {
  turn: Period.Turn,
  round: Period.Round,
  match: Period.Match,
  scene: Period.Match,
  encounter: Period.Match,
  mission: Period.Mission,
};

function keysOf(map: Readonly<Record<string, unknown>> | undefined): string[] {
  return entriesOf(map).map(([key]) => key);
}

export interface PlainAttack {
  readonly source: string;
  readonly type?: (typeof DAMAGE_TYPES)[number] | undefined;
  readonly area?: boolean;
  readonly lethal?: boolean | undefined;
  readonly recoverable?: number | undefined;
}

/** Where a character's moves came from, other than its own `moves` and `states`. */
export interface Origins {
  readonly systemMoves: ReadonlySet<string>;
  readonly systemFiles: ReadonlySet<string>;
  /** The system's other parts may still name these. */
  readonly removedFromSystem: ReadonlySet<string>;
  /** The entity that does each of the partners' moves. */
  readonly performers: ReadonlyMap<string, string>;
}

const NO_ORIGINS: Origins = {
  systemMoves: new Set(),
  systemFiles: new Set(),
  removedFromSystem: new Set(),
  performers: new Map(),
};

/** The names and tables that the parts of one character share while it is compiled. */
export class Scope {
  readonly data: CharacterData;
  readonly rules: RulesData;
  readonly report: Report;
  readonly origins: Origins;
  /** Moves, then states: both are run as moves. */
  readonly moves: Names;
  readonly entities: Names;
  readonly forms: Names;
  readonly gauges: Names;
  readonly statuses: Names;
  readonly markers: Names;
  readonly sounds: Names;
  readonly flags: Names;
  readonly variables: Variables;
  readonly attacks: Attack[] = [];
  readonly statusKinds: StatusKind[] = [];
  readonly allowances: Allowance[] = [];
  readonly code: Action[] = [RETURN];
  /** The start of each compiled script in `code`, so that a script shared by many moves is compiled once. */
  readonly scripts = new Map<object, Script>();
  /** The moves that some script starts. */
  readonly transitions = new Set<number>();
  /** The source data of compiled attacks, overrides and effects, after inheritance, for the checks that run later. */
  readonly writtenAttacks = new Map<Attack, AttackData>();
  readonly writtenOverrides = new Map<Override, NumbersData>();
  readonly writtenEffects = new Set<EffectData>();
  /** The ids of the entities that are partners. */
  readonly partners = new Set<string>();
  /** The statuses that an expression or an immunity names. */
  readonly namedStatuses = new Set<string>();
  readonly namedAnimations: NamedAnimation[] = [];
  readonly namedParticles: NamedParticle[] = [];
  /** Whether any expression or script has been compiled. */
  readsState = false;
  /** How many references that may be to the opponent or its entities have been compiled. */
  opponentReferences = 0;
  startConditionsReadOpponent = false;
  /** Set by `compileCharacter` to avoid an import cycle: attacks contain scripts, and scripts contain attacks. */
  compileAttack: (data: AttackData, changes: Partial<Attack>) => Attack = () => this.plainAttack({ source: '' });
  private readonly allowanceAt = new Map<string, number>();

  constructor(data: CharacterData, rules: RulesData, report: Report, origins = NO_ORIGINS) {
    this.origins = origins;
    this.gauges = new Names('gauge', report, keysOf(data.gauges));
    this.data = data;
    this.rules = rules;
    this.report = report;
    this.moves = new Names('move or state', report, [...keysOf(data.moves), ...keysOf(data.states)]);
    this.entities = new Names('entity', report, keysOf(data.entities));
    this.forms = new Names('form', report, keysOf(data.forms));
    this.statuses = new Names('status', report, keysOf(data.statuses));
    this.markers = new Names('marker', report);
    this.sounds = new Names('sound', report, [...keysOf(data.sounds), ...STOCK_SOUNDS]);
    this.flags = new Names('flag', report);
    this.variables = new Variables(report);
  }

  /** Whether a name is that of a system's move which this character does not have. */
  isRemoved(move: string): boolean {
    return this.origins.removedFromSystem.has(move) && this.moves.get(move) === undefined;
  }

  /** Adds a script that consists of one step of an effect. */
  addStep(place: Place, step: Packable<EffectStep>): Script {
    this.readsState = true;
    return this.code.push({ ...RETURN, perform: EffectSteps.asScript(step), place: describePlace(place) }) - 1;
  }

  addAttack(attack: Omit<Attack, 'index'>): Attack {
    const added = { index: this.attacks.length, ...attack };
    this.attacks.push(added);
    return added;
  }

  /** Adds an attack that only deals damage: it cannot be blocked and causes no stun. */
  plainAttack(
    { source, type = 'kinetic', area = false, lethal = true, recoverable }: PlainAttack,
    changes: Partial<Attack> = {},
  ): Attack {
    const numbers: HitNumbers = numbersOf(
      { ...this.rules.weights.light, guard_damage: 0, recoverable },
      undefined,
      this,
    );
    return this.addAttack({
      source,
      kind: AttackKind.Strike,
      weight: 0,
      height: Height.Unblockable,
      damageType: DAMAGE_TYPES.indexOf(type),
      unblockableOnGround: false,
      unblockableInAir: false,
      missesIfBlocked: false,
      mustBlock: [],
      hitsDowned: true,
      breaksArmor: false,
      parryable: false,
      juggleLimit: 0,
      flags: [],
      parameters: new Map(),
      numbers,
      formulas: [],
      overrides: [],
      onHit: NO_SCRIPT,
      onBlock: NO_SCRIPT,
      onDamage: NO_SCRIPT,
      onKill: NO_SCRIPT,
      effects: [],
      knockback: undefined,
      typing: Typing.Physical,
      area,
      flinches: false,
      lethal,
      ...changes,
    });
  }

  /** Returns the index of a use counter. Moves that inherit the same line, through `like` or a group, share one. */
  allowance(place: Place, label: string, uses: number, period: string): number {
    const known = this.allowanceAt.get(describePlace(place));
    if (known !== undefined) return known;
    if (this.allowances.length === LIMITS.allowances) {
      this.report.error(
        place,
        `a character has room for ${LIMITS.allowances} frequencies and limited uses`,
        'share some through "like"',
      );
    }
    this.allowanceAt.set(describePlace(place), this.allowances.length);
    return this.allowances.push({ label, uses, period: PERIODS[period] ?? Period.Round }) - 1;
  }

  frequency(frequency: string | undefined, holder: object, label: string): number {
    const period = frequency?.split('/')[1];
    return period ? this.allowance(placeOf(holder, 'frequency'), period === 'turn' ? '' : label, 1, period) : NONE;
  }

  /** A bit mask of the forms that a move or effect belongs to. */
  formsOf(choice: FormChoice): number {
    const named = listOf(choice.form).map((name) => this.forms.find(name, placeOf(choice, 'form')));
    for (const name of (['pilot', 'mech'] as const).filter((key) => choice[key])) {
      const [form, place] = [this.forms.get(name), placeOfKey(choice, name)];
      if (form !== undefined) named.push(form);
      else
        this.report.warning(
          place,
          `"${name}" has no effect: there is no form "${name}"`,
          'add it under "forms", or remove the key',
        );
    }
    return named.reduce((bits, index) => bits | (1 << index), 0) || (1 << Math.max(1, this.forms.all.length)) - 1;
  }
}

import {
  type Attack,
  type AttackKind,
  DAMAGE_TYPES,
  HEIGHT_NAMES,
  type Height,
  type HitNumbers,
  type Knockback,
  type Override,
  Situation,
  Typing,
  WEIGHT_NAMES,
  type Weight,
} from '../../core/definitions/attack.ts';
import { NO_SCRIPT } from '../../core/definitions/script.ts';
import { PERMILLE } from '../../core/units.ts';
import { compileEffects } from '../effect/compile.ts';
import type { AttackData, NumbersData } from '../schema/attack.ts';
import { listOf } from '../schema/fields.ts';
import { length } from '../schema/geometry.ts';
import { compileScript } from '../script/compile.ts';
import { suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import { formulasOf } from './formulas.ts';
import { layer } from './merge-data.ts';
import { nameCode } from './names.ts';
import { numbersOf } from './numbers.ts';
import type { Scope } from './scope.ts';

export interface AttackSetting {
  /** The id of its move or entity. */
  readonly source: string;
  readonly kind: AttackKind;
  /** Frames from first contact to the end of the move, used to convert advantage to stun. Undefined for an entity. */
  readonly busy: number | undefined;
}

export function weightOf(data: AttackData): Weight {
  return WEIGHT_NAMES.indexOf(data.weight ?? 'light') as Weight;
}

/** The numbers that an override sets. Those equal to the base are kept, since they may undo an earlier override. */
function changedBy(
  override: NumbersData,
  base: NumbersData,
  setting: AttackSetting,
  scope: Scope,
): Partial<HitNumbers> {
  const changed = numbersOf(layer(override.launch ? withoutAirHit(base) : base, override), setting.busy, scope);
  const plain = numbersOf(base, setting.busy, scope);
  const blank = numbersOf({}, setting.busy, scope);
  const alone = numbersOf(override, setting.busy, scope);
  const keys = (Object.keys(changed) as (keyof HitNumbers)[]).filter(
    (key) => changed[key] !== plain[key] || (alone[key] !== blank[key] && alone[key] === changed[key]),
  );
  return Object.fromEntries(keys.map((key) => [key, changed[key]]));
}

function withoutAirHit(data: NumbersData): NumbersData {
  return { ...data, momentum: { ...data.momentum, air_hit: undefined } };
}

function overridesOf(data: AttackData, base: NumbersData, setting: AttackSetting, scope: Scope): Override[] {
  const overrides = entriesOf(data.overrides).map(([key, numbers]) => {
    const place = placeOfKey(data.overrides ?? {}, key);
    const words = key.split('+').map((word) => word.trim());
    let situation = 0;
    const flags: number[] = [];
    const targetFlags: number[] = [];
    for (const word of words) {
      if (Object.hasOwn(Situation, word.toLowerCase()))
        situation |= Situation[word.toLowerCase() as keyof typeof Situation];
      // The defender may be any character, so its flags cannot be checked against this one's.
      else if (/^target\../.test(word)) targetFlags.push(nameCode(word.slice('target.'.length)));
      else if (scope.flags.get(word) !== undefined) flags.push(nameCode(word));
      else {
        const fix = suggest(word, [...Object.keys(Situation), ...scope.flags.all]);
        scope.report.error(place, `"${word}" is neither a situation nor a flag that this character raises`, fix);
      }
    }
    if (numbers.juggle?.limit !== undefined) {
      scope.report.error(
        placeOf(numbers.juggle, 'limit'),
        'an override applies after contact, too late for a juggle limit',
        'set it on the move',
      );
    }
    const formulas = formulasOf(numbers, layer(base, numbers), scope);
    const override = { situation, flags, targetFlags, numbers: changedBy(numbers, base, setting, scope), formulas };
    scope.writtenOverrides.set(override, numbers);
    return { override, size: words.length };
  });
  // Combinations go last, so that they win over their parts.
  return overrides.sort((a, b) => a.size - b.size).map(({ override }) => override);
}

function knockbackOf({ knockback }: AttackData, source: string, scope: Scope): Knockback | undefined {
  if (knockback === undefined) return undefined;
  const {
    power,
    ratios = scope.rules.knockback_ratios,
    damage,
  } = typeof knockback === 'number' ? { power: knockback } : knockback;
  const numbers = numbersOf({ damage }, undefined, scope);
  return {
    power: length(power),
    ratios: ratios.map((ratio) => Math.round(ratio * PERMILLE)),
    impact: damage ? scope.plainAttack({ source }, { numbers }) : undefined,
  };
}

export function compileAttack(
  data: AttackData,
  setting: AttackSetting,
  scope: Scope,
  changes: Partial<Attack> = {},
): Attack {
  const base = layer<NumbersData>(scope.rules.weights[data.weight ?? 'light'], data);
  const unblockable = listOf(data.unblockable);
  const attack = scope.addAttack({
    source: setting.source,
    kind: setting.kind,
    weight: weightOf(data),
    height: HEIGHT_NAMES.indexOf(data.height ?? 'mid') as Height,
    damageType: DAMAGE_TYPES.indexOf(data.damage_type ?? 'kinetic'),
    unblockableOnGround: unblockable.includes('ground'),
    unblockableInAir: unblockable.includes('air'),
    missesIfBlocked: data.miss_if_blocked ?? false,
    mustBlock: listOf(data.must_block).map(nameCode),
    hitsDowned: data.hits_downed ?? false,
    breaksArmor: data.breaks_armor ?? false,
    parryable: data.parryable ?? true,
    juggleLimit: data.juggle?.limit ?? scope.rules.falls.juggle_limit,
    flags: listOf(data.flags).map(nameCode),
    parameters: new Map(entriesOf(data.params).map(([name, value]) => [nameCode(name), value])),
    numbers: numbersOf(base, setting.busy, scope),
    formulas: formulasOf(base, base, scope),
    overrides: overridesOf(data, base, setting, scope),
    onHit: compileScript(data.on_hit, scope),
    onBlock: compileScript(data.on_block, scope),
    onDamage: NO_SCRIPT,
    onKill: NO_SCRIPT,
    effects: compileEffects(data.effects, { usual: 'hit', possible: ['hit', 'was_blocked'] }, scope),
    knockback: knockbackOf(data, setting.source, scope),
    typing: Typing.Physical,
    area: false,
    flinches: true,
    lethal: true,
    ...changes,
  });
  scope.writtenAttacks.set(attack, data);
  return attack;
}

import {
  type Attack,
  type AttackKind,
  DAMAGE_TYPES,
  HEIGHT_NAMES,
  type Height,
  type HitNumbers,
  type Override,
  Situation,
  WEIGHT_NAMES,
  type Weight,
} from '../../core/definitions/attack.ts';
import { NONE, scale } from '../../core/units.ts';
import type { AttackData, NumbersData } from '../schema/attack.ts';
import { listOf } from '../schema/fields.ts';
import { length } from '../schema/geometry.ts';
import { compileScript } from '../script/compile.ts';
import { suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/origins.ts';
import { layer } from './layers.ts';
import { nameCode } from './names.ts';
import type { Scope } from './scope.ts';

export interface AttackSetting {
  /** The id of its move or entity. */
  readonly source: string;
  readonly kind: AttackKind;
  /** The attacker's busy frames from first contact on, which turn advantage into stun. None for an entity. */
  readonly busy: number | undefined;
}

export function weightOf(data: AttackData): Weight {
  return WEIGHT_NAMES.indexOf(data.weight ?? 'light') as Weight;
}

function stunOf(data: NumbersData, on: 'hit' | 'block', setting: AttackSetting, scope: Scope): number {
  const advantage = data.advantage?.[on];
  if (!data.advantage || advantage === undefined) return data[`${on}stun`] ?? 0;
  const place = placeOf(data.advantage, on);
  if (setting.busy === undefined) {
    scope.report.error(
      place,
      "a projectile's advantage depends on how far it has flown",
      `give "${on}stun" in its place`,
    );
  } else if (advantage + setting.busy < 1) {
    scope.report.error(
      place,
      `an advantage of ${advantage} would need a stun of less than one tick`,
      `use ${1 - setting.busy} at least`,
    );
  }
  return advantage + (setting.busy ?? 0);
}

function fallOf(
  data: NumbersData,
  scope: Scope,
): Pick<HitNumbers, 'knockdown' | 'riseFrom' | 'riseBy' | 'groundBounce' | 'wallBounceX' | 'wallBounceY'> {
  const { falls } = scope.rules;
  const rising = typeof data.knockdown === 'object' ? data.knockdown : {};
  const riseFrom = rising.rise_from ?? Math.min(falls.rise_from, rising.rise_by ?? falls.rise_from);
  const wallBounce = data.wall_bounce === true ? falls.wall_bounce : data.wall_bounce || {};
  return {
    knockdown: Boolean(data.knockdown),
    riseFrom,
    riseBy: rising.rise_by ?? Math.max(riseFrom, falls.rise_by),
    groundBounce: length(data.ground_bounce === true ? falls.ground_bounce : data.ground_bounce || 0),
    wallBounceX: length(wallBounce.x ?? 0),
    wallBounceY: length(wallBounce.y ?? 0),
  };
}

/** `data` has the weight's defaults under it already. */
function numbersOf(data: NumbersData, setting: AttackSetting, scope: Scope): HitNumbers {
  const { falls, meter } = scope.rules;
  const { momentum = {}, proration = {} } = data;
  const hit = data.launch ?? momentum.hit ?? {};
  const airHit = momentum.air_hit ?? data.launch ?? (momentum.hit?.y ? momentum.hit : falls.air_hit);
  const airBlock = momentum.air_block ?? falls.air_block;
  const ignored = listOf(data.ignore_scale);
  return {
    damage: data.damage ?? 0,
    damageBonus: data.damage_bonus ?? 0,
    minDamage: data.min_damage ?? 1,
    chip: data.chip ?? 0,
    postureDamage: data.posture_damage ?? 0,
    hitstun: stunOf(data, 'hit', setting, scope),
    extraHitstun: data.extra_hitstun ?? 0,
    minHitstun: data.min_hitstun ?? 1,
    blockstun: stunOf(data, 'block', setting, scope),
    hitstop: data.hitstop ?? 0,
    blockstop: data.blockstop ?? data.hitstop ?? 0,
    hitPushback: length(data.pushback?.hit ?? 0),
    blockPushback: length(data.pushback?.block ?? 0),
    damageFirst: proration.damage?.first ?? 0,
    damageNext: proration.damage?.next ?? 0,
    hitstunFirst: proration.hitstun?.first ?? 0,
    hitstunNext: proration.hitstun?.next ?? 0,
    ignoresDamageScale: ignored.includes('damage'),
    ignoresHitstunScale: ignored.includes('hitstun'),
    hitX: length(hit.x ?? 0),
    hitY: length(hit.y ?? 0),
    airHitX: length(airHit.x ?? 0),
    airHitY: length(airHit.y ?? 0),
    blockX: length(momentum.block?.x ?? 0),
    blockY: length(momentum.block?.y ?? 0),
    airBlockX: length(airBlock.x ?? 0),
    airBlockY: length(airBlock.y ?? 0),
    inheritX: momentum.inherit?.x ?? 0,
    inheritY: momentum.inherit?.y ?? 0,
    float: data.float === undefined ? NONE : length(data.float),
    launches: data.launch !== undefined,
    ...fallOf(data, scope),
    juggleCost: data.juggle?.cost ?? 1,
    victimState: data.victim_state === undefined ? NONE : stateIndex(data.victim_state, data, scope),
    hitMeter: data.meter?.hit ?? 0,
    blockMeter: data.meter?.block ?? scale(data.meter?.hit ?? 0, meter.block_share),
  };
}

function stateIndex(name: string, holder: object, scope: Scope): number {
  const states = Object.keys(scope.data.states ?? {});
  if (states.includes(name)) return scope.moves.find(name, placeOf(holder));
  scope.report.error(
    placeOf(holder, 'victim_state'),
    `unknown state "${name}"`,
    suggest(name, states) ?? 'add it under "states"',
  );
  return NONE;
}

/** The numbers that an override sets, even to what they were: it may have to undo an earlier override. */
function changedBy(
  override: NumbersData,
  base: NumbersData,
  setting: AttackSetting,
  scope: Scope,
): Partial<HitNumbers> {
  const changed = numbersOf(layer(override.launch ? withoutAirHit(base) : base, override), setting, scope);
  const plain = numbersOf(base, setting, scope);
  const blank = numbersOf({}, setting, scope);
  const alone = numbersOf(override, setting, scope);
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
    for (const word of words) {
      if (Object.hasOwn(Situation, word.toLowerCase()))
        situation |= Situation[word.toLowerCase() as keyof typeof Situation];
      else if (scope.flags.get(word) !== undefined) flags.push(nameCode(word));
      else {
        const mend = suggest(word, [...Object.keys(Situation), ...scope.flags.all]);
        scope.report.error(place, `"${word}" is neither a situation nor a flag that this character raises`, mend);
      }
    }
    if (numbers.juggle?.limit !== undefined) {
      scope.report.error(
        placeOf(numbers.juggle, 'limit'),
        'an override applies after contact, too late for a juggle limit',
        'set it on the move',
      );
    }
    return { situation, flags, numbers: changedBy(numbers, base, setting, scope), size: words.length };
  });
  // Combinations go last, so that they win over their parts.
  return overrides.sort((a, b) => a.size - b.size).map(({ size: _, ...override }) => override);
}

export function compileAttack(data: AttackData, setting: AttackSetting, scope: Scope): Attack {
  const base = layer<NumbersData>(scope.rules.weights[data.weight ?? 'light'], data);
  const unblockable = listOf(data.unblockable);
  const details = {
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
    juggleLimit: data.juggle?.limit ?? scope.rules.falls.juggle_limit,
    flags: listOf(data.flags).map(nameCode),
    parameters: new Map(entriesOf(data.params).map(([name, value]) => [nameCode(name), value])),
    numbers: numbersOf(base, setting, scope),
    overrides: overridesOf(data, base, setting, scope),
    onHit: compileScript(data.on_hit, scope),
    onBlock: compileScript(data.on_block, scope),
  };
  const attack = { index: scope.attacks.length, ...details };
  scope.attacks.push(attack);
  return attack;
}

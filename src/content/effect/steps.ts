import { DAMAGE_TYPES } from '../../core/definitions/attack.ts';
import { AREA_DAMAGE, Stat } from '../../core/definitions/effect.ts';
import { type BodyEffect, BodyEffects, type EffectStep, EffectSteps } from '../../core/effect/steps.ts';
import type { Packable } from '../../core/script/packable.ts';
import { NONE } from '../../core/units.ts';
import { nameCode } from '../character/names.ts';
import type { Scope } from '../character/scope.ts';
import { listOf } from '../schema/fields.ts';
import { compileNumber } from '../script/expression.ts';
import { describePlace, suggest } from '../source/diagnostics.ts';
import { isContainer, placeOf, placeOfItem, writtenAt } from '../source/source-map.ts';
import { type AreaData, areaOfRange, reachOf } from './areas.ts';
import { compileDuration, type DurationData } from './duration.ts';
import type { DamageData, EffectData, ResistData } from './schema.ts';
import { addStatusKind, COVER_CODE, markerCode, slugOf, statusCode } from './status-kinds.ts';
import { isCover, isLancerStatus, statusKindOf } from './statuses.ts';

// Each key of an effect becomes some steps, which run in order when it fires.

type Step = Packable<EffectStep>;

export interface EffectSetting {
  readonly effect: EffectData;
  /** The duration used when neither an item nor its effect gives one. */
  readonly usualDuration: DurationData;
  /** Whether it fires on a hit and nothing else. */
  readonly onHit: boolean;
  readonly scope: Scope;
}

interface Targeted {
  readonly target?: string | undefined;
  readonly aoe?: AreaData | undefined;
}

export function isForSelf(item: Targeted, usual: 'self' | 'enemy'): boolean {
  return ['self', 'ally'].includes(item.target ?? usual);
}

/** An item's area of effect: its own `aoe`, else the save's, else the shape in `range`. */
function areaOf(item: Targeted, { save, range }: EffectData): Targeted['aoe'] {
  return item.aoe ?? (typeof save === 'object' ? save.aoe : undefined) ?? areaOfRange(range);
}

/** A step that applies `apply` to each of an item's targets that is in range. */
function forTargets(
  item: Targeted,
  usual: 'self' | 'enemy',
  { effect }: EffectSetting,
  apply: Packable<BodyEffect>,
): Step {
  if (isForSelf(item, usual)) return EffectSteps.onSelf(apply);
  const aoe = areaOf(item, effect);
  const reaches = reachOf(effect.range, aoe);
  return aoe ? EffectSteps.onEnemies(reaches, apply) : EffectSteps.onTarget(reaches, apply);
}

/** The stat that a save is rolled with, or NONE. */
export function saveStat(name: keyof typeof Stat | undefined): number {
  return name === undefined ? NONE : Stat[name];
}

function durationOf(
  item: { duration?: DurationData | undefined },
  { effect, usualDuration }: EffectSetting,
  own?: DurationData,
): number {
  return compileDuration(item.duration ?? effect.duration ?? own ?? usualDuration);
}

/** The items under `key`, with each short form expanded to `{ [shortKey]: value }`. */
export function expandedItems<T extends object>(effect: EffectData, key: keyof EffectData, shortKey: string): T[] {
  return listOf<unknown>(effect[key]).map(
    (item, index) => (isContainer(item) ? item : writtenAt(placeOfItem(effect, key, index), { [shortKey]: item })) as T,
  );
}

function damageStep(item: DamageData, setting: EffectSetting, isBonus: boolean): Step {
  const { scope, effect } = setting;
  const attack = scope.plainAttack({ source: effect.name ?? '', type: item.type, area: Boolean(areaOf(item, effect)) });
  const amount = compileNumber(item, 'val', scope);
  const followsHit = isBonus || setting.onHit;
  const damage = BodyEffects.damage(attack, amount, saveStat(item.save), followsHit, isBonus && !item.type);
  return forTargets(item, 'enemy', setting, damage);
}

function damageSteps(setting: EffectSetting): Step[] {
  return expandedItems<DamageData>(setting.effect, 'damage', 'val').map((item) => damageStep(item, setting, false));
}

function bonusSteps(setting: EffectSetting): Step[] {
  const { effect, scope } = setting;
  return expandedItems<DamageData>(effect, 'bonus_damage', 'val').map((item) => {
    const dealDamage = damageStep(item, setting, true);
    if (setting.onHit && effect.duration === undefined) return dealDamage;
    const code = nameCode(describePlace(placeOf(item)));
    const kind = addStatusKind(scope.statusKinds, { code, onHit: scope.addStep(placeOf(item), dealDamage) });
    const duration = durationOf({}, setting);
    return EffectSteps.onSelf(BodyEffects.giveStatus(kind, duration));
  });
}

function statusSteps(setting: EffectSetting): Step[] {
  const { effect, scope } = setting;
  type Item = Extract<EffectData['add_status'], { id: string }>;
  return expandedItems<Item>(effect, 'add_status', 'id').map((item) => {
    if (isCover(item.id, scope)) return forTargets(item, 'enemy', setting, coverAction(item, setting));
    const kind = statusKindOf(item.id, placeOf(item, 'id'), scope);
    const duration = durationOf(item, setting, scope.data.statuses?.[item.id]?.duration);
    const stacks = compileNumber(item, 'stacks', scope, 1);
    const isArea = Boolean(areaOf(item, effect));
    return forTargets(item, 'enemy', setting, BodyEffects.inflict(kind, duration, stacks, saveStat(item.save), isArea));
  });
}

const EVERY_TYPE = (1 << DAMAGE_TYPES.length) - 1;
const DAMAGE_BITS = new Map([
  ...DAMAGE_TYPES.map((name, index) => [name as string, 1 << index] as const),
  ['aoe', AREA_DAMAGE],
  ['all', EVERY_TYPE],
]);
const RESISTS = { resistance: 'resistant', vulnerability: 'vulnerable', immunity: 'immune' } as const;

function resistKind(item: ResistData, scope: Scope): number {
  const keys = (Object.keys(RESISTS) as (keyof typeof RESISTS)[]).filter((key) => item[key] !== undefined);
  const [key = 'resistance'] = keys;
  const written = item[key] ?? '';
  const bits = DAMAGE_BITS.get(written.toLowerCase());
  const isStatus = key === 'immunity' && (bits === undefined || DAMAGE_TYPES.includes(written as never));
  const fix = suggest(written, [...DAMAGE_BITS.keys(), ...(isStatus ? scope.statuses.all : [])]);
  if (keys.length !== 1) {
    scope.report.error(
      placeOf(item),
      'give exactly one of resistance, vulnerability and immunity',
      'list them as separate items',
    );
  } else if (bits === undefined && !isStatus) {
    scope.report.error(placeOf(item, key), `"${written}" is not a damage type`, fix);
  } else if (bits === undefined && scope.statuses.get(written) === undefined && !isLancerStatus(written)) {
    scope.report.warning(
      placeOf(item, key),
      `"${written}" is no damage type or status here; it can only keep off another character's`,
      fix,
    );
  }
  scope.namedStatuses.add(written);
  const code = nameCode(`${key} ${written.toLowerCase()} ${describePlace(placeOf(item))}`);
  return addStatusKind(scope.statusKinds, {
    code,
    [RESISTS[key]]: bits ?? 0,
    immuneToStatus: isStatus ? statusCode(written) : 0,
  });
}

function resistSteps(setting: EffectSetting): Step[] {
  return listOf(setting.effect.add_resist).map((item) => {
    const kind = resistKind(item, setting.scope);
    const duration = durationOf(item, setting);
    return forTargets(item, 'self', setting, BodyEffects.giveStatus(kind, duration));
  });
}

type MarkerData = Extract<EffectData['add_special'], { attribute: string }>;

export function markersOf(effect: EffectData): MarkerData[] {
  return (['add_special', 'add_marker'] as const).flatMap((key) => expandedItems<MarkerData>(effect, key, 'attribute'));
}

function markerSteps(setting: EffectSetting): Step[] {
  const { effect, scope } = setting;
  const named = (['remove_special', 'remove_marker'] as const).flatMap((key) =>
    listOf(effect[key]).map((name, index) => ({ name, place: placeOfItem(effect, key, index) })),
  );
  const removals = named.map(({ name, place }): Step => {
    scope.markers.find(slugOf(name), place);
    return EffectSteps.onBothFighters(BodyEffects.takeStatus(markerCode(name)));
  });
  const additions = markersOf(effect).map((item) => {
    const { attribute: name, detail = '' } = item;
    const kind = addStatusKind(scope.statusKinds, { code: markerCode(name), name, detail, badge: 'marker' });
    const duration = durationOf(item, setting);
    return forTargets(item, 'enemy', setting, BodyEffects.giveStatus(kind, duration));
  });
  return [...removals, ...additions];
}

function coverAction(
  item: { val?: unknown; duration?: DurationData | undefined },
  setting: EffectSetting,
): Packable<BodyEffect> {
  const { scope } = setting;
  const level = String(item.val ?? 'soft').toLowerCase();
  if (level !== 'soft' && level !== 'hard') {
    if (level !== 'none')
      scope.report.error(placeOf(item, 'val'), `cover cannot be "${item.val}"`, 'use soft, hard or none');
    return BodyEffects.takeStatus(COVER_CODE);
  }
  const name = level === 'soft' ? 'Soft Cover' : 'Hard Cover';
  const kind = addStatusKind(scope.statusKinds, {
    code: COVER_CODE,
    name,
    badge: 'marker',
    cover: scope.rules.cover[level],
  });
  const duration = durationOf(item, setting);
  return BodyEffects.giveStatus(kind, duration);
}

function grantSteps(setting: EffectSetting): Step[] {
  return listOf(setting.effect.add_other).map((item) => {
    if (item.type === 'cover') return forTargets(item, 'self', setting, coverAction(item, setting));
    const amount = compileNumber(item, 'val', setting.scope);
    return forTargets(item, 'self', setting, BodyEffects.grant(item.type, amount));
  });
}

export function stepsOf(setting: EffectSetting): Step[] {
  return [damageSteps, bonusSteps, statusSteps, resistSteps, markerSteps, grantSteps].flatMap((part) => part(setting));
}

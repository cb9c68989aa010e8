import { type Attack, AttackKind } from '../../core/definitions/attack.ts';
import type { EntityKind } from '../../core/definitions/character.ts';
import { hasOldBehaviour } from '../../core/definitions/edition.ts';
import { LIMITS } from '../../core/state/limits.ts';
import { PERMILLE } from '../../core/units.ts';
import type { EntityData } from '../schema/entity.ts';
import { listOf } from '../schema/fields.ts';
import { type BoxData, compileBox, length, offsetOf } from '../schema/geometry.ts';
import { compileScript } from '../script/compile.ts';
import { movesItself } from '../script/static-analysis.ts';
import { entriesOf, placeOf } from '../source/source-map.ts';
import { compileAttack } from './attacks.ts';
import { inheritanceChain } from './inherit.ts';
import { layer } from './merge-data.ts';
import { isPartner } from './partners.ts';
import type { Scope } from './scope.ts';

/** An entity's data, merged with all that it inherits through `like`. */
export interface FullEntity {
  readonly id: string;
  readonly data: EntityData;
  readonly family: string;
}

export function inheritEntities(scope: Scope): FullEntity[] {
  return scope.entities.all.map((id) => {
    const chain = inheritanceChain(id, scope.data.entities ?? {}, scope.report).toReversed();
    return { id, data: chain.map(([, data]) => data).reduce(layer), family: chain[0]?.[0] ?? id };
  });
}

/** Longer than any match. */
const ENDLESS = 1_000_000_000;

/** A partner's size in centimetres. */
export function partnerSizeOf(
  { body }: EntityData,
  { rules }: Pick<Scope, 'rules'>,
): { width: number; height: number } {
  return { width: body?.width ?? rules.character.body.width, height: body?.height ?? rules.character.body.height };
}

function usualHurtboxOf(data: EntityData, scope: Scope): BoxData {
  const { width, height } = partnerSizeOf(data, scope);
  return isPartner(data) ? { x: [-width / 2, width / 2], y: [0, height] } : SUMMON_BOX;
}

const SUMMON_BOX: BoxData = { x: [-25, 25], y: [0, 70] };

function variablesOf(data: EntityData, scope: Scope): number[] {
  const values = new Array<number>(LIMITS.entityVariables).fill(0);
  for (const [name, value] of entriesOf(data.variables)) values[scope.variables.get(name)?.slot ?? 0] = value;
  return values;
}

/**
 * Summons, followers and boomerangs pierce by default, since they control their own position. A boomerang is a
 * projectile that its script moves and whose hits are too far apart to combo.
 */
function pierces(data: EntityData, attack: Attack, hitInterval: number, scope: Scope): boolean {
  if (hasOldBehaviour(scope.rules, 'shotsPassThrough')) return true;
  const isBoomerang = hitInterval >= attack.numbers.hitstun && movesItself(data.script, scope.data);
  return data.pierce ?? (isBoomerang || data.health !== undefined || data.follow !== undefined);
}

export function compileEntity({ id, data, family }: FullEntity, index: number, scope: Scope): EntityKind {
  if (data.shooter && data.shooter.projectile === undefined) {
    scope.report.error(placeOf(data.shooter), '"projectile" is missing from "shooter"', 'name one of "entities"');
  }
  const speed = typeof data.speed === 'number' ? { x: data.speed } : (data.speed ?? {});
  const attack = compileAttack(data, { source: id, kind: AttackKind.Projectile, busy: undefined }, scope);
  const hitInterval = data.hit_interval ?? 4;
  const partner = isPartner(data);
  const walks = partner && !data.follow?.y;
  return {
    index,
    id,
    boxes: listOf(data.hitbox).map(compileBox),
    hurtboxes: data.health === undefined ? [] : listOf(data.hurtbox ?? usualHurtboxOf(data, scope)).map(compileBox),
    attack,
    hits: data.hits ?? 1,
    hitInterval,
    pierces: pierces(data, attack, hitInterval, scope),
    lifetime: data.lifetime ?? (partner ? ENDLESS : 240),
    // The default is one above the engine's limit, so that hitting the engine's limit is reported to the author.
    limit: data.limit ?? LIMITS.entities + 1,
    family: scope.entities.get(family) ?? index,
    speedX: length(speed.x ?? 0),
    speedY: length(speed.y ?? 0),
    gravity: length(data.gravity ?? (walks ? scope.rules.character.movement.gravity : 0)),
    aims: data.aim ?? false,
    bounces: data.bounces ?? 0,
    bounciness: data.bounciness ?? PERMILLE,
    remainTime: data.remain_time ?? 0,
    rests: data.rests ?? (partner || data.health !== undefined),
    staysOnScreen: data.walls === 'screen',
    reflectable: !partner && data.health === undefined && !data.follow && data.reflectable !== false,
    isPartner: partner,
    follow: data.follow && { speed: length(data.follow.speed ?? 0), ...offsetOf(data.follow) },
    health: data.health ?? 0,
    endsWithHit: data.ends_on_owner_hit ?? false,
    shooter: data.shooter && {
      projectile: data.shooter.projectile
        ? scope.entities.find(data.shooter.projectile, placeOf(data.shooter, 'projectile'))
        : 0,
      attackSpeed: Math.round((data.shooter.attack_speed ?? 1) * PERMILLE),
      hitAndRun: data.shooter.hit_and_run ?? false,
      aggressive: data.shooter.aggressive ?? true,
      ...offsetOf(data.shooter),
    },
    variables: variablesOf(data, scope),
    script: compileScript(data.script, scope),
    onBounce: compileScript(data.on_bounce, scope),
    onStick: compileScript(data.on_stick, scope),
    onVanish: compileScript(data.on_vanish, scope),
  };
}

import { AttackKind } from '../../core/definitions/attack.ts';
import type { EntityKind } from '../../core/definitions/character.ts';
import { LIMITS } from '../../core/state/limits.ts';
import type { EntityData } from '../schema/entity.ts';
import { listOf } from '../schema/fields.ts';
import { compileBox, length } from '../schema/geometry.ts';
import { compileScript } from '../script/compile.ts';
import { compileAttack } from './attacks.ts';
import { lineOf } from './inherit.ts';
import { layer } from './layers.ts';
import type { Scope } from './scope.ts';

/** An entity with whatever it is `like` laid under its own keys. */
export interface FullEntity {
  readonly id: string;
  readonly data: EntityData;
  readonly family: string;
}

export function inheritEntities(scope: Scope): FullEntity[] {
  return scope.entities.all.map((id) => {
    const line = lineOf(id, scope.data.entities ?? {}, scope.report).toReversed();
    return { id, data: line.map(([, data]) => data).reduce(layer), family: line[0]?.[0] ?? id };
  });
}

export function compileEntity({ id, data, family }: FullEntity, index: number, scope: Scope): EntityKind {
  const speed = typeof data.speed === 'number' ? { x: data.speed } : (data.speed ?? {});
  return {
    index,
    id,
    boxes: listOf(data.hitbox).map(compileBox),
    hurtboxes: [],
    attack: compileAttack(data, { source: id, kind: AttackKind.Projectile, busy: undefined }, scope),
    hits: data.hits ?? 1,
    hitInterval: data.hit_interval ?? 4,
    lifetime: data.lifetime ?? 240,
    // One above the game's limit, so that reaching that is reported.
    limit: data.limit ?? LIMITS.entities + 1,
    family: scope.entities.get(family) ?? index,
    speedX: length(speed.x ?? 0),
    speedY: length(speed.y ?? 0),
    gravity: length(data.gravity ?? 0),
    script: compileScript(data.script, scope),
  };
}

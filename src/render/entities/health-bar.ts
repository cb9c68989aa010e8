import { isOfKind } from '../../core/entity/partner.ts';
import type { Entity } from '../../core/match.ts';

/** A summon whose health a gauge counts, even a hidden one, has no bar over its head. */
export function isCountedByGauge(entity: Entity): boolean {
  const { character, fighter } = entity.owner;
  return character.gauges.some(
    ({ store, counted, forms }) => store === 'health' && forms & (1 << fighter.form) && isOfKind(entity, counted),
  );
}

import type { FullEntity } from '../../character/entities.ts';
import { isPartner } from '../../character/partners.ts';
import { describePlace } from '../../source/diagnostics.ts';
import { merge, placeOfKey, without } from '../../source/source-map.ts';
import { type EntityLook, FIGHTER_KEYS } from '../entity-look.ts';
import type { Look } from '../load.ts';
import { type Warn, warnOfKeys } from './warn.ts';

interface Unused {
  readonly keys: readonly (keyof EntityLook | 'animations')[];
  readonly why: string;
  readonly fix: string;
}

/** The keys that mean nothing for the way in which an entity is drawn. */
function unusedKeysOf({ data }: FullEntity, isFighter: boolean, isSprite: boolean): Unused[] {
  if (isFighter) {
    const why = 'on a partner that is drawn as a fighter is';
    return [
      { keys: ['color'], why, fix: 'use "colors" or "tint"' },
      { keys: ['aim', 'spin', 'offset', 'loop', 'vanish'], why, fix: 'set it in an animation, or remove it' },
    ];
  }
  const keys = [...FIGHTER_KEYS, 'animations' as const];
  return [
    isPartner(data)
      ? { keys, why: 'beside "style", "paths" or "tag"', fix: 'remove that key, so that it is drawn as a fighter is' }
      : { keys, why: 'on an entity that is not a partner', fix: 'give it a "body" or "moves"' },
    ...(data.look?.animation ? [{ keys: ['tag' as const], why: 'beside "animation"', fix: 'remove one of them' }] : []),
    isSprite
      ? {
          keys: ['style', 'paths', 'color'],
          why: "beside a sheet's frames, which are drawn as they are",
          fix: 'remove it',
        }
      : { keys: ['loop'], why: 'without frames to play', fix: 'give it a "sheet" or a "tag"' },
  ];
}

/** A key that `like` shares between entities gets a warning only if none of them uses it. */
export function warnOfEntityKeys(entities: readonly FullEntity[], { partners, sprites }: Look, warn: Warn): void {
  const checked = entities.map((entity, kind) => ({
    written: merge<EntityLook & { animations?: unknown }>(
      entity.data.look ?? {},
      without(
        entity.data,
        Object.keys(entity.data).filter((key) => key !== 'animations'),
      ) as object,
    ),
    unused: unusedKeysOf(entity, partners[kind] !== undefined, sprites[kind] !== undefined),
  }));
  const used = new Set(
    checked.flatMap(({ written, unused }) =>
      Object.keys(written)
        .filter((key) => !unused.some(({ keys }) => keys.some((each) => each === key)))
        .map((key) => describePlace(placeOfKey(written, key))),
    ),
  );
  for (const { written, unused } of checked) {
    for (const { keys, why, fix } of unused) {
      const neverUsed = keys.filter((key) => !used.has(describePlace(placeOfKey(written, key))));
      warnOfKeys(warn, written, neverUsed, why, fix);
    }
  }
}

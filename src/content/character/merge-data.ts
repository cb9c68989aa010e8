import type { NumbersData } from '../schema/attack.ts';
import type { CharacterData } from '../schema/character.ts';
import type { MoveData } from '../schema/move.ts';
import { isMap, merge, without } from '../source/source-map.ts';

// Merging keys over inherited ones, for included files, groups, `like`, hits and overrides.

const replacedLists = new WeakMap<object, unknown[]>();

/** The list that this one took the place of, for `call: parent`. */
export function replacedBy<T>(list: readonly T[]): T[] | undefined {
  return replacedLists.get(list) as T[] | undefined;
}

/** Maps that are replaced whole, not merged: mixing two boxes or two sets of phases is never what the author meant. */
const WHOLE_VALUES: ReadonlySet<string> = new Set([
  'hitbox',
  'hurtbox',
  'phases',
  'travel',
  'leap',
  'invincible',
  'armor',
]);

function combine(under: unknown, over: unknown, key: string): unknown {
  if (Array.isArray(under) && Array.isArray(over) && under !== over && !replacedLists.has(over))
    replacedLists.set(over, under);
  if (!isMap(under) || !isMap(over) || WHOLE_VALUES.has(key)) return over;
  return layer(under, over);
}

/** Drops inherited keys that `over` sets under another spelling, such as `hitstun` when it gives `advantage.hit`. */
function withoutOtherSpellings<T extends NumbersData & Pick<MoveData, 'frames' | 'phases' | 'pcam' | 'hide_active'>>(
  under: T,
  over: T,
): T {
  const hidden = [
    ...(over.advantage?.hit === undefined ? [] : ['hitstun']),
    ...(over.advantage?.block === undefined ? [] : ['blockstun']),
    ...(over.posture_damage === undefined ? [] : ['guard_damage']),
    ...(over.hide_active === undefined ? [] : ['hidden']),
    ...(over.phases || over.pcam ? ['frames'] : []),
    ...(over.frames || over.pcam ? ['phases'] : []),
  ];
  const rest = without(under, hidden);
  if (rest.advantage) {
    const stuns = [...(over.hitstun === undefined ? [] : ['hit']), ...(over.blockstun === undefined ? [] : ['block'])];
    rest.advantage = without(rest.advantage, stuns);
  }
  return rest;
}

export function layer<T extends object>(under: T, over: T): T {
  return merge(withoutOtherSpellings(under, over), over, combine);
}

/** Sections whose keys are the author's own names, to which the rules about a move's keys do not apply. */
const SECTIONS: ReadonlySet<string> = new Set(['groups', 'moves', 'states', 'entities', 'scripts']);

export function layerCharacter(under: CharacterData, over: CharacterData): CharacterData {
  return merge(under, over, (lower, upper, key) => {
    // Effects have no ids to override by, so the lists are concatenated.
    if (['effects', 'active_effects'].includes(key) && Array.isArray(lower) && Array.isArray(upper))
      return [...new Set([...lower, ...upper])];
    if (!isMap(lower) || !isMap(upper)) return upper;
    if (key === 'forms') return merge(lower, upper, (a, b) => layerCharacter(a as CharacterData, b as CharacterData));
    return SECTIONS.has(key) ? merge(lower, upper, (a, b) => combine(a, b, '')) : merge(lower, upper);
  });
}

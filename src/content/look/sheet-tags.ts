import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { AnimationData, KeyData } from './animation-schema.ts';

/** A run of a sprite sheet's frames. */
export type Tag = readonly { readonly index: number; readonly milliseconds: number }[];

/** The states that each tag also stands in for, when they have no tag of their own. Earlier tags are preferred. */
const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  walk: ['walk_back', 'run', 'dash', 'backdash'],
  jump: ['jump_forward', 'jump_back', 'fall', 'air_dash', 'air_backdash', 'air_recovery'],
  block: ['block_crouch', 'block_air', 'tech'],
  hit: [
    'hit_high',
    'hit_body',
    'hit_low',
    'hit_crouch',
    'hit_air',
    'guard_break',
    'thrown',
    'launch',
    'trip',
    'slammed',
  ],
  down: ['ko'],
  crouch: ['pre_jump', 'land', 'rise', 'lose'],
  idle: ['walk', 'walk_back', 'intro', 'win', 'lose'],
};

const STATES = new Set([...Object.keys(STAND_INS), ...Object.values(STAND_INS).flat()]);
const LOOPS = new Set(['idle', 'crouch', 'walk', 'walk_back', 'run']);

function stateAnimation(name: string, tag: Tag): AnimationData {
  const total = tag.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  let elapsed = 0;
  const keys = tag.map(({ index, milliseconds }): KeyData => {
    elapsed += milliseconds;
    return { at: ((elapsed - milliseconds) / total).toFixed(4), frame: String(index) };
  });
  const ticks = Math.max(1, Math.round((total * TICKS_PER_SECOND) / 1000));
  return LOOPS.has(name) ? { keys, ticks, loop: 0 } : { keys: [...keys, { at: '1' }], ticks };
}

/** The middle frame is the active one; those before it share the startup, and those after it the recovery. */
function moveAnimation(tag: Tag): AnimationData {
  const middle = Math.floor(tag.length / 2);
  const timeOf = (place: number): string => {
    if (place === middle) return 'active';
    if (place < middle) return `startup ${(place / middle).toFixed(4)}`;
    return `recovery ${((place - middle - 0.99) / (tag.length - middle - 1)).toFixed(4)}`;
  };
  return { keys: tag.map(({ index }, place) => ({ at: timeOf(place), frame: String(index) })) };
}

export function tagAnimations(tags: ReadonlyMap<string, Tag>): Record<string, AnimationData> {
  const animations = new Map<string, AnimationData>();
  for (const [name, tag] of tags)
    animations.set(name, STATES.has(name) ? stateAnimation(name, tag) : moveAnimation(tag));
  for (const [name, states] of Object.entries(STAND_INS)) {
    const animation = tags.has(name) && animations.get(name);
    for (const state of states) if (animation && !animations.has(state)) animations.set(state, animation);
  }
  return Object.fromEntries(animations);
}

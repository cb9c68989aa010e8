import { TICKS_PER_SECOND } from '../../core/units.ts';
import { merge, without } from '../source/source-map.ts';
import type { AnimationData, KeyData } from './animation-schema.ts';
import type { Animations } from './animations.ts';
import type { Animation } from './puppet.ts';
import type { Tag } from './sheet-tags.ts';
import { LOOPING_ANIMATIONS, STATE_ANIMATIONS } from './state-animations.ts';

/** For each tag, the states that fall back to it when they have no tag of their own. Earlier tags are preferred. */
const FALLBACKS: Readonly<Record<string, readonly string[]>> = {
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
  launch: ['trip', 'slammed', 'hit_air'],
  hit_air: ['launch', 'trip', 'slammed'],
  hit_high: ['hit_body', 'hit_low', 'hit_crouch', 'hit_air', 'guard_break', 'thrown', 'launch', 'trip', 'slammed'],
};

/** The names under which a tag is played for a state. */
export const SHEET_STATES: ReadonlySet<string> = new Set([...STATE_ANIMATIONS, ...Object.keys(FALLBACKS)]);

function stateAnimation(name: string, frames: Tag['frames']): AnimationData {
  const total = frames.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  let elapsed = 0;
  const keys = frames.map(({ index, milliseconds }): KeyData => {
    elapsed += milliseconds;
    return { at: ((elapsed - milliseconds) / total).toFixed(4), frame: String(index) };
  });
  const ticks = Math.max(1, Math.round((total * TICKS_PER_SECOND) / 1000));
  return LOOPING_ANIMATIONS.has(name) ? { keys, ticks, loop: 0 } : { keys: [...keys, { at: '1' }], ticks };
}

/** The middle frame is the active one; those before it share the startup, and those after it the recovery. */
function moveAnimation(frames: Tag['frames']): AnimationData {
  const middle = Math.floor(frames.length / 2);
  const timeOf = (place: number): string => {
    if (place === middle) return 'active';
    if (place < middle) return `startup ${(place / middle).toFixed(4)}`;
    return `recovery ${((place - middle - 0.99) / (frames.length - middle - 1)).toFixed(4)}`;
  };
  return { keys: frames.map(({ index }, place) => ({ at: timeOf(place), frame: String(index) })) };
}

/** Ignores case and separators, so that `Walk Back`, `walk-back` and `WalkBack` all match `walk_back`. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The tag that each name stands for: every tag under its own name, and under each of `wanted` that it matches loosely. */
export function nameTags(tags: readonly Tag[], wanted: Iterable<string>): Map<string, Tag> {
  const named = new Map(tags.map((tag) => [tag.name, tag]));
  const loose = new Map(tags.map((tag) => [looseName(tag.name), tag]));
  for (const name of [...SHEET_STATES, ...wanted]) {
    const tag = named.get(name) ?? loose.get(looseName(name));
    if (tag) named.set(name, tag);
  }
  return named;
}

/** Maps each state that is missing from `names` to its fallback among them. */
export function fallbacksAmong(names: readonly string[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const [name, states] of Object.entries(FALLBACKS).filter(([name]) => names.includes(name)))
    for (const state of states) if (!names.includes(state) && !found.has(state)) found.set(state, name);
  return found;
}

/**
 * Converts a sheet's tags to animations and merges the author's over them. One without `keys` keeps its tag's frames.
 */
export function sheetAnimations(tags: ReadonlyMap<string, Tag>, written: Animations): Animations {
  const made = new Map<string, AnimationData>();
  for (const [name, { frames }] of tags)
    made.set(name, SHEET_STATES.has(name) ? stateAnimation(name, frames) : moveAnimation(frames));
  for (const [state, name] of fallbacksAmong([...tags.keys()])) made.set(state, made.get(name) ?? {});
  return merge(Object.fromEntries(made), written, (under, over, name) => {
    const own = over as AnimationData;
    return own.keys || own.frames || (own.like ?? name) !== name
      ? own
      : merge(under as AnimationData, without(own, ['like']));
  });
}

/** The first frame that an animation's keys name. A sheet is its puppet's only part. */
export function firstFrameOf(animation: Animation | undefined): number | undefined {
  return animation?.keys.find(({ shown }) => shown.has(0))?.shown.get(0);
}

/** Whether an animation chooses any of a sheet's frames. */
export function showsFrames(animation: Animation | undefined): boolean {
  return animation?.frames !== undefined || firstFrameOf(animation) !== undefined;
}

/** Uses keyframed animations as fallbacks for related states, in the same way as tags. */
export function withFallbacks(
  animations: ReadonlyMap<string, Animation>,
  written: readonly string[],
  tags: readonly Tag[],
): Map<string, Animation> {
  const keyed = written.filter((name) => showsFrames(animations.get(name)));
  const all = new Map(animations);
  for (const [state, name] of fallbacksAmong([...keyed, ...nameTags(tags, []).keys()])) {
    const animation = animations.get(name);
    if (animation && !written.includes(state)) all.set(state, animation);
  }
  return all;
}

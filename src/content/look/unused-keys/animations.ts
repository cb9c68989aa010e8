import type { Move } from '../../../core/definitions/move.ts';
import { entriesOf, placeOf, placeOfKey } from '../../source/source-map.ts';
import type { AnimationData } from '../animation-schema.ts';
import { STATE_ANIMATIONS, UNTIMED_ANIMATIONS } from '../state-animations.ts';
import type { AnimationUse, FormArt } from './uses.ts';
import { nearestOr, type Warn, warnOfKeys } from './warn.ts';

/** The poses that the game or the stock animations ask for. */
const STOCK_POSES = ['stand', 'crouch', 'air', 'portrait', 'tuck', 'lying', 'kneel'];

/** What to do about an animation or a tag that nothing plays. */
export function fixForUnplayed(name: string, moves: readonly Move[]): string {
  const namesake = moves.find(({ id }) => id.toLowerCase() === name.toLowerCase());
  if (namesake?.animation)
    return `the move ${namesake.id} plays "${namesake.animation}": give it animation: ${name} instead`;
  const advice = `name it after a move or a state, or give a move animation: ${name}`;
  return nearestOr(name, [...moves.map(({ id }) => id), ...STATE_ANIMATIONS], advice);
}

function warnOfTiming(data: AnimationData, { moves, states, isScripted, isWalk }: AnimationUse, warn: Warn): void {
  if (data.stride !== undefined)
    warnOfKeys(
      warn,
      data,
      data.loop ? ['ticks', 'loop'] : ['ticks'],
      'beside "stride", which loops whole, in step with the ground',
      'remove one',
    );
  else if (![...states].some((state) => UNTIMED_ANIMATIONS.includes(state))) {
    const fix = `it belongs on one of: ${UNTIMED_ANIMATIONS.join(', ')}`;
    warnOfKeys(warn, data, ['ticks'], 'here: what plays this animation has a length of its own', fix);
  }
  if (states.size === 0 && !isScripted && ![...moves].some(({ isState }) => isState)) {
    const fix = "it belongs on a state's animation, such as idle or walk";
    warnOfKeys(warn, data, ['loop', 'stride'], 'on a move, which plays its animation once', fix);
  }
  if (!isWalk) warnOfKeys(warn, data, ['lift', 'contact'], 'without "stride"', 'add a stride, such as stride: 84');
}

function warnOfSpans({ keys = [] }: AnimationData, { moves, states, isScripted }: AnimationUse, warn: Warn): void {
  const hits = Math.max(0, ...[...moves].map((move) => move.hits.length));
  for (const key of keys) {
    const [, span, number] = /^\s*(hit|gap)(\d+)/i.exec(key.at) ?? [];
    // An animation that plays without a move still has a `hit1` span.
    const isPlain = (states.size > 0 || isScripted) && span?.toLowerCase() === 'hit' && number === '1';
    if (span && Number(number) > hits && !isPlain) {
      const message = `this key is skipped: nothing that plays the animation has a hit number ${number}`;
      warn(placeOf(key, 'at'), message, 'tie it to a hit that the move has, or to "active"');
    }
  }
}

function warnOfStrikeKeys(data: AnimationData, { moves }: AnimationUse, warn: Warn): void {
  if (moves.size === 0) {
    const [why, fix] = ['here: no move plays this animation', "it belongs on a move's animation"];
    warnOfKeys(warn, data, ['strike', 'extend', 'smear', 'spark', 'block_spark'], why, fix);
    for (const key of data.keys ?? []) warnOfKeys(warn, key, ['strike'], why, fix);
  }
  if (![...moves].some(({ grab }) => grab))
    warnOfKeys(
      warn,
      data,
      ['throw', 'throw_frames', 'victim_frames'],
      'here: no throw plays this animation',
      'put these under "keys" or "frames"',
    );
  for (const key of data.keys ?? [])
    warnOfKeys(warn, key, ['grip'], 'before a throw has caught', 'it belongs on a key under "throw"');
  for (const key of data.throw ?? [])
    warnOfKeys(warn, key, ['strike'], 'once a throw has caught', 'it belongs on a key under "keys"; here, use "grip"');
}

function warnOfParticleKeys(data: AnimationData, { isParticle }: AnimationUse, warn: Warn): void {
  if (isParticle || !data.frames) return;
  warnOfKeys(warn, data, ['behind', 'follow'], 'here: nothing plays this as a particle', 'play it with play_particle');
}

export function warnOfAnimations(
  forms: readonly FormArt[],
  uses: ReadonlyMap<string, AnimationUse>,
  moves: readonly Move[],
  warn: Warn,
): void {
  for (const { animations } of forms) {
    for (const [name, data] of entriesOf(animations)) {
      const use = uses.get(name);
      if (use)
        for (const check of [warnOfTiming, warnOfSpans, warnOfStrikeKeys, warnOfParticleKeys]) check(data, use, warn);
      else warn(placeOfKey(animations, name), `nothing plays the animation "${name}"`, fixForUnplayed(name, moves));
    }
  }
}

/** `sharers` may use the poses of `forms` too. */
export function warnOfPoses(forms: readonly FormArt[], warn: Warn, sharers: readonly FormArt[] = []): void {
  const starts = [...forms, ...sharers].flatMap(({ look, animations }) => [
    ...Object.values(look.poses ?? {}),
    ...Object.values(animations).flatMap((animation) => [...(animation.keys ?? []), ...(animation.throw ?? [])]),
  ]);
  const used = new Set([...STOCK_POSES, ...starts.map(({ pose }) => pose)]);
  for (const { poses = {} } of forms.map(({ look }) => look)) {
    for (const name of Object.keys(poses).filter((name) => !used.has(name))) {
      const fix = nearestOr(name, STOCK_POSES, `start a key from it with pose: ${name}`);
      warn(placeOfKey(poses, name), `nothing uses the pose "${name}"`, fix);
    }
  }
}

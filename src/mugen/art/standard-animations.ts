import type { WantedAnimation } from '../conversion.ts';
import type { Action, AirFrame } from '../files/air.ts';
import { playedFrames } from './animation-text.ts';

/**
 * - `loop` repeats as the action does in MUGEN.
 * - `once` stays on its last frame.
 * - `stretch` is fitted to a state whose length the game decides.
 * - `first` and `last` are one frame of the action.
 */
type Playing = 'loop' | 'once' | 'stretch' | 'first' | 'last';

/** Actions to play one after another. The first must exist, and the rest are added if they do. */
type Sequence = readonly number[];

/** How each state's animation plays, and the standard actions to make it from, best first. */
const STANDARD: Readonly<Record<string, readonly [Playing, ...Sequence[]]>> = {
  idle: ['loop', [0]],
  crouch: ['loop', [11]],
  walk: ['loop', [20]],
  walk_back: ['loop', [21]],
  run: ['loop', [100], [20]],
  dash: ['loop', [100], [20]],
  backdash: ['once', [105]],
  pre_jump: ['stretch', [40]],
  jump: ['loop', [41]],
  jump_forward: ['loop', [42]],
  jump_back: ['loop', [43]],
  fall: ['last', [44], [41]],
  land: ['once', [47]],
  block: ['once', [150], [130]],
  block_crouch: ['once', [151], [131]],
  block_air: ['once', [152], [132]],
  guard_break: ['loop', [5300]],
  hit_high: ['stretch', [5001, 5006], [5000, 5005]],
  hit_body: ['stretch', [5011, 5016], [5010, 5015]],
  hit_low: ['stretch', [5010, 5015]],
  hit_crouch: ['stretch', [5021, 5026], [5020, 5025]],
  hit_air: ['stretch', [5030, 5040]],
  thrown: ['first', [5012], [5010]],
  launch: ['stretch', [5030, 5035, 5050], [5050]],
  trip: ['stretch', [5070]],
  slammed: ['last', [5060], [5050]],
  air_recovery: ['stretch', [5210], [5040]],
  down: ['once', [5100, 5110], [5110]],
  ko: ['once', [5150], [5110]],
  rise: ['stretch', [5120]],
  intro: ['once', [190], [191]],
  win: ['loop', [180], [181]],
  lose: ['loop', [170], [175]],
};

/** What a frame that lasts for ever is given when more follow it, or when its action is stretched. */
const HELD_TICKS = 8;
/** The longest entrance that fits before the first round under the shipped rules. */
const ENTRANCE_TICKS = 100;

function timedFrames(action: Action): AirFrame[] {
  return playedFrames(action).played.map((frame) => (frame.ticks > 0 ? frame : { ...frame, ticks: HELD_TICKS }));
}

function play(name: string, playing: Playing, first: Action, rest: readonly Action[]): WantedAnimation {
  if (playing === 'loop') return first;
  const all = [first, ...rest].flatMap(timedFrames);
  const frames = playing === 'first' ? all.slice(0, 1) : playing === 'last' ? all.slice(-1) : all;
  const isLong = name === 'intro' && frames.reduce((sum, { ticks }) => sum + ticks, 0) > ENTRANCE_TICKS;
  const isStretched = (playing === 'stretch' || isLong) && frames.length > 1;
  return { frames, loopStart: frames.length, keys: isStretched ? { stretch: true } : {} };
}

/**
 * The animations of the game's own states, from the action numbers that every MUGEN character uses for them. An action
 * that has none of its sprites is passed over, so that the fighter never vanishes.
 */
export function standardAnimations(
  actions: ReadonlyMap<number, Action>,
  hasSprite: (frame: AirFrame) => boolean,
): Map<string, WantedAnimation> {
  const visible = (number: number): Action[] => {
    const action = actions.get(number);
    return action?.frames.some(hasSprite) ? [action] : [];
  };
  const animations = new Map<string, WantedAnimation>();
  for (const [name, [playing, ...choices]] of Object.entries(STANDARD)) {
    const [first, ...rest] = choices.find(([number = 0]) => visible(number).length > 0)?.flatMap(visible) ?? [];
    if (first) animations.set(name, play(name, playing, first, rest));
  }
  return animations;
}

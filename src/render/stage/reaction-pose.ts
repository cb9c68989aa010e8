import type { Reaction } from '../../content/stage/reactions.ts';

/** What reactions do to one copy of a layer. `look` and `light` are indexes into its actor's `looks`. */
export interface ReactionPose {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly degrees: number;
  readonly alpha: number;
  readonly look: number | undefined;
  readonly light: { readonly look: number; readonly alpha: number } | undefined;
}

export const AT_REST: ReactionPose = {
  x: 0,
  y: 0,
  scaleX: 1,
  scaleY: 1,
  degrees: 0,
  alpha: 1,
  look: undefined,
  light: undefined,
};

/** Seconds. What flies off is gone within `FLIGHT`, and fades back into its place over the last `FADE`. */
const FLIGHT = 2.5;
const FADE = 0.4;
/** The fractions of a reaction over which a lean or a light comes, and over which it goes. */
const [ATTACK, RELEASE] = [0.1, 0.6];

/** `pose` with one more reaction, `seconds` into it. `away` is 1 if what set it off was to its left, and otherwise -1. */
export function withReaction(
  pose: ReactionPose,
  reaction: Reaction,
  seconds: number,
  { away, isLit }: { readonly away: number; readonly isLit: boolean },
): ReactionPose {
  const { times = 1, hop = 0, swing = 0, lean = 0, turn = 0, flap = [0, 0], fly, swap, light } = reaction;
  const fade = Math.min(FADE, reaction.seconds / 4);
  const flight = Math.min(FLIGHT, reaction.seconds - fade);
  if (fly && seconds >= flight)
    return { ...pose, alpha: pose.alpha * Math.max(0, 1 - (reaction.seconds - seconds) / fade) };

  const share = seconds / (fly ? flight : reaction.seconds);
  const beat = share * times;
  const within = beat % 1;
  const height = 4 * within * (1 - within) * (1 - Math.floor(beat) / times);
  const dip = (1 - Math.cos(beat * 2 * Math.PI)) / 2;
  const held = Math.min(1, share / ATTACK, (1 - share) / RELEASE);
  const rock = swing * Math.sin(beat * 2 * Math.PI) * (1 - share);
  return {
    x: pose.x + (fly ? fly[0] * away * seconds : 0),
    y: pose.y + (fly ? fly[1] * seconds : 0) - hop * height,
    scaleX: pose.scaleX * (1 - flap[0] * dip),
    scaleY: pose.scaleY * (1 - flap[1] * dip),
    degrees: pose.degrees + (rock + lean * held) * away + turn * (1 - (1 - share) ** 3),
    alpha: pose.alpha * (fly ? Math.min(1, (flight - seconds) / fade) : 1),
    look: pose.look ?? swap,
    light: pose.light ?? (isLit && light !== undefined ? { look: light, alpha: held } : undefined),
  };
}

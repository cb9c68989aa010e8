import { z } from 'zod';
import { named, real, text, whole, word, yesNo } from '../schema/fields.ts';

const amount = real(-1000, 1000);
const degrees = real(-3600, 3600);
const limb = z.array(amount).min(2).max(3);
const fold = real(-1, 1);

export const poseSchema = z.strictObject({
  pose: text.optional().describe('The named pose to start from.'),
  hips: z.tuple([amount, amount]).optional().describe('Forward and up, in percent of the leg: [0, 100] is upright.'),
  lean: degrees.optional().describe('Degrees the body leans forward.'),
  bend: degrees.optional().describe('Degrees the chest curls further.'),
  head: degrees.optional().describe('Degrees the face looks down from level.'),
  twist: real(-0.5, 1.5).optional().describe('0 has the far shoulder leading, 1 the near one.'),
  near_hand: limb.optional().describe('Forward and up from its shoulder, in percent of the arm; then wrist degrees.'),
  far_hand: limb.optional().describe('As `near_hand`.'),
  near_foot: limb.optional().describe('Forward and up from the floor, in percent of the leg; then degrees toes-down.'),
  far_foot: limb.optional().describe('As `near_foot`.'),
  near_elbow: fold
    .optional()
    .describe('1 bends as usual, -1 the other way, 0 at the viewer. Moving the hand resets it to 1.'),
  far_elbow: fold.optional().describe('As `near_elbow`.'),
  near_knee: fold.optional().describe('As `near_elbow`.'),
  far_knee: fold.optional().describe('As `near_elbow`.'),
  spin: degrees.optional().describe('Degrees the whole pose tips backwards about the hips.'),
  turn: degrees.optional().describe('Degrees of pirouette: 180 faces away.'),
  squash: real(0.2, 3).optional().describe('Height as a multiple; the width gives way.'),
  face: text.optional().describe('The variant of the part `face`.'),
  hands: text.optional().describe('The variant of the part `hand`, on both sides.'),
  show: named(text).optional().describe('The variant of any part, by part.'),
  bones: named(z.array(degrees).min(1).max(4)).optional().describe('Extra bones: added degrees, then x, y and scale.'),
  frame: text.optional().describe('A frame of the sprite sheet: its name, or its number from 0.'),
});

export const EASES = ['smooth', 'in', 'out', 'linear', 'hold'] as const;

const keySchema = poseSchema.extend({
  at: text.describe('When: a share of the whole such as 0.5, or a span and a share of it such as `startup 0.6`.'),
  ease: word(EASES).optional().describe('How it is approached. Default `smooth`, or `in` on a hit.'),
  strike: text.optional().describe("Replaces the animation's `strike` from this key on."),
  grip: word(['both', 'near', 'far', 'none']).optional().describe('The hands that hold the victim, from this key on.'),
});

export const animationSchema = z.strictObject({
  like: text.optional().describe('An animation to take the other keys from.'),
  keys: z.array(keySchema).max(200).optional().describe('Poses in order; each gives only what changes.'),
  throw: z.array(keySchema).max(200).optional().describe('The keys played once a throw has caught.'),
  strike: text.optional().describe('The bone that is steered into the hitbox, or `none`.'),
  extend: yesNo.optional().describe("Reach for the hitbox's far edge, not just its inside. Default true."),
  smear: yesNo.optional().describe('Streak the path of the strike. Default true.'),
  ticks: whole(1, 3600).optional().describe('Its length in a state that has none. Default 60.'),
  loop: real(0, 0.99).optional().describe('The share it goes back to when it ends: 0 repeats it all.'),
  stride: real(10, 1000)
    .optional()
    .describe('Ground covered by one loop, in percent of the leg. The feet step by themselves.'),
  lift: real(0, 100).optional().describe('How high a stepping foot rises, in percent of the leg. Default 10.'),
  contact: real(0.1, 0.9).optional().describe('The share of a stride that a foot is down for. Default 0.5.'),
});

export type PoseData = z.infer<typeof poseSchema>;
export type KeyData = z.infer<typeof keySchema>;
export type AnimationData = z.infer<typeof animationSchema>;

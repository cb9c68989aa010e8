import { z } from 'zod';
import { named, real, text, whole, word, yesNo } from '../schema/fields.ts';
import { frameListSchema } from './frame-list-schema.ts';

const amount = real(-1000, 1000);
const degrees = real(-3600, 3600);
const limb = z.array(amount).min(2).max(3);
const fold = real(-1, 1);

export const poseSchema = z.strictObject({
  pose: text.optional().describe('The named pose to start from.'),
  hips: z
    .tuple([amount, amount])
    .optional()
    .describe("The hips' position, forward and up, in percent of leg length. [0, 100] is upright."),
  lean: degrees.optional().describe('Degrees the body leans forward.'),
  bend: degrees.optional().describe('Degrees the chest bends forward, on top of `lean`.'),
  head: degrees.optional().describe('Degrees the face looks down from level.'),
  twist: real(-0.5, 1.5)
    .optional()
    .describe('How the torso is turned: 0 leads with the far shoulder, 1 with the near one.'),
  near_hand: limb
    .optional()
    .describe(
      "The hand's position, forward and up from the shoulder, in percent of arm length. A third number turns the wrist, in degrees.",
    ),
  far_hand: limb.optional().describe('As `near_hand`.'),
  near_foot: limb
    .optional()
    .describe(
      "The foot's position, forward and up from the floor, in percent of leg length. A third number points the toes down, in degrees.",
    ),
  far_foot: limb.optional().describe('As `near_foot`.'),
  near_elbow: fold
    .optional()
    .describe(
      'Which way the joint bends: 1 as usual, -1 the other way, 0 towards the viewer. Moving the hand resets it to 1.',
    ),
  far_elbow: fold.optional().describe('As `near_elbow`.'),
  near_knee: fold.optional().describe('As `near_elbow`.'),
  far_knee: fold.optional().describe('As `near_elbow`.'),
  spin: degrees.optional().describe('Degrees the whole pose tips backwards about the hips.'),
  turn: degrees.optional().describe('Degrees the body turns about its vertical axis. 180 faces away.'),
  squash: real(0.2, 3).optional().describe('Multiplies the height. The body gets wider as it gets shorter.'),
  face: text.optional().describe('The variant of the part `face`.'),
  hands: text.optional().describe('The variant of the part `hand`, on both sides.'),
  show: named(text).optional().describe('Which variant to show, by part name.'),
  bones: named(z.array(degrees).min(1).max(4))
    .optional()
    .describe('Poses extra bones, by name: degrees to add, then x, y and scale.'),
  frame: text.optional().describe('A frame of the sprite sheet: its name, or its number from 0.'),
});

export const EASES = ['smooth', 'in', 'out', 'linear', 'hold'] as const;

const keySchema = poseSchema.extend({
  at: text.describe(
    'When the pose is reached: a fraction of the animation, such as 0.5, or of one part of the move, such as `startup 0.6`.',
  ),
  ease: word(EASES).optional().describe('The easing into this pose. Default `smooth`, or `in` on a hit.'),
  strike: text.optional().describe("Replaces the animation's `strike` from this key on."),
  grip: word(['both', 'near', 'far', 'none']).optional().describe('The hands that hold the victim, from this key on.'),
});

export const sparkFields = {
  spark: text.optional().describe("The particle shown where its blows hit, or `none`. Default: the game's sparks."),
  block_spark: text.optional().describe('As `spark`, for a blow that is blocked.'),
};

export const animationSchema = z.strictObject({
  like: text.optional().describe('Another animation, whose settings and keys this one inherits.'),
  keys: z.array(keySchema).max(200).optional().describe('The keyframes, in order. Each gives only what changes.'),
  throw: z.array(keySchema).max(200).optional().describe('The keyframes played after a throw connects.'),
  frames: frameListSchema
    .optional()
    .describe(
      'Frames of the sprite sheet that play tick for tick, such as `[kick_1 4, kick_2 3]`, in place of `keys`.',
    ),
  throw_frames: frameListSchema.optional().describe('The frames played after a throw connects.'),
  victim_frames: frameListSchema
    .optional()
    .describe("Frames of the victim's own sheet, which it shows in the throw if it has them all."),
  stretch: yesNo.optional().describe('Fits `frames` to the length of the move or the state that plays them.'),
  behind: yesNo.optional().describe('As a particle, it is drawn behind the fighters.'),
  follow: yesNo.optional().describe('As a particle, it moves with whoever played it.'),
  ...sparkFields,
  strike: text.optional().describe('The bone that is aimed at the hitbox automatically, or `none`.'),
  extend: yesNo
    .optional()
    .describe("Whether that bone reaches for the hitbox's far edge, instead of just entering it. Default true."),
  smear: yesNo.optional().describe('Whether the strike leaves a motion trail. Default true.'),
  ticks: whole(1, 3600).optional().describe('Its length in a state with no fixed length, such as `idle`. Default 60.'),
  loop: real(0, 0.99)
    .optional()
    .describe('Makes it loop, restarting from this fraction of its length. 0 repeats all of it.'),
  stride: real(10, 1000)
    .optional()
    .describe(
      'Makes it a walk cycle that covers this distance, in percent of leg length. The feet step automatically.',
    ),
  lift: real(0, 100).optional().describe('How high a stepping foot rises, in percent of the leg. Default 10.'),
  contact: real(0.1, 0.9)
    .optional()
    .describe('The fraction of a stride that each foot spends on the floor. Default 0.5.'),
});

export type PoseData = z.infer<typeof poseSchema>;
export type KeyData = z.infer<typeof keySchema>;
export type AnimationData = z.infer<typeof animationSchema>;

import { z } from 'zod';
import { centimetres, oneOrMore, ticks, whole, yesNo } from './fields.ts';
import { boxSchema } from './geometry.ts';
import { pushboxFields } from './move.ts';

const size = centimetres(1, 1000);
const pace = centimetres(0, 1000);

export const sizeSchema = z.strictObject({
  width: size.describe('The width of the hurtbox and the pushbox.'),
  height: size.describe('The height when standing.'),
  crouch_height: size.describe('The height when crouching.'),
});

const boxes = oneOrMore(boxSchema).optional();

export const bodySchema = sizeSchema.partial().extend({
  hurtbox: z
    .strictObject({
      stand: boxes.describe('Standing.'),
      crouch: boxes.describe('Crouching.'),
      air: boxes.describe('In the air.'),
      down: boxes.describe('Lying down.'),
    })
    .optional()
    .describe('Exact hurtboxes, in place of the ones made from the size.'),
  pushbox: z.strictObject(pushboxFields).optional().describe('The box that stops the fighters from overlapping.'),
});

const dash = z.strictObject({
  distance: centimetres(0).optional().describe('How far it goes.'),
  ticks: ticks.optional().describe('How long it takes; 0 takes the dash away.'),
  throw_invincible: ticks.optional().describe('For this many ticks from its start, throws miss.'),
});

export const fullMovementSchema = z.strictObject({
  walk: pace.describe('Speed forwards.'),
  walk_back: pace.describe('Speed backwards.'),
  run: pace.describe('The running speed. If it is above 0, a double tap forward runs instead of dashing.'),
  dash: dash.describe('The forward dash, done with a double tap forward.'),
  backdash: dash.describe('The backdash, done with a double tap back.'),
  air_dash: dash.describe('The air dash, done with a double tap forward or back in the air.'),
  air_dashes: whole(0, 100).describe('Air dashes in each jump.'),
  pre_jump: ticks.describe('Ticks on the ground before a jump.'),
  jump_speed: centimetres(0.01, 1000).describe('Upward speed as a jump begins.'),
  jump_forward: pace.describe('Sideways speed of a forward jump.'),
  jump_back: pace.describe('Sideways speed of a backward jump.'),
  air_jumps: whole(0, 100).describe('Extra jumps in the air.'),
  landing: ticks.describe('Landing recovery after a jump: ticks in which the fighter can only block.'),
  gravity: centimetres(0.01, 100).describe('Downward speed gained each tick.'),
  terminal_velocity: centimetres(0.01, 1000).describe('The fastest it falls.'),
  ground_friction: pace.describe('Speed lost each tick on the ground.'),
  air_friction: pace.describe('Sideways speed lost each tick in the air.'),
  air_block: yesNo.describe('Whether it can block in the air.'),
});

export const movementSchema = fullMovementSchema.partial();

export type BodyData = z.infer<typeof bodySchema>;
export type MovementData = z.infer<typeof movementSchema>;

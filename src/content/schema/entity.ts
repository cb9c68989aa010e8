import { z } from 'zod';
import { LIMITS } from '../../core/state/limits.ts';
import { entityLookSchema } from '../look/entity-look.ts';
import { scriptSchema } from '../script/schema.ts';
import { attackFields } from './attack.ts';
import { centimetres, frame, named, oneOrMore, permille, real, text, ticks, whole, yesNo } from './fields.ts';
import { boxSchema, offsetFields, speed, vectorSchema } from './geometry.ts';

const shooterSchema = z.strictObject({
  projectile: text.optional().describe('The entity it fires.'),
  attack_speed: real(0.01, 60).optional().describe('Shots a second. Default 1.'),
  hit_and_run: yesNo.optional().describe('It fires while its owner moves. Otherwise moving interrupts the shot.'),
  aggressive: yesNo.optional().describe('Whether it starts out firing. Default true.'),
  ...offsetFields,
});

export const entitySchema = z.strictObject({
  like: text.optional().describe('Another entity, whose keys it starts from and whose `limit` it shares.'),
  look: entityLookSchema.optional().describe('How it is drawn.'),
  hitbox: oneOrMore(boxSchema).optional().describe('Around its centre.'),
  speed: z.union([speed, vectorSchema]).optional().describe('Forwards, or `{ x, y }`. Default 0.'),
  gravity: centimetres(-100, 100).optional().describe('Default 0.'),
  lifetime: frame.optional().describe('Ticks. Default 240.'),
  limit: whole(1, LIMITS.entities).optional().describe('How many may be out at once. Default: no limit of its own.'),
  hits: whole(1, 1000).optional().describe('How many times it hits, or cancels another projectile. Default 1.'),
  hit_interval: frame.optional().describe('Ticks between its hits. Default 4.'),
  pierce: yesNo
    .optional()
    .describe('It flies on between its hits, instead of staying with its victim. Default: only a boomerang does.'),
  aim: yesNo.optional().describe('It sets off towards the closest enemy.'),
  bounces: whole(0, 1000).optional().describe('Ricochets off walls and the floor. Default 0.'),
  bounciness: permille.optional().describe('Permille of its speed that a ricochet keeps. Default 1000.'),
  remain_time: ticks.optional().describe('Ticks it then stays stuck, harmless, where it lands. Default 0.'),
  rests: yesNo.optional().describe('It stops at walls and the floor and goes on working. Default: true for a summon.'),
  follow: z.strictObject(offsetFields).optional().describe('It drifts to this place beside its owner.'),
  health: whole(1, 100_000).optional().describe('Makes it a summon, which can be destroyed.'),
  hurtbox: oneOrMore(boxSchema).optional().describe("A summon's. Default: 50 wide and 70 tall."),
  ends_on_owner_hit: yesNo.optional().describe('It vanishes when its owner is hit.'),
  shooter: shooterSchema.optional().describe('It fires by itself.'),
  variables: named(whole(-1_000_000_000, 1_000_000_000)).optional().describe('Numbers that each one keeps for itself.'),
  on_bounce: scriptSchema.optional().describe('Runs after each ricochet.'),
  on_stick: scriptSchema.optional().describe('Runs once it is stuck.'),
  on_vanish: scriptSchema.optional().describe('Runs as it leaves, for any reason.'),
  script: scriptSchema.optional().describe('Actions, started when it appears.'),
  ...attackFields,
});

export type EntityData = z.infer<typeof entitySchema>;

import { z } from 'zod';
import { LIMITS } from '../../core/state/limits.ts';
import { entityLookSchema } from '../look/entity-look.ts';
import { lookFields } from '../look/schema.ts';
import { scriptSchema } from '../script/schema.ts';
import { attackFields } from './attack.ts';
import { centimetres, frame, named, oneOrMore, permille, real, text, ticks, whole, word, yesNo } from './fields.ts';
import { boxSchema, offsetFields, speed, vectorSchema } from './geometry.ts';
import { partnerMoveSchema } from './move.ts';
import { sizeSchema } from './physique.ts';

const shooterSchema = z.strictObject({
  projectile: text.optional().describe('The entity it fires.'),
  attack_speed: real(0.01, 60).optional().describe('Shots a second. Default 1.'),
  hit_and_run: yesNo
    .optional()
    .describe('Whether it keeps firing while its owner moves. Otherwise moving interrupts the shot.'),
  aggressive: yesNo.optional().describe('Whether it starts out firing. Default true.'),
  ...offsetFields,
});

export const entitySchema = z.strictObject({
  like: text.optional().describe('Another entity, whose keys this one inherits and whose `limit` it shares.'),
  look: entityLookSchema.optional().describe('How it is drawn.'),
  animations: lookFields.animations.describe("A partner's own animations, by name."),
  hitbox: oneOrMore(boxSchema).optional().describe('Its hitboxes, measured from its centre.'),
  speed: z
    .union([speed, vectorSchema])
    .optional()
    .describe('Its starting speed: a number for forwards, or `{ x, y }`. Default 0.'),
  gravity: centimetres(-100, 100)
    .optional()
    .describe("Downward speed gained each tick. Default 0, or a fighter's for a partner."),
  lifetime: frame.optional().describe('Ticks before it vanishes. Default 240, or no limit for a partner.'),
  limit: whole(1, LIMITS.entities)
    .optional()
    .describe('How many of it can exist at once. Default: no limit of its own.'),
  hits: whole(1, 1000).optional().describe('How many times it hits, or cancels another projectile. Default 1.'),
  hit_interval: frame.optional().describe('Ticks between its hits. Default 4.'),
  pierce: yesNo
    .optional()
    .describe(
      'Whether it flies on between its hits, instead of staying with its victim. Default: true for a summon, a follower or a boomerang.',
    ),
  aim: yesNo.optional().describe('It sets off towards the closest enemy.'),
  bounces: whole(0, 1000).optional().describe('How many times it ricochets off walls and the floor. Default 0.'),
  bounciness: permille.optional().describe('Permille of its speed that a ricochet keeps. Default 1000.'),
  remain_time: ticks
    .optional()
    .describe(
      'With no bounces left, it sticks harmlessly in the wall or floor that it hits for this many ticks. Default 0.',
    ),
  rests: yesNo
    .optional()
    .describe(
      'Whether it stops at a wall or the floor and stays active, instead of vanishing. Default: true for a summon or a partner.',
    ),
  walls: word(['arena', 'screen'])
    .optional()
    .describe("With `screen`, it ricochets, sticks or rests at the screen's edges. Default `arena`."),
  reflectable: yesNo
    .optional()
    .describe('With `false`, no `reflect` sends it back. A summon, a partner or a follower is never sent back.'),
  body: sizeSchema
    .omit({ crouch_height: true })
    .partial()
    .optional()
    .describe("Makes it a partner of this size. Default for one with `moves`: a fighter's."),
  moves: named(partnerMoveSchema)
    .optional()
    .describe('Makes it a partner, with these moves. Ids are shared with the fighter.'),
  follow: z
    .strictObject({
      ...offsetFields,
      speed: centimetres(0.01, 1000).optional().describe('The fastest that it goes. Default: no limit.'),
    })
    .optional()
    .describe('Makes it follow its owner, at this offset.'),
  health: whole(1, 100_000).optional().describe('Makes it a summon, which can be destroyed.'),
  hurtbox: oneOrMore(boxSchema)
    .optional()
    .describe('Where a summon can be hit. Default: its `body`, or 50 wide and 70 tall.'),
  ends_on_owner_hit: yesNo.optional().describe('It vanishes when its owner is hit.'),
  shooter: shooterSchema.optional().describe('Makes it fire projectiles automatically, like a turret.'),
  variables: named(whole(-1_000_000_000, 1_000_000_000))
    .optional()
    .describe('Variables of which each such entity has its own copy, with their starting values.'),
  on_bounce: scriptSchema.optional().describe('Runs after each ricochet.'),
  on_stick: scriptSchema.optional().describe('Runs once it is stuck.'),
  on_vanish: scriptSchema.optional().describe('Runs when it vanishes, for any reason.'),
  script: scriptSchema.optional().describe('A script that starts when it appears.'),
  ...attackFields,
});

export type EntityData = z.infer<typeof entitySchema>;

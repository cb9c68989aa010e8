import { z } from 'zod';
import { DAMAGE_TYPES, HEIGHT_NAMES, WEIGHT_NAMES } from '../../core/definitions/attack.ts';
import { effectsSchema } from '../effect/schema.ts';
import { actions } from '../script/arguments.ts';
import {
  centimetres,
  frame,
  named,
  oneOrMore,
  permille,
  points,
  real,
  text,
  ticks,
  whole,
  word,
  yesNo,
} from './fields.ts';
import { vectorSchema } from './geometry.ts';

const advantage = whole(-1000, 1000).optional();
const scaling = z
  .strictObject({
    first: permille.optional().describe('Multiplies the scale when this attack begins the combo.'),
    next: permille.optional().describe('Multiplies the scale when it comes later.'),
  })
  .optional();

export const meterFields = {
  hit: points.optional().describe('Gained on hit.'),
  block: points.optional().describe('Gained when blocked or absorbed. Default: half of `hit`.'),
};

/** The keys that an override can replace. */
export const numberFields = {
  damage: points.optional().describe('Damage on hit. Default by weight, or 120 for a throw.'),
  damage_bonus: whole(-1000, 10_000).optional().describe('Permille added to the damage; for overrides.'),
  min_damage: points.optional().describe('The least it deals however prorated. Default 1.'),
  chip: points.optional().describe('Damage when blocked. Default 0.'),
  guard_damage: points.optional().describe('Taken off the guard gauge when blocked. Default by weight.'),
  posture_damage: points.optional().describe('Another name for `guard_damage`.'),
  hitstun: ticks.optional().describe('Ticks of stun on hit, the tick of contact included. Default by weight.'),
  blockstun: ticks.optional().describe('Ticks of stun when blocked. Default by weight.'),
  advantage: z
    .strictObject({
      hit: advantage.describe('In place of `hitstun`.'),
      block: advantage.describe('In place of `blockstun`.'),
    })
    .optional()
    .describe('The stuns, given as frame advantage.'),
  extra_hitstun: whole(-1000, 1000).optional().describe('Ticks added to the hitstun; for overrides.'),
  min_hitstun: ticks.optional().describe('The least hitstun however prorated. Default 1.'),
  hitstop: ticks.optional().describe('Ticks both stand still after contact. Default by weight.'),
  blockstop: ticks.optional().describe('The same when blocked. Default: `hitstop`.'),
  pushback: z
    .strictObject({
      hit: centimetres().optional().describe('On hit; negative pulls.'),
      block: centimetres().optional().describe('When blocked.'),
    })
    .optional()
    .describe('How far a grounded defender slides. Default by weight.'),
  proration: z
    .strictObject({ damage: scaling.describe('The damage scale.'), hitstun: scaling.describe('The hitstun scale.') })
    .optional()
    .describe('How it scales the rest of the combo. Default by weight.'),
  ignore_scale: oneOrMore(word(['damage', 'hitstun']))
    .optional()
    .describe('The combo scales that do not apply to it.'),
  momentum: z
    .strictObject({
      hit: vectorSchema.optional().describe('For a grounded victim; upwards starts a juggle.'),
      air_hit: vectorSchema.optional().describe('For an airborne victim.'),
      block: vectorSchema.optional().describe('For a grounded blocker.'),
      air_block: vectorSchema.optional().describe('For an airborne blocker.'),
      inherit: z
        .strictObject({ x: permille.optional().describe('Sideways.'), y: permille.optional().describe('Vertical.') })
        .optional()
        .describe("Permille of the attacker's own momentum that is added."),
    })
    .optional()
    .describe('The speed given to the defender, away from the attacker.'),
  launch: vectorSchema.optional().describe('Sends any victim flying at this speed; landing in hitstun knocks down.'),
  float: centimetres(0.01, 100).optional().describe("The victim's gravity until the next hit."),
  knockdown: z
    .union([
      yesNo,
      z.strictObject({
        rise_from: frame.optional().describe('The first tick on the floor on which a button rises. Default 13.'),
        rise_by: frame.optional().describe('The tick on which the victim rises anyway. Default 43.'),
      }),
    ])
    .optional()
    .describe('The victim cannot recover before it hits the floor.'),
  ground_bounce: z
    .union([yesNo, centimetres(0, 1000)])
    .optional()
    .describe('A victim in the air bounces off the floor, at this speed; once a combo.'),
  wall_bounce: z
    .union([yesNo, vectorSchema])
    .optional()
    .describe('A victim in the air bounces off a wall, at this speed; once a combo.'),
  juggle: z
    .strictObject({
      cost: whole(0, 1000)
        .optional()
        .describe('Added to the juggle count when it continues a combo in the air. Default 1.'),
      limit: whole(0, 1000).optional().describe('It misses once the count has reached this. Default 4.'),
    })
    .optional()
    .describe('Keeps air combos finite.'),
  victim_state: text.optional().describe('One of `states`, which the victim is sent into in place of hitstun.'),
  meter: z.strictObject(meterFields).optional().describe('Meter gained. Default by weight.'),
};

const numbersSchema = z.strictObject(numberFields);
export type NumbersData = z.infer<typeof numbersSchema>;

export const attackFields = {
  weight: word(WEIGHT_NAMES).optional().describe('Decides contests and gives the default numbers. Default `light`.'),
  height: word(HEIGHT_NAMES).optional().describe('How it must be blocked. Default `mid`.'),
  damage_type: word(DAMAGE_TYPES).optional().describe('For resistances. Default `kinetic`.'),
  ...numberFields,
  unblockable: oneOrMore(word(['ground', 'air']))
    .optional()
    .describe('Where it cannot be blocked.'),
  miss_if_blocked: yesNo.optional().describe('It passes through a blocking fighter.'),
  must_block: oneOrMore(text).optional().describe('Block kinds, one of which the defender must have in `blocks`.'),
  hits_downed: yesNo.optional().describe('It can hit a fighter who is lying down.'),
  breaks_armor: yesNo.optional().describe('Armor does not absorb it.'),
  flags: oneOrMore(text).optional().describe("Your own marks, which the victim's scripts read as `taken.flags.NAME`."),
  params: named(whole(-1_000_000, 1_000_000)).optional().describe('Your own numbers, read as `taken.params.NAME`.'),
  overrides: named(numbersSchema)
    .optional()
    .describe('Other numbers for a situation, such as `counter` or `punish+airborne`.'),
  knockback: z
    .union([
      centimetres(-100, 100),
      z.strictObject({
        power: centimetres(-100, 100).describe('Centimetres, multiplied by each ratio in turn.'),
        ratios: z.array(real(0, 100)).max(120).optional().describe('One for each tick. Default `[9, 8, 6.5, 4.5, 2]`.'),
        damage: points.optional().describe('What the flying body deals to the first of its own side that it hits.'),
      }),
    ])
    .optional()
    .describe('Moves the victim along a curve, away from the source, in place of pushback.'),
  effects: effectsSchema.optional().describe('Effects that fire when it hits.'),
  on_hit: actions.optional().describe('A script that runs when it hits.'),
  on_block: actions.optional().describe('A script that runs when it is blocked.'),
};

export type AttackData = z.infer<z.ZodObject<typeof attackFields>>;

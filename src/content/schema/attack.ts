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

/** It must name something: `10-20` and `2,3`, from a frame table, are not sums. */
const formula = z
  .string()
  .max(1000)
  .regex(/[A-Za-z]/, 'must be a whole number or an expression')
  .meta({ kind: 'expression' });

/** A number, or an expression that is worked out on contact. */
function orFormula(number: z.ZodType<number>): z.ZodOptional<z.ZodType<number | string>> {
  return z.union([number, formula]).optional();
}

export const damageNumber = z.union([points, formula]);

const advantage = whole(-1000, 1000).optional();
const scaling = z
  .strictObject({
    first: permille
      .optional()
      .describe("Multiplies the combo's scaling, in permille, when this attack starts the combo."),
    next: permille.optional().describe('The same, when this attack comes later in the combo.'),
  })
  .optional();

export const meterFields = {
  hit: points.optional().describe('Gained on hit.'),
  block: points.optional().describe('Gained when blocked or absorbed. Default: half of `hit`.'),
};

/** The keys that an override can replace. */
export const numberFields = {
  damage: damageNumber.optional().describe('Damage on hit. Default by weight, or 120 for a throw.'),
  damage_bonus: orFormula(whole(-1000, 10_000)).describe(
    'Extra damage in permille, so 200 adds 20%. Meant for `overrides`.',
  ),
  min_damage: orFormula(points).describe('Combo scaling never takes the damage below this. Default 1.'),
  chip: orFormula(points).describe('Damage when blocked. Default 0.'),
  guard_damage: orFormula(points).describe('Taken off the guard gauge when blocked. Default by weight.'),
  posture_damage: orFormula(points).describe('Another name for `guard_damage`.'),
  hitstun: orFormula(ticks).describe('Ticks of stun on hit, the tick of contact included. Default by weight.'),
  blockstun: orFormula(ticks).describe('Ticks of stun when blocked. Default by weight.'),
  advantage: z
    .strictObject({
      hit: advantage.describe('Frame advantage on hit, in place of `hitstun`.'),
      block: advantage.describe('Frame advantage on block, in place of `blockstun`.'),
    })
    .optional()
    .describe('Frame advantage, from which the game works out hitstun and blockstun.'),
  extra_hitstun: orFormula(whole(-1000, 1000)).describe('Ticks added to the hitstun. Meant for `overrides`.'),
  extra_blockstun: orFormula(whole(-1000, 1000)).describe('Ticks added to the blockstun. Meant for `overrides`.'),
  min_hitstun: ticks.optional().describe('Combo scaling never takes the hitstun below this. Default 1.'),
  hitstop: orFormula(ticks).describe('Ticks for which the attacker and the defender freeze on hit. Default by weight.'),
  blockstop: orFormula(ticks).describe('The hitstop when it is blocked. Default: `hitstop`.'),
  attacker_hitstop: orFormula(ticks).describe("The attacker's own hitstop on hit. Default: `hitstop`."),
  attacker_blockstop: orFormula(ticks).describe(
    "The attacker's own hitstop when it is blocked. Default: `attacker_hitstop`, or else `blockstop`.",
  ),
  recoverable: whole(0, 1000)
    .optional()
    .describe("Permille of its damage that is left as grey health. Default: what the victim's `grey_health` gives."),
  pushback: z
    .strictObject({
      hit: centimetres().optional().describe('On hit; negative pulls.'),
      block: centimetres().optional().describe('When blocked.'),
    })
    .optional()
    .describe('How far a grounded defender slides. Default by weight.'),
  proration: z
    .strictObject({
      damage: scaling.describe('How it scales the damage of later hits.'),
      hitstun: scaling.describe('How it scales the hitstun of later hits.'),
    })
    .optional()
    .describe('How it scales the rest of the combo. Default by weight.'),
  ignore_scale: oneOrMore(word(['damage', 'hitstun']))
    .optional()
    .describe('The kinds of combo scaling that do not apply to this attack.'),
  momentum: z
    .strictObject({
      hit: vectorSchema.optional().describe('For a grounded victim. An upward speed starts a juggle.'),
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
  launch: vectorSchema
    .optional()
    .describe(
      'Launches the victim at this speed, from the ground or the air. A victim who lands still in hitstun is knocked down.',
    ),
  float: centimetres(0.01, 100)
    .optional()
    .describe('Replaces the gravity on an airborne victim until the next hit. Lower values fall more slowly.'),
  knockdown: z
    .union([
      yesNo,
      z.strictObject({
        rise_from: frame
          .optional()
          .describe('From this tick of lying down, the victim can press a button to get up early. Default 13.'),
        rise_by: frame.optional().describe('On this tick of lying down, the victim gets up automatically. Default 43.'),
      }),
    ])
    .optional()
    .describe('Knocks the victim down, with no recovery in the air.'),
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
      limit: whole(0, 1000)
        .optional()
        .describe("The attack misses once the combo's juggle count has reached this. Default 4."),
    })
    .optional()
    .describe('Keeps air combos finite.'),
  victim_state: text.optional().describe('One of `states`, which the victim is sent into in place of hitstun.'),
  meter: z.strictObject(meterFields).optional().describe('Meter gained. Default by weight.'),
};

const numbersSchema = z.strictObject(numberFields);
export type NumbersData = z.infer<typeof numbersSchema>;

export const attackFields = {
  weight: word(WEIGHT_NAMES)
    .optional()
    .describe(
      "The attack's strength, which sets its default numbers. When two strikes meet, the heavier wins. Default `light`.",
    ),
  height: word(HEIGHT_NAMES).optional().describe('How it must be blocked. Default `mid`.'),
  damage_type: word(DAMAGE_TYPES)
    .optional()
    .describe('The type of damage, which resistances check. Default `kinetic`.'),
  ...numberFields,
  unblockable: oneOrMore(word(['ground', 'air']))
    .optional()
    .describe('Makes it unblockable on the ground, in the air, or both.'),
  miss_if_blocked: yesNo.optional().describe('It passes through a blocking fighter.'),
  must_block: oneOrMore(text)
    .optional()
    .describe('Only a defender who has one of these kinds of block, from its `blocks`, can block it.'),
  hits_downed: yesNo.optional().describe('It can hit a fighter who is lying down.'),
  parryable: yesNo.optional().describe('With `false`, no `parry` catches it.'),
  breaks_armor: yesNo.optional().describe('Armor does not absorb it.'),
  flags: oneOrMore(text)
    .optional()
    .describe("Labels of your own for this attack. The victim's scripts test them as `taken.flags.NAME`."),
  params: named(whole(-1_000_000, 1_000_000))
    .optional()
    .describe("Numbers of your own for this attack. The victim's scripts read them as `taken.params.NAME`."),
  overrides: named(numbersSchema)
    .optional()
    .describe('Different numbers for a situation, such as `counter` or `punish+airborne`.'),
  knockback: z
    .union([
      centimetres(-100, 100),
      z.strictObject({
        power: centimetres(-100, 100).describe(
          "On each tick the victim moves this many centimetres, times that tick's ratio.",
        ),
        ratios: z
          .array(real(0, 100))
          .max(120)
          .optional()
          .describe('The multiplier of `power` on each tick of the knockback. Default `[9, 8, 6.5, 4.5, 2]`.'),
        damage: points
          .optional()
          .describe("Damage to the first of the victim's allies, such as a summon, that the victim is knocked into."),
      }),
    ])
    .optional()
    .describe('Shoves the victim away over several ticks, in place of `pushback`. A number gives the `power`.'),
  effects: effectsSchema.optional().describe('Effects that fire when it hits.'),
  on_hit: actions.optional().describe('A script that runs when it hits.'),
  on_block: actions.optional().describe('A script that runs when it is blocked.'),
};

export type AttackData = z.infer<z.ZodObject<typeof attackFields>>;

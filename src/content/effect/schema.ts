import { z } from 'zod';
import { DAMAGE_TYPES } from '../../core/definitions/attack.ts';
import { LOCKS, STAT_NAMES, TRIGGERS } from '../../core/definitions/effect.ts';
import { color, frame, oneOrMore, text, whole, word, yesNo } from '../schema/fields.ts';
import { actions, expression } from '../script/arguments.ts';
import { areaSchema, rangeSchema } from './areas.ts';
import { durationSchema } from './duration.ts';
import { isSentence, SENTENCE_PATTERN } from './sentences.ts';

function keysOf<T extends string>(table: Readonly<Record<T, number>>): [T, ...T[]] {
  return Object.keys(table) as [T, ...T[]];
}

export const triggerSchema = z.union([
  oneOrMore(word(keysOf(TRIGGERS))),
  z
    .string()
    .max(20_000)
    .refine(isSentence, 'is not an event: name one, such as was_hit')
    .meta({ pattern: SENTENCE_PATTERN }),
]);
export const frequencySchema = word(['unlimited', '1/turn', '1/round', '1/scene', '1/encounter', '1/mission']);

export const formFields = {
  form: oneOrMore(text).optional().describe('The forms in which it is available. Default: all.'),
  pilot: yesNo.optional().describe('Short for `form: pilot`.'),
  mech: yesNo.optional().describe('Short for `form: mech`.'),
};

export const statsSchema = z.strictObject(
  Object.fromEntries(STAT_NAMES.map((name) => [name, whole(-100_000, 100_000).optional()])),
);

const saveStat = word(['hull', 'agi', 'sys', 'eng']);
const duration = durationSchema.optional().describe("How long it lasts. Default: the effect's `duration`.");
const aoe = areaSchema
  .optional()
  .describe(
    "Makes it hit every enemy in an area: `true` for the effect's `range`, a radius, or a shape such as `burst 2`.",
  );

function target(usual: string): z.ZodOptional<z.ZodType<'self' | 'ally' | 'enemy' | 'target'>> {
  return word(['self', 'ally', 'enemy', 'target']).optional().describe(`\`self\` or \`enemy\`. Default \`${usual}\`.`);
}

const damageFields = {
  val: expression.describe('The amount: a number, dice such as `2d6`, or an expression.'),
  type: word(DAMAGE_TYPES).optional().describe('The damage type. Default `kinetic`.'),
};

export const damageSchema = z.strictObject({
  ...damageFields,
  aoe,
  save: saveStat.optional().describe('The stat that the enemy rolls a save with. Success halves the damage.'),
  target: target('enemy'),
});

export const statusSchema = z.strictObject({
  name: text.optional().describe('The name shown on the HUD. Default: made from the id.'),
  detail: text.optional().describe('What it does, for the move list.'),
  color: color.optional().describe('The colour of its label on the HUD.'),
  duration: durationSchema
    .optional()
    .describe('How long it lasts, unless whatever applies it gives a duration. Default: the match.'),
  stacks: whole(1, 1000).optional().describe('How many times it can stack. Default 1.'),
  stats: statsSchema.optional().describe("Amounts added to the fighter's stats, once for each stack."),
  damage: z
    .strictObject({
      ...damageFields,
      every: frame.optional().describe('The damage is dealt once in this many ticks. Default 60.'),
      lethal: yesNo.optional().describe('Whether it can knock out. Default true.'),
    })
    .optional()
    .describe('Damage over time, for each stack.'),
  locks: oneOrMore(word(keysOf(LOCKS)))
    .optional()
    .describe('What a fighter with this status cannot do.'),
});

const resistSchema = z.strictObject({
  resistance: text.optional().describe('Halves the damage taken from one damage type, from `aoe` or from `all`.'),
  vulnerability: text.optional().describe('Doubles the damage taken from one damage type, from `aoe` or from `all`.'),
  immunity: text.optional().describe("Prevents damage in the same way or, given a status's id, prevents that status."),
  duration,
  target: target('self'),
});

const markers = oneOrMore(
  z.union([
    text,
    z.strictObject({
      attribute: text.describe("The marker's name."),
      detail: text.optional().describe('What it means, for the move list.'),
      duration,
      target: target('enemy'),
    }),
  ]),
);

export const effectSchema = z.strictObject({
  name: text
    .optional()
    .describe('Shown in the move list, and when it fires, unless it always does so as a round or a form starts.'),
  detail: text.optional().describe('What it does. Only `<b>`, `<i>` and `<br>` are markup.'),
  trigger: triggerSchema
    .optional()
    .describe(
      'The event that fires it. Default: `round_start` on a character, `form_start` on a form, `hit` on an attack, or `active` on a move that cannot hit.',
    ),
  condition: expression.optional().describe('It fires only if this is true.'),
  frequency: frequencySchema.optional().describe('How often it can fire. Default `unlimited`.'),
  duration: durationSchema
    .optional()
    .describe('How long its statuses, markers and other additions last. Default: the match.'),
  damage: z
    .union([expression, oneOrMore(damageSchema)])
    .optional()
    .describe('Damage dealt when it fires, separate from any hit.'),
  bonus_damage: z
    .union([
      expression,
      z.strictObject({
        ...damageFields,
        type: damageFields.type.describe('The damage type. Default: that of the hit.'),
      }),
    ])
    .optional()
    .describe(
      'Extra damage for the hit that fires the effect. With a `duration`, or a trigger other than `hit`, every hit gets it while the effect lasts.',
    ),
  range: rangeSchema.optional().describe('It does nothing to an enemy further away than this.'),
  add_status: oneOrMore(
    z.union([
      text,
      z.strictObject({
        id: text.describe('One of `statuses`, or `cover`.'),
        val: text.optional().describe('For cover: `soft` (the default), `hard` or `none`.'),
        stacks: expression.optional().describe('How many stacks to add. Default 1.'),
        duration,
        save: saveStat.optional().describe('The stat that the enemy rolls a save with. Success avoids the status.'),
        aoe,
        target: target('enemy'),
      }),
    ]),
  )
    .optional()
    .describe('Statuses to apply.'),
  add_resist: oneOrMore(resistSchema)
    .optional()
    .describe('Changes to the damage taken. Each has exactly one of `resistance`, `vulnerability` and `immunity`.'),
  add_marker: markers.optional().describe('Markers: labels that the HUD shows and `self.marker.NAME` tests.'),
  remove_marker: oneOrMore(text).optional().describe('Markers to remove from both fighters.'),
  add_special: markers.optional().describe('Another name for `add_marker`.'),
  remove_special: oneOrMore(text).optional().describe('Another name for `remove_marker`.'),
  add_other: oneOrMore(
    z.strictObject({
      type: word(['overshield', 'hp', 'repair', 'cover']).describe('What to give.'),
      val: expression.describe('An amount; for cover `soft`, `hard` or `none`.'),
      duration: duration.describe("How long cover lasts. Default: the effect's `duration`."),
      aoe,
      target: target('self'),
    }),
  )
    .optional()
    .describe('Gives overshield (extra health), health, repair charges or cover.'),
  save: z
    .union([
      saveStat,
      z.strictObject({
        stat: saveStat.describe('The stat to roll with.'),
        aoe: aoe.describe('The area of effect for each part of this effect that has no `aoe` of its own.'),
      }),
    ])
    .optional()
    .describe('The enemy rolls a d20 plus this stat, and avoids the whole effect by reaching your `save_target`.'),
  attack: word(['melee', 'ranged', 'tech'])
    .optional()
    .describe('The effect works only if an attack roll of this kind succeeds. Ignored if there is a `save`.'),
  script: actions.optional().describe("A script that runs after the effect's other keys."),
  ...formFields,
});

export const effectsSchema = z.array(effectSchema);

export type EffectData = z.infer<typeof effectSchema>;
export type StatusData = z.infer<typeof statusSchema>;
export type ResistData = z.infer<typeof resistSchema>;
export type DamageData = z.infer<typeof damageSchema>;
export type FormChoice = z.infer<z.ZodObject<typeof formFields>>;

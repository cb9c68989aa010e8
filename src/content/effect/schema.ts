import { z } from 'zod';
import { DAMAGE_TYPES } from '../../core/definitions/attack.ts';
import { LOCKS, STAT_NAMES, TRIGGERS } from '../../core/definitions/effect.ts';
import { color, frame, oneOrMore, text, whole, word, yesNo } from '../schema/fields.ts';
import { actions, expression } from '../script/arguments.ts';
import { areaSchema, rangeSchema } from './areas.ts';
import { durationSchema } from './duration.ts';
import { isSentence } from './sentences.ts';

function keysOf<T extends string>(table: Readonly<Record<T, number>>): [T, ...T[]] {
  return Object.keys(table) as [T, ...T[]];
}

export const triggerSchema = z.union([
  oneOrMore(word(keysOf(TRIGGERS))),
  z.string().max(20_000).refine(isSentence, 'is not an event: name one, such as was_hit'),
]);
export const frequencySchema = word(['unlimited', '1/turn', '1/round', '1/scene', '1/encounter', '1/mission']);

export const formFields = {
  form: oneOrMore(text).optional().describe('The forms that have it. Default: all.'),
  pilot: yesNo.optional().describe('Short for `form: pilot`.'),
  mech: yesNo.optional().describe('Short for `form: mech`.'),
};

export const statsSchema = z.strictObject(
  Object.fromEntries(STAT_NAMES.map((name) => [name, whole(-100_000, 100_000).optional()])),
);

const saveStat = word(['hull', 'agi', 'sys', 'eng']);
const duration = durationSchema.optional().describe("Default: the effect's.");
const aoe = areaSchema
  .optional()
  .describe(
    "It reaches every enemy within the effect's `range`, this radius or an area such as `burst 2`, and counts as `aoe`.",
  );

function target(usual: string): z.ZodOptional<z.ZodType<'self' | 'ally' | 'enemy' | 'target'>> {
  return word(['self', 'ally', 'enemy', 'target']).optional().describe(`\`self\` or \`enemy\`. Default \`${usual}\`.`);
}

const damageFields = {
  val: expression.describe('A number, dice or an expression.'),
  type: word(DAMAGE_TYPES).optional().describe('Default `kinetic`.'),
};

export const damageSchema = z.strictObject({
  ...damageFields,
  aoe,
  save: saveStat.optional().describe('A successful save halves it.'),
  target: target('enemy'),
});

export const statusSchema = z.strictObject({
  name: text.optional().describe('On its HUD chip. Default: made from the id.'),
  detail: text.optional().describe('What it does, for the move list.'),
  color: color.optional().describe('Of its chip.'),
  duration: durationSchema.optional().describe('Used when whatever applies it gives none. Default: the match.'),
  stacks: whole(1, 1000).optional().describe('How many times it can stack. Default 1.'),
  stats: statsSchema.optional().describe('Added to the stats, for each stack.'),
  damage: z
    .strictObject({
      ...damageFields,
      every: frame.optional().describe('Ticks between wounds. Default 60.'),
      lethal: yesNo.optional().describe('Whether it can knock out. Default true.'),
    })
    .optional()
    .describe('Damage over time, for each stack.'),
  locks: oneOrMore(word(keysOf(LOCKS)))
    .optional()
    .describe('What its bearer cannot do.'),
});

const resistSchema = z.strictObject({
  resistance: text.optional().describe('Half damage from a damage type, `aoe` or `all`.'),
  vulnerability: text.optional().describe('Double damage.'),
  immunity: text.optional().describe('No damage; or the id of a status to keep off.'),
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
  name: text.optional().describe('Shown when it fires, and in the move list.'),
  detail: text.optional().describe('What it does. Only `<b>`, `<i>` and `<br>` are markup.'),
  trigger: triggerSchema.optional().describe('The event it waits for. The default depends on what it hangs on.'),
  condition: expression.optional().describe('Must hold for it to fire.'),
  frequency: frequencySchema.optional().describe('Default `unlimited`.'),
  duration: durationSchema.optional().describe('How long what it adds lasts. Default: the match.'),
  damage: z
    .union([expression, oneOrMore(damageSchema)])
    .optional()
    .describe('Damage that it deals itself.'),
  bonus_damage: z
    .union([
      expression,
      z.strictObject({ ...damageFields, type: damageFields.type.describe("Default: the hit's own.") }),
    ])
    .optional()
    .describe(
      'Added to the hit that triggers it; with any other trigger, or a `duration`, to every hit while it lasts.',
    ),
  range: rangeSchema.optional().describe('It does nothing to an enemy further away than this.'),
  add_status: oneOrMore(
    z.union([
      text,
      z.strictObject({
        id: text.describe('One of `statuses`, or `cover`.'),
        val: text.optional().describe('For cover: `soft` (the default), `hard` or `none`.'),
        stacks: expression.optional().describe('Default 1.'),
        duration,
        save: saveStat.optional().describe('A successful save keeps it off.'),
        aoe,
        target: target('enemy'),
      }),
    ]),
  )
    .optional()
    .describe('Statuses to apply.'),
  add_resist: oneOrMore(resistSchema)
    .optional()
    .describe('Each has exactly one of `resistance`, `vulnerability` and `immunity`.'),
  add_marker: markers.optional().describe('Markers: labels that the HUD shows and `self.marker.NAME` tests.'),
  remove_marker: oneOrMore(text).optional().describe('Markers to take off whoever has them.'),
  add_special: markers.optional().describe('Another name for `add_marker`.'),
  remove_special: oneOrMore(text).optional().describe('Another name for `remove_marker`.'),
  add_other: oneOrMore(
    z.strictObject({
      type: word(['overshield', 'hp', 'repair', 'cover']).describe('What to give.'),
      val: expression.describe('An amount; for cover `soft`, `hard` or `none`.'),
      duration: duration.describe("For cover. Default: the effect's."),
      aoe,
      target: target('self'),
    }),
  )
    .optional()
    .describe('Overshield, health, repair charges or cover.'),
  save: z
    .union([
      saveStat,
      z.strictObject({
        stat: saveStat.describe('The stat to roll with.'),
        aoe: aoe.describe('The `aoe` of every item that gives none.'),
      }),
    ])
    .optional()
    .describe('The enemy negates the whole effect with d20 + this stat against your `save_target`.'),
  attack: word(['melee', 'ranged', 'tech'])
    .optional()
    .describe('It needs a successful attack roll. `save` wins if both are given.'),
  script: actions.optional().describe('Actions to run after the rest.'),
  ...formFields,
});

export const effectsSchema = z.array(effectSchema);

export type EffectData = z.infer<typeof effectSchema>;
export type StatusData = z.infer<typeof statusSchema>;
export type ResistData = z.infer<typeof resistSchema>;
export type DamageData = z.infer<typeof damageSchema>;
export type FormChoice = z.infer<z.ZodObject<typeof formFields>>;

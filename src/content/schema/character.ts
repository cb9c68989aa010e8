import { z } from 'zod';
import { effectsSchema, statsSchema, statusSchema } from '../effect/schema.ts';
import { lookFields } from '../look/schema.ts';
import { expression } from '../script/arguments.ts';
import { scriptSchema } from '../script/schema.ts';
import { entitySchema } from './entity.ts';
import { format, named, oneOrMore, text, whole, yesNo } from './fields.ts';
import { gaugeSchema, greyHealthSchema } from './gauge.ts';
import { inputFlagSchema, moveSchema, stateSchema } from './move.ts';
import { bodySchema, movementSchema } from './physique.ts';

/** What each form has of its own. */
const formFields = {
  body: bodySchema.optional().describe("The fighter's size, hurtboxes and pushbox."),
  movement: movementSchema.optional().describe('Walking, jumping, dashing and falling.'),
  stats: statsSchema.optional().describe('Damage, speed and the numbers that dice rolls use.'),
  moves: named(moveSchema).optional().describe('The moves, by id.'),
  effects: effectsSchema
    .optional()
    .describe('Passive abilities. Each fires on an event, such as the start of a round or being hit.'),
  active_effects: effectsSchema.optional().describe("COMP/CON's name for `effects`."),
  ...lookFields,
};

export const formSchema = z.strictObject({
  name: text.optional().describe('The name shown to players.'),
  ...formFields,
});

/** One file of a character. Any of them may hold any key; `format` and `name` are checked once all are merged. */
export const characterSchema = z.strictObject({
  format: format.optional().describe('The version of the file format: 1.'),
  name: text.optional().describe('The name shown to players.'),
  title: text.optional().describe('A few words under the name.'),
  author: text.optional().describe('Who made it. It is shown to whoever it is shared with.'),
  bio: text.optional().describe('A sentence or two for character select.'),
  quotes: oneOrMore(text).optional().describe('What it says after a win; one is picked at random.'),
  ending: oneOrMore(text).optional().describe('Its arcade ending: a few short paragraphs.'),
  order: whole(0, 1000)
    .optional()
    .describe('Its position on character select. Characters without one come last, sorted by name.'),
  boss: yesNo.optional().describe('Whether it is the last opponent of the arcade ladder. Default false.'),
  stage: text.optional().describe('The id of its home stage, where it is met in arcade and survival.'),
  extend: text.optional().describe('The id or path of a character to start from.'),
  include: oneOrMore(text)
    .optional()
    .describe('More files to merge in, from this folder or below. Later files win, and this file wins over them all.'),
  remove: oneOrMore(text)
    .optional()
    .describe(
      "Moves of the extended character, or of the game's system, to leave out. Moves that are `like` them still work.",
    ),
  health: whole(1, 100_000).optional().describe('Health at the start of a round. Default 1000.'),
  guard: whole(1, 100_000).optional().describe('The size of the guard gauge. Default 1000.'),
  repairs: whole(0, 99)
    .optional()
    .describe(
      'How many repair charges it starts the match with, which is also the most it can hold. Moves can spend them.',
    ),
  gauges: named(gaugeSchema).optional().describe('Gauges of its own, by id.'),
  grey_health: greyHealthSchema.optional().describe('Which damage can come back, and how fast.'),
  ...formFields,
  forms: named(formSchema)
    .optional()
    .describe('Bodies or stances that it can switch between. Each round starts in the first.'),
  statuses: named(statusSchema).optional().describe('Statuses that its effects and scripts apply, by id.'),
  groups: named(moveSchema.omit({ like: true, input: true, id: true }))
    .optional()
    .describe('Defaults for the moves in each group.'),
  states: named(stateSchema).optional().describe('Your own states, for `transition` and `victim_state`.'),
  entities: named(entitySchema).optional().describe('Projectiles, summons and partners, by id.'),
  scripts: named(scriptSchema).optional().describe('Named scripts, for `call`.'),
  variables: named(whole(-1_000_000_000, 1_000_000_000))
    .optional()
    .describe('Variables for scripts, each with the value that it has at the start of a round.'),
  blocks: named(expression)
    .optional()
    .describe(
      'Special kinds of block, for attacks with `must_block`. Each has a condition that says when the fighter has it.',
    ),
  input_flags: z
    .array(inputFlagSchema)
    .optional()
    .describe('Inputs that set a flag for scripts and conditions to test. They work at any time in a round.'),
  sounds: named(text).optional().describe('Your own sound files, by the name that `play_sound` uses.'),
});

export type CharacterData = z.infer<typeof characterSchema>;

/** Whether a key is evidence that a file is a character's. Any file may have a `format` or an `author`. */
export function suggestsCharacter(key: string): boolean {
  return key !== 'format' && key !== 'author' && Object.hasOwn(characterSchema.shape, key);
}

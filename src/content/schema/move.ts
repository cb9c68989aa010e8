import { z } from 'zod';
import {
  damageSchema,
  effectSchema,
  effectsSchema,
  formFields,
  frequencySchema,
  triggerSchema,
} from '../effect/schema.ts';
import { expression } from '../script/arguments.ts';
import { scriptSchema } from '../script/schema.ts';
import { attackFields, meterFields } from './attack.ts';
import { centimetres, frame, oneOrMore, permille, points, real, text, ticks, whole, word, yesNo } from './fields.ts';
import { orTableText, readActive, readCount, readKnockdown, readRecovery } from './frame-table.ts';
import { boxFields, boxSchema, frameRange, offsetFields, vectorFields } from './geometry.ts';
import { framesSchema, phasesSchema, spanFields, spanSchema, windowName } from './timing.ts';

export const MOVE_TYPES = ['strike', 'throw', 'projectile', 'special', 'super'] as const;

const priority = whole(-1000, 1000).optional();
const timedBox = z.strictObject({ ...boxFields, ...spanFields });

const cancelSchema = z.strictObject({
  into: oneOrMore(text).describe('Move ids, groups, `jump` or `dash`.'),
  after: oneOrMore(word(['hit', 'block', 'whiff']))
    .optional()
    .describe('Default `[hit, block]`.'),
  ...spanFields,
  input: oneOrMore(text).optional().describe("In place of the move's own. With neither, the cancel happens by itself."),
  priority: priority.describe("In place of the move's own."),
  condition: expression.optional().describe('Must hold for the cancel to be open.'),
});

export const inputFlagSchema = z.strictObject({
  input: oneOrMore(text).describe('Numpad notation.'),
  flag: text.describe('Raised for one tick, in place of a move.'),
  next_tick: yesNo.optional().describe('Raise it a tick later.'),
});

export const pushboxFields = {
  width: centimetres(1, 1000).optional().describe('Centred on the fighter.'),
  layer: whole(0, 1000).optional().describe('Default 0: a layer that no other fighter is on.'),
  mode: word(['all', 'own_layer', 'other_layers']).optional().describe('Whose pushboxes it meets. Default `all`.'),
  phantom: yesNo.optional().describe('It meets only walls.'),
};

const throwSchema = z.strictObject({
  breakable: yesNo
    .optional()
    .describe('Whether L+M breaks it. Default: yes, unless its input is a motion or it is a super.'),
  catches: oneOrMore(word(['grounded', 'airborne', 'stunned']))
    .optional()
    .describe('Default `grounded`, or `airborne` for an air move. `stunned` lets it end a combo.'),
  slam: frame.optional().describe('The frame, counted from the catch, on which the victim takes the hit.'),
  ticks: frame.optional().describe('How long the thrower is busy after the catch.'),
  path: z
    .array(
      z.strictObject({
        frame: frame.describe('Counted from the catch.'),
        ...offsetFields,
        angle: real(-3600, 3600).optional().describe('Degrees the victim is drawn tipped backwards.'),
      }),
    )
    .optional()
    .describe('Where the thrower carries the victim.'),
});

/** What moves and an author's own states share. */
const bodyFields = {
  name: text.optional().describe('Shown in the move list. Default: made from the id.'),
  detail: text.optional().describe('Shown in the move list. Only `<b>`, `<i>` and `<br>` are markup.'),
  animation: text.optional().describe('One of `animations` or a stock one. Default: the one named as the move is.'),
  stance: word(['stand', 'crouch', 'air']).optional().describe('Default: what its input suggests.'),
  hurtbox: oneOrMore(timedBox)
    .optional()
    .describe("Added to the body, by default from the active window to the move's end."),
  body: oneOrMore(timedBox).optional().describe("Replaces the body's own hurtbox, by default throughout."),
  pushbox: z
    .strictObject({ ...pushboxFields, y: boxFields.y.optional(), ...spanFields })
    .optional()
    .describe('Changes the pushbox, by default throughout.'),
  invincible: oneOrMore(
    z.union([
      windowName,
      z.strictObject({
        ...spanFields,
        to: oneOrMore(word(['strike', 'throw', 'projectile']))
          .optional()
          .describe('Default: all three.'),
      }),
    ]),
  )
    .optional()
    .describe('When attacks miss it.'),
  armor: oneOrMore(spanSchema).optional().describe('When it absorbs a hit and goes on.'),
  armor_hits: whole(0, 1000).optional().describe('How many hits the armor absorbs. Default 1.'),
  autoguard: oneOrMore(spanSchema).optional().describe('When it blocks by itself, high and low, and goes on.'),
  travel: oneOrMore(z.strictObject({ ...spanFields, ...offsetFields }))
    .optional()
    .describe('A distance covered evenly over some frames.'),
  leap: oneOrMore(z.strictObject({ frame: frame.optional().describe('Default 1.'), ...vectorFields }))
    .optional()
    .describe("Sets the fighter's own speed on a frame."),
  no_gravity: z
    .union([yesNo, oneOrMore(spanSchema)])
    .optional()
    .describe('When gravity is off.'),
  no_friction: z
    .union([yesNo, oneOrMore(spanSchema)])
    .optional()
    .describe('When friction is off.'),
  no_terminal_velocity: z
    .union([yesNo, oneOrMore(spanSchema)])
    .optional()
    .describe('When it may fall faster than usual.'),
  landing: z
    .union([ticks, word(['continue'])])
    .optional()
    .describe(
      'Touching down ends it, with this much recovery. Default: the usual landing for an air move, else `continue`.',
    ),
  cancels: z.array(cancelSchema).optional().describe('What it can be cancelled into.'),
  input_flags: z.array(inputFlagSchema).optional().describe('Inputs that raise a flag while it runs.'),
  effects: effectsSchema
    .optional()
    .describe('By default they fire when it hits or, if it cannot hit, when it becomes active.'),
  script: scriptSchema.optional().describe('Actions, started on its first frame.'),
};

const hitSchema = z.strictObject({
  frames: frameRange.describe('Its first and last frame, inside the active window.'),
  hitbox: oneOrMore(boxSchema).optional().describe("Default: the move's."),
  rearm: yesNo.optional().describe('It prorates as a new attack, not as part of the one before.'),
  ...attackFields,
});

const plainMoveSchema = z.strictObject({
  input: oneOrMore(text).optional().describe('Numpad notation. With none, it is reached by a cancel or a script.'),
  like: text.optional().describe('Another move, whose keys it starts from (all but `input`).'),
  group: oneOrMore(text).optional().describe('Groups it belongs to and takes defaults from; later ones win.'),
  type: word(MOVE_TYPES).optional().describe('Default `strike`.'),
  frames: framesSchema.optional().describe('Timing in frames.'),
  phases: phasesSchema.optional().describe('Timing on the wheel of 24 phases.'),
  ticks: frame.optional().describe('How long the wheel takes, with `phases` or `pcam`. Default 60.'),
  pcam: z
    .strictObject({ file: text.describe('A PCAM-24 file beside this one.'), id: text.describe("The action's id.") })
    .optional()
    .describe("Timing, numbers and tags from a PCAM-24 action. The move's own keys win."),
  hitbox: oneOrMore(boxSchema).optional().describe('Live in the active window. `[]` takes away one that it inherits.'),
  hits: z.array(hitSchema).optional().describe('Several hits, each with its own frames, boxes and numbers.'),
  ...attackFields,
  meter: z
    .strictObject({
      cost: points.optional().describe('Paid when it starts. Default 0.'),
      ...meterFields,
      whiff: points.optional().describe('Gained when the active window ends without contact.'),
    })
    .optional()
    .describe('Meter paid and gained. Gains default by weight.'),
  throw: throwSchema.optional().describe('What happens after the catch. Giving it makes any move a throw.'),
  shoot: oneOrMore(
    z.strictObject({
      entity: text.describe('One of `entities`.'),
      frame: frame.optional().describe('Default: the first active frame.'),
      ...offsetFields,
    }),
  )
    .optional()
    .describe('Fires a projectile. The move cannot start while that kind is at its `limit`.'),
  freeze: ticks
    .optional()
    .describe('Ticks for which it stops the world as it starts. Default: 40 for a super, else 0.'),
  cancelable: yesNo.optional().describe('Any other move may replace it during anticipation.'),
  chain: yesNo.optional().describe('A press during reset starts the next move at once.'),
  reversal: yesNo.optional().describe('It may start during blockstun and on wake-up.'),
  follow_up: yesNo.optional().describe('It exists only as a cancel, never from neutral.'),
  repeat: z
    .union([yesNo, whole(1, 32)])
    .optional()
    .describe('How often one string of cancels may use it. Default once.'),
  priority: priority.describe('The highest wins when several moves match an input. Default 0.'),
  fire_on: word(['press', 'release', 'either']).optional().describe('Default `press`.'),
  condition: expression.optional().describe('Must hold for the move to start.'),
  activation: word(['quick', 'full', 'free', 'protocol', 'reaction', 'quick_tech', 'full_tech', 'invade'])
    .optional()
    .describe('How it fits into a turn. Default `quick`.'),
  trigger: triggerSchema.optional().describe('The event that starts a `reaction`.'),
  frequency: frequencySchema.optional().describe('How often it can be used. Default `unlimited`.'),
  uses: whole(1, 99).optional().describe('Limited uses, shown on the HUD.'),
  cost: whole(0, 99).optional().describe('How many of them it spends. Default 1.'),
  refill: word(['turn', 'round', 'match', 'mission']).optional().describe('When the uses come back. Default `round`.'),
  repairs: whole(0, 99).optional().describe('Repair charges it spends.'),
  cpu: z
    .strictObject({
      weight: permille.optional().describe('How much the CPU likes it in neutral. Default 1000; 0 never uses it.'),
      range: z
        .tuple([centimetres(0), centimetres(0)])
        .optional()
        .describe("The distances between the fighters' centres at which to try it."),
      condition: expression.optional().describe('When to try it.'),
    })
    .optional()
    .describe('Hints for the CPU, which needs none.'),
  hidden: yesNo.optional().describe('Leaves it out of the move list.'),
  hide_active: yesNo.optional().describe('Another name for `hidden`.'),
  terse: text.optional().describe('One line, shown in the move list before `detail`.'),
  id: text.optional().describe('A second name by which cancels and scripts can reach it.'),
  ...formFields,
  ...bodyFields,
});

/** The keys of an effect that COMP/CON also allows directly on an action. */
export const ACTION_EFFECT_KEYS = [
  'bonus_damage',
  'range',
  'add_status',
  'add_resist',
  'add_marker',
  'remove_marker',
  'add_special',
  'remove_special',
  'add_other',
  'save',
] as const;

const { startup, active, recovery } = framesSchema.shape;
const advantage = attackFields.advantage.unwrap();

export const moveSchema = plainMoveSchema.extend({
  frames: framesSchema
    .extend({
      startup: orTableText(
        frame,
        readCount,
        'one number that includes the first active frame; a super freeze goes in "freeze"',
      )
        .optional()
        .describe(startup.description ?? ''),
      active: orTableText(
        frame,
        readActive,
        'a number, 3(5)3 for two hits with a gap, or 2,3 for two with none; or list "hits"',
      )
        .optional()
        .describe(`${active.description} \`3(5)3\` and \`2,3\` give several hits.`),
      recovery: orTableText(ticks, readRecovery, 'a number, or "12+8 after landing"; or give "landing" beside "frames"')
        .optional()
        .describe(`${recovery.description} \`12+8 after landing\` gives \`landing\` too.`),
    })
    .optional()
    .describe('Timing in frames.'),
  advantage: advantage
    .extend({
      hit: orTableText(advantage.shape.hit.unwrap(), readKnockdown, 'a number, KD, or both, as in KD +38')
        .optional()
        .describe('In place of `hitstun`. `KD +38` gives `knockdown` too.'),
    })
    .optional()
    .describe('The stuns, given as frame advantage.'),
  damage: z
    .union([points, oneOrMore(damageSchema)])
    .optional()
    .describe(attackFields.damage.description ?? ''),
  ...(Object.fromEntries(ACTION_EFFECT_KEYS.map((key) => [key, effectSchema.shape[key]])) as Pick<
    typeof effectSchema.shape,
    (typeof ACTION_EFFECT_KEYS)[number]
  >),
  active_effects: effectsSchema.optional().describe("COMP/CON's name for `effects`."),
});

export const stateSchema = z.strictObject({
  ticks: frame.optional().describe('How long it lasts. Default 60.'),
  ...bodyFields,
});

export type WrittenMove = z.infer<typeof moveSchema>;
/** A move once the spellings of frame tables and COMP/CON have been turned into the plain keys. */
export type MoveData = z.infer<typeof plainMoveSchema>;
export type CancelData = z.infer<typeof cancelSchema>;
export type InputFlagData = z.infer<typeof inputFlagSchema>;
export type PushboxData = z.infer<z.ZodObject<typeof pushboxFields>>;

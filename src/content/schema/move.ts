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
import { attackFields, damageNumber, meterFields } from './attack.ts';
import { parrySchema, reflectSchema } from './defence.ts';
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
import { orTableText, readActive, readCount, readKnockdown, readRecovery } from './frame-table.ts';
import { boxFields, boxSchema, frameRange, offsetFields, vectorFields } from './geometry.ts';
import { framesSchema, phasesSchema, spanFields, spanSchema, windowName } from './timing.ts';

export const MOVE_TYPES = ['strike', 'throw', 'projectile', 'special', 'super'] as const;

const priority = whole(-1000, 1000).optional();
const timedBox = z.strictObject({ ...boxFields, ...spanFields });

const cancelSchema = z.strictObject({
  into: oneOrMore(text).describe('What to cancel into: move ids, groups, `jump` or `dash`.'),
  after: oneOrMore(word(['hit', 'block', 'whiff', 'shot', 'parry']))
    .optional()
    .describe(
      'What the move must have done for the cancel to be allowed; `shot` is making an entity. Default `[hit, block]`.',
    ),
  ...spanFields,
  input: oneOrMore(text)
    .optional()
    .describe(
      'The input for this cancel. Default: that of the move cancelled into. If that has none, the cancel is automatic.',
    ),
  priority: priority.describe('For this cancel, replaces the `priority` of the move cancelled into.'),
  condition: expression.optional().describe('The cancel is allowed only while this is true.'),
});

const cancelFromSchema = cancelSchema.omit({ into: true }).extend({
  moves: oneOrMore(text).describe("What it cancels: move ids, groups, or `any` for all of the character's own moves."),
});

const hitboxSchema = z.strictObject({
  ...boxFields,
  frames: frameRange.optional().describe('The frames on which this box is out. Default: all those of its hit.'),
  to: boxSchema.partial().optional().describe('Where the box is on its last frame. It moves there evenly.'),
});

export const inputFlagSchema = z.strictObject({
  input: oneOrMore(text).describe('The input, in numpad notation.'),
  flag: text.describe('The flag to set for one tick, tested as `flags.NAME`. The press then starts no move.'),
  next_tick: yesNo.optional().describe('Sets the flag one tick later.'),
});

export const pushboxFields = {
  width: centimetres(1, 1000).optional().describe('Its width, centred on the fighter.'),
  x: boxFields.x.optional().describe('From back to front, in place of `width`, for one that is off centre.'),
  layer: whole(0, 1000)
    .optional()
    .describe(
      'A number for `mode` to compare. Two pushboxes share a layer if their numbers match and are not 0. Default 0.',
    ),
  mode: word(['all', 'own_layer', 'other_layers'])
    .optional()
    .describe('Which pushboxes it collides with, by `layer`. Default `all`.'),
  phantom: yesNo.optional().describe('Lets the fighter pass through the opponent. Walls still stop it.'),
};

const throwSchema = z.strictObject({
  breakable: yesNo
    .optional()
    .describe('Whether L+M breaks it. Default: yes, unless its input is a motion or it is a super.'),
  catches: oneOrMore(word(['grounded', 'airborne', 'stunned']))
    .optional()
    .describe(
      'Whom it can grab. Default `grounded`, or `airborne` for an air move. `stunned` lets it grab in a combo.',
    ),
  slam: frame.optional().describe('The frame on which the victim takes the damage, counted from the grab.'),
  ticks: frame.optional().describe('How long the throw lasts for the thrower, counted from the grab.'),
  path: z
    .array(
      z.strictObject({
        frame: frame.describe('When the victim reaches this point, counted from the grab.'),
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
  animation: text
    .optional()
    .describe(
      "One of `animations` or a stock one. Default: the one with the move's id, or else a stock one that suits the move.",
    ),
  stance: word(['stand', 'crouch', 'air'])
    .optional()
    .describe('Whether the fighter stands, crouches or is in the air. Default: what the input suggests.'),
  hurtbox: oneOrMore(timedBox)
    .optional()
    .describe(
      'Extra hurtboxes, such as an outstretched limb. By default they last from the first active frame to the end.',
    ),
  body: oneOrMore(timedBox).optional().describe("Replaces the fighter's usual hurtbox, by default for the whole move."),
  pushbox: z
    .strictObject({ ...pushboxFields, y: boxFields.y.optional(), ...spanFields })
    .optional()
    .describe('Changes the pushbox, by default for the whole move.'),
  invincible: oneOrMore(
    z.union([
      windowName,
      z.strictObject({
        ...spanFields,
        to: oneOrMore(word(['strike', 'throw', 'projectile']))
          .optional()
          .describe('The kinds of attack that miss. Default: all three.'),
      }),
    ]),
  )
    .optional()
    .describe('The part of the move in which the fighter is invincible.'),
  armor: oneOrMore(spanSchema)
    .optional()
    .describe('The part of the move in which the fighter absorbs hits without being interrupted.'),
  armor_hits: whole(0, 1000).optional().describe('How many hits the armor absorbs. Default 1.'),
  autoguard: oneOrMore(spanSchema)
    .optional()
    .describe('The part of the move that blocks automatically, high and low, without being interrupted.'),
  parry: parrySchema.optional().describe('The part of the move that catches attacks, for no damage.'),
  reflect: reflectSchema.optional().describe('The part of the move that sends projectiles back at their owner.'),
  travel: oneOrMore(z.strictObject({ ...spanFields, ...offsetFields }))
    .optional()
    .describe('Moves the fighter this far, at an even speed, over part of the move.'),
  leap: oneOrMore(
    z.strictObject({
      frame: frame.optional().describe('The frame on which the speed is set. Default 1.'),
      ...vectorFields,
    }),
  )
    .optional()
    .describe("Sets the fighter's own speed on a frame."),
  no_gravity: z
    .union([yesNo, oneOrMore(spanSchema)])
    .optional()
    .describe('Turns gravity off for part of the move, or with `true` for all of it.'),
  no_friction: z
    .union([yesNo, oneOrMore(spanSchema)])
    .optional()
    .describe('Turns friction off in the same way.'),
  no_terminal_velocity: z
    .union([yesNo, oneOrMore(spanSchema)])
    .optional()
    .describe('Lifts the limit on falling speed in the same way.'),
  landing: z
    .union([ticks, word(['continue'])])
    .optional()
    .describe(
      "A number keeps an airborne fighter in the move until it lands, then ends the move with that much recovery. `continue` plays on through a landing. Default: an air move ends with a jump's landing; others continue.",
    ),
  cancels: z.array(cancelSchema).optional().describe('What it can be cancelled into.'),
  input_flags: z
    .array(inputFlagSchema)
    .optional()
    .describe('Inputs that set a flag during the move, for scripts and conditions to test.'),
  effects: effectsSchema
    .optional()
    .describe("The move's effects. By default they fire when it hits or, if it cannot hit, when it becomes active."),
  script: scriptSchema.optional().describe('A script that starts on the first frame.'),
};

const hitSchema = z.strictObject({
  frames: frameRange.describe('Its first and last frame, inside the active window.'),
  hitbox: oneOrMore(hitboxSchema).optional().describe("This hit's hitboxes. Default: the move's."),
  rearm: yesNo
    .optional()
    .describe(
      "Applies this hit's `proration` as if it were a new attack. Otherwise a move scales the combo only once.",
    ),
  ...attackFields,
});

const plainMoveSchema = z.strictObject({
  input: oneOrMore(text)
    .optional()
    .describe('The input, in numpad notation. A move with none is started by a cancel or a script.'),
  like: text.optional().describe('Another move, whose keys this one inherits, except `input` and `id`.'),
  group: oneOrMore(text).optional().describe('Groups it belongs to and takes defaults from; later ones win.'),
  type: word(MOVE_TYPES)
    .optional()
    .describe('The kind of move, which is also a group that cancels can name. Default `strike`.'),
  frames: framesSchema.optional().describe('Timing in frames.'),
  phases: phasesSchema
    .optional()
    .describe('Timing as ranges of 24 equal phases, numbered 0 to 23, in place of `frames`.'),
  ticks: frame
    .optional()
    .describe('The length of the whole move, when it is timed with `phases` or `pcam`. Default 60.'),
  pcam: z
    .strictObject({ file: text.describe('A PCAM-24 file beside this one.'), id: text.describe("The action's id.") })
    .optional()
    .describe("Timing, numbers and tags from a PCAM-24 action. The move's own keys win."),
  hitbox: oneOrMore(hitboxSchema)
    .optional()
    .describe('The hitboxes, which can hit during the active frames. `[]` removes inherited ones.'),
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
  spend: named(expression)
    .optional()
    .describe('What it pays from each gauge, by id, as it starts. It cannot start without.'),
  whiff_recovery: ticks.optional().describe('Ticks added to the recovery when it has touched nothing. Default 0.'),
  throw: throwSchema.optional().describe('What happens once the throw connects. Giving it makes any move a throw.'),
  shoot: oneOrMore(
    z.strictObject({
      entity: text.describe('One of `entities`.'),
      frame: frame.optional().describe('Default: the first active frame.'),
      ...offsetFields,
    }),
  )
    .optional()
    .describe('Fires a projectile. The move cannot start while that entity is at its `limit`.'),
  freeze: ticks
    .optional()
    .describe(
      'The super freeze: ticks for which both fighters and all entities stop as the move starts. Default: 40 for a super, else 0.',
    ),
  cancelable: yesNo.optional().describe('Lets any other move cancel it during its `anticipation` window.'),
  chain: yesNo.optional().describe('Lets a press during its `reset` window start the next move at once.'),
  reversal: yesNo.optional().describe('It may start during blockstun and on wake-up.'),
  from: oneOrMore(word(['neutral', 'dash', 'blockstun', 'hitstun', 'knockdown']))
    .optional()
    .describe('What the fighter may be doing when it starts. Default `neutral`.'),
  cancel_from: oneOrMore(z.union([text, cancelFromSchema]))
    .optional()
    .describe('Moves that can be cancelled into this one, as if each named it in its `cancels`.'),
  hold: frame
    .optional()
    .describe('For an input such as `5[H]`: the ticks for which the button must be held. Default 12.'),
  follow_up: yesNo.optional().describe('It can be started only by a cancel, never from neutral.'),
  repeat: z
    .union([yesNo, whole(1, 32)])
    .optional()
    .describe('How many times one string of cancels may use the move. Default 1; `true` for any number.'),
  priority: priority.describe(
    'When a press matches several moves, the one with the highest priority comes out. Default 0.',
  ),
  fire_on: word(['press', 'release', 'either'])
    .optional()
    .describe(
      'Whether the move starts when its button is pressed, released (negative edge) or either. Default `press`.',
    ),
  condition: expression.optional().describe('The move can start only while this is true.'),
  activation: word(['quick', 'full', 'free', 'protocol', 'reaction', 'quick_tech', 'full_tech', 'invade'])
    .optional()
    .describe(
      "When the move can start and whether it can be cancelled, in Lancer's terms. Default `quick`, an ordinary move.",
    ),
  trigger: triggerSchema.optional().describe('The event that starts a `reaction`.'),
  frequency: frequencySchema.optional().describe('How often it can be used. Default `unlimited`.'),
  uses: whole(1, 99).optional().describe('Limits the move to this many uses, which the HUD shows.'),
  cost: whole(0, 99)
    .optional()
    .describe('How many of its `uses` the move spends each time. Default 1. For meter, see `meter.cost`.'),
  refill: word(['turn', 'round', 'match', 'mission']).optional().describe('When the uses come back. Default `round`.'),
  repairs: whole(0, 99).optional().describe('Repair charges it spends.'),
  cpu: z
    .strictObject({
      weight: permille
        .optional()
        .describe('How readily the CPU picks it in neutral, in permille. Default 1000; 0 means never.'),
      range: z
        .tuple([centimetres(0), centimetres(0)])
        .optional()
        .describe("The distances between the fighters' centres at which to try it."),
      condition: expression.optional().describe('The CPU picks it in neutral only while this is true.'),
    })
    .optional()
    .describe('Optional hints on when the CPU should use the move. Without them it works that out itself.'),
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
        .describe('Frame advantage on hit, in place of `hitstun`. `KD +38` sets `knockdown` too.'),
    })
    .optional()
    .describe('Frame advantage, from which the game works out hitstun and blockstun.'),
  damage: z
    .union([damageNumber, oneOrMore(damageSchema)])
    .optional()
    .describe(attackFields.damage.description ?? ''),
  ...(Object.fromEntries(ACTION_EFFECT_KEYS.map((key) => [key, effectSchema.shape[key]])) as Pick<
    typeof effectSchema.shape,
    (typeof ACTION_EFFECT_KEYS)[number]
  >),
  active_effects: effectsSchema.optional().describe("COMP/CON's name for `effects`."),
});

/** A partner has no stance, inputs of its own or throws, so its moves have fewer keys than a fighter's. */
export const partnerMoveSchema = moveSchema.omit({
  ...{ activation: true, trigger: true, throw: true, stance: true, pushbox: true, landing: true, freeze: true },
  ...{ armor: true, armor_hits: true, autoguard: true, parry: true, reflect: true, no_terminal_velocity: true },
  ...{ cancels: true, cancel_from: true, cancelable: true, chain: true, reversal: true, follow_up: true, from: true },
  ...{ repeat: true, input_flags: true, whiff_recovery: true },
} as const);

export const stateSchema = z.strictObject({
  ticks: frame.optional().describe('How long it lasts. Default 60.'),
  ...bodyFields,
});

export type WrittenMove = z.infer<typeof moveSchema>;
/** A move after `normalizeMove` has converted frame-table and COMP/CON spellings to the standard keys. */
export type MoveData = z.infer<typeof plainMoveSchema>;
export type CancelData = z.infer<typeof cancelSchema>;
export type CancelFromData = z.infer<typeof cancelFromSchema>;
export type HitboxData = z.infer<typeof hitboxSchema>;
export type InputFlagData = z.infer<typeof inputFlagSchema>;
export type PushboxData = z.infer<z.ZodObject<typeof pushboxFields>>;

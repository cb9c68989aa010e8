import { z } from 'zod';
import { FIRST_EDITION, LATEST_EDITION } from '../../core/definitions/edition.ts';
import { statsSchema } from '../effect/schema.ts';
import { numberFields } from '../schema/attack.ts';
import {
  centimetres,
  format,
  frame,
  oneOrMore,
  permille,
  points,
  real,
  text,
  ticks,
  whole,
  word,
  yesNo,
} from '../schema/fields.ts';
import { speed } from '../schema/geometry.ts';
import { fullMovementSchema, sizeSchema } from '../schema/physique.ts';

const vector = z.strictObject({ x: speed, y: speed });
const scaling = z.strictObject({ first: permille, next: permille });

const weight = z.strictObject({
  ...numberFields,
  damage: points,
  hitstun: ticks,
  blockstun: ticks,
  hitstop: ticks,
  proration: z.strictObject({ damage: scaling, hitstun: scaling }),
  meter: z.strictObject({ hit: points, whiff: points }),
});

/** `data/rules.yaml` explains each key beside its value. */
export const rulesSchema = z.strictObject({
  format,
  edition: whole(FIRST_EDITION, Number.MAX_SAFE_INTEGER)
    .refine(
      (edition) => edition <= LATEST_EDITION,
      `is newer than this release plays (${LATEST_EDITION}): update Phasebreak`,
    )
    .meta({ maximum: LATEST_EDITION })
    .default(FIRST_EDITION),
  system: oneOrMore(text).default([]),
  arena: z.strictObject({
    width: centimetres(400),
    ceiling: centimetres(100),
    max_distance: centimetres(200),
    start: centimetres(1),
    corner: centimetres(0),
  }),
  rounds: z.strictObject({
    to_win: whole(1, 9),
    seconds: whole(0, 999),
    tie_breaks: whole(0, 9),
    entrance: ticks,
    announce: frame,
    finish: ticks,
    result: ticks,
  }),
  input: z.strictObject({
    buffer: whole(0, 30),
    together: whole(0, 30),
    motions: yesNo,
    short_gap: whole(1, 60),
    long_gap: whole(1, 60),
    button_gap: whole(0, 60),
    charge: whole(1, 600),
    strict_charge: yesNo,
    hold: whole(1, 600).default(12),
    sequence_gap: whole(1, 120).default(20),
    dash_tap: whole(1, 600),
    dash_buffer: whole(0, 30),
    left_right: word(['neutral', 'last']),
    up_down: word(['up', 'neutral', 'last']),
  }),
  // A YAML 1.1 tool may have rewritten `off` as false.
  clash: z
    .preprocess((value) => (value === false ? 'off' : value), word(['off', 'trade', 'clash']))
    .meta({ unquoted: false }),
  clash_stop: ticks,
  chip_ko: yesNo,
  slide_ticks: frame,
  super_freeze: ticks,
  knockback_ratios: z.array(real(0, 100)).max(120),
  cover: z.strictObject({ soft: whole(0, 1000), hard: whole(0, 1000) }),
  meter: z.strictObject({ max: whole(1, 100_000), bars: whole(1, 10), block_share: permille, damage_taken: permille }),
  guard: z.strictObject({ rest: ticks, refill: points, break_stun: frame }),
  throws: z.strictObject({
    tech_window: ticks,
    tech_ticks: frame,
    tech_pushback: centimetres(0),
    after_rising: ticks,
    after_stun: ticks,
    damage: points,
    slam: frame,
    ticks: frame,
  }),
  falls: z.strictObject({
    rise_from: frame,
    rise_by: frame,
    rising: frame,
    reversal: ticks,
    air_recovery: frame,
    gravity: centimetres(0.01, 100),
    juggle_limit: whole(0, 1000),
    air_hit: vector,
    air_block: vector,
    trip: vector,
    ko: vector,
    ground_bounce: centimetres(0, 1000),
    wall_bounce: vector,
  }),
  weights: z.strictObject({ light: weight, medium: weight, heavy: weight, super: weight }),
  character: z.strictObject({
    health: whole(1, 100_000),
    guard: whole(1, 100_000),
    stats: statsSchema,
    body: sizeSchema,
    movement: fullMovementSchema,
  }),
});

export type RulesData = z.infer<typeof rulesSchema>;

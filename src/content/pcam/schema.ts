import { z } from 'zod';
import { HEIGHT_NAMES, WEIGHT_NAMES } from '../../core/definitions/attack.ts';
import { points, text, whole, word, yesNo } from '../schema/fields.ts';
import { MOVE_TYPES } from '../schema/move.ts';
import { phase } from '../schema/timing.ts';

const span = { start_phase: phase, end_phase: phase };
const flag = yesNo.optional();
const amount = points.optional();
const phases = whole(0, 10_000).optional();
const units = whole(-600, 600).optional();

function tag<T>(value: z.ZodType<T>): z.ZodOptional<z.ZodObject<{ value: z.ZodType<T> }>> {
  return z.strictObject({ value }).optional();
}

const actionSchema = z.strictObject({
  metadata: z.looseObject({
    id: text,
    name: text.optional(),
    description: z.unknown().optional(),
    version: text.optional(),
  }),
  phase_map: z.strictObject({
    anticipation: z.strictObject({ ...span, cancelable: flag }).optional(),
    commit: z.strictObject({ ...span, armor_active: flag }).optional(),
    active: z.strictObject(span).optional(),
    recovery: z.strictObject(span).optional(),
    reset: z.strictObject({ ...span, combo_window: flag }).optional(),
  }),
  attributes: z
    .strictObject({
      damage: z.strictObject({ base_value: amount, chip_damage: amount }).optional(),
      stun: z.strictObject({ hit_stun: phases, block_stun: phases }).optional(),
      pushback: z.strictObject({ on_hit: units, on_block: units }).optional(),
      meter: z.strictObject({ gain_on_hit: amount, gain_on_whiff: amount, cost: amount }).optional(),
    })
    .optional(),
  tags: z
    .strictObject({
      weight_class: tag(word(WEIGHT_NAMES)),
      height: tag(word(HEIGHT_NAMES)),
      type: tag(word(MOVE_TYPES)),
      properties: z
        .strictObject({ is_invincible: flag, is_armored: flag, is_grab: flag, is_reversal: flag })
        .optional(),
    })
    .optional(),
});

export type PcamAction = z.infer<typeof actionSchema>;

/** Checks one action at a time, so that an invalid one does not hide the rest. */
export const pcamActionSchema: z.ZodType<PcamAction> = actionSchema;

export const pcamFileSchema = z.looseObject({
  actions: z.array(z.looseObject({})).optional(),
  example_actions: z.array(z.looseObject({})).optional(),
});

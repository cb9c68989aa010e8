import { z } from 'zod';
import { PHASES, WINDOW_NAMES } from '../../core/definitions/move.ts';
import { frame, oneOrMore, ticks, whole, word } from './fields.ts';
import { frameRange } from './geometry.ts';

export const framesSchema = z.strictObject({
  startup: frame.optional().describe('Frames up to and including the first active one.'),
  active: frame.optional().describe('Frames on which the hitboxes can hit.'),
  recovery: ticks.optional().describe('Frames after the last active one, including any `reset`.'),
  anticipation: ticks
    .optional()
    .describe(
      'How many of the first frames are the wind-up, in which a `cancelable` move can be cancelled. Default 0.',
    ),
  reset: ticks
    .optional()
    .describe(
      'How many of the last frames are the reset window, in which `chain` lets the next move start. Default 0.',
    ),
});

export const phase = whole(0, PHASES - 1);
const phaseRange = z.tuple([phase, phase]).optional();

export const phasesSchema = z.strictObject({
  anticipation: phaseRange.describe('First and last phase of the wind-up.'),
  commit: phaseRange.describe(
    'First and last phase of the rest of the startup, when the move can no longer be called off.',
  ),
  active: phaseRange.describe('First and last phase in which the hitboxes can hit.'),
  recovery: phaseRange.describe('First and last phase of the recovery.'),
  reset: phaseRange.describe('First and last phase of an optional end to the recovery, in which `chain` applies.'),
});

export const windowName = word(WINDOW_NAMES);

export const spanFields = {
  frames: frameRange.optional().describe('The first and last frame.'),
  during: oneOrMore(windowName).optional().describe('Windows of the move, such as `active`, in place of `frames`.'),
};

/** Part of a move: a window's name, or a map with `frames`. */
export const spanSchema = z.union([windowName, z.strictObject(spanFields)]);
export type SpanData = z.infer<typeof spanSchema>;

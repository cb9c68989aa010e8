import { z } from 'zod';
import { WINDOW_NAMES } from '../../core/definitions/move.ts';
import { frame, oneOrMore, ticks, whole, word } from './fields.ts';
import { frameRange } from './geometry.ts';

export const PHASES = 24;

export const framesSchema = z.strictObject({
  startup: frame.optional().describe('Frames up to and including the first active one.'),
  active: frame.optional().describe('Frames on which the hitboxes are live.'),
  recovery: ticks.optional().describe('Frames after the last active one, reset included.'),
  anticipation: ticks.optional().describe('How many of the frames before the active ones are wind-up. Default 0.'),
  reset: ticks.optional().describe('How many of the last frames of recovery are reset. Default 0.'),
});

export const phase = whole(0, PHASES - 1);
const phaseRange = z.tuple([phase, phase]).optional();

export const phasesSchema = z.strictObject({
  anticipation: phaseRange.describe('First and last phase of the wind-up.'),
  commit: phaseRange.describe('First and last phase with no way back.'),
  active: phaseRange.describe('First and last phase with live hitboxes.'),
  recovery: phaseRange.describe('First and last phase open to punishment.'),
  reset: phaseRange.describe('First and last phase of the optional reset.'),
});

export const windowName = word(WINDOW_NAMES);

export const spanFields = {
  frames: frameRange.optional().describe('The first and last frame.'),
  during: oneOrMore(windowName).optional().describe('Windows, in place of `frames`.'),
};

/** Part of a move: a window's name, or a map with `frames`. */
export const spanSchema = z.union([windowName, z.strictObject(spanFields)]);
export type SpanData = z.infer<typeof spanSchema>;

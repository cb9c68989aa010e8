import { z } from 'zod';
import { GAUGE_STYLES } from '../../core/definitions/gauge.ts';
import { actions, expression } from '../script/arguments.ts';
import { color, oneOrMore, points, text, ticks, whole, word, yesNo } from './fields.ts';

const amount = whole(0, 1_000_000);
const share = whole(0, 1000).optional();

export const gaugeSchema = z.strictObject({
  name: text.optional().describe('Shown on the HUD. Default: made from the id.'),
  detail: text.optional().describe('What it is for, for the move list.'),
  max: whole(1, 1_000_000).optional().describe('The most that it holds. Default 1000.'),
  start: amount.optional().describe('What it holds when a round starts. Default 0.'),
  regen: expression.optional().describe("A tick's gain, which may be negative or an expression. Default 0."),
  delay: ticks.optional().describe('Ticks without `regen` after the gauge is moved the other way. Default 0.'),
  carry: yesNo.optional().describe('Whether it keeps its value from one round to the next. Default false.'),
  counts: text
    .optional()
    .describe(
      'Makes it stand for something that the fighter has: `status.ID` (its stacks), `uses.MOVE`, `repairs` or `health.ENTITY`.',
    ),
  on_full: actions.optional().describe('A script that runs when it becomes full.'),
  on_empty: actions.optional().describe('A script that runs when it becomes empty.'),
  style: word(GAUGE_STYLES)
    .optional()
    .describe('How the HUD draws it. Default `bar`, or `pips` for a `max` of 12 or less.'),
  segments: whole(1, 60)
    .optional()
    .describe('How many parts it is drawn in. Default: 1 for a bar, 24 for a wheel, and `max`, up to 12, for pips.'),
  color: color.optional().describe('Its colour on the HUD.'),
  form: oneOrMore(text).optional().describe('The forms in which the HUD shows it. Default: all.'),
});
export type GaugeData = z.infer<typeof gaugeSchema>;

export const greyHealthSchema = z.strictObject({
  hit: share.describe('Permille of the damage of a hit that is left as grey health. Default 0.'),
  block: share.describe('The same, for chip damage.'),
  armor: share.describe('The same, for a hit that armor absorbs.'),
  regen: points.optional().describe('How much of it comes back each second. Default 30.'),
  delay: ticks.optional().describe('Ticks out of stun before it starts to come back. Default 90.'),
  lost_on_hit: yesNo.optional().describe('Whether the first hit of a combo takes it all away. Default true.'),
});

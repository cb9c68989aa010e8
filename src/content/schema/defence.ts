import { z } from 'zod';
import { HEIGHT_NAMES } from '../../core/definitions/attack.ts';
import { actions } from '../script/arguments.ts';
import { oneOrMore, text, ticks, whole, word } from './fields.ts';
import { boxSchema } from './geometry.ts';
import { spanFields, windowName } from './timing.ts';

const parryMap = z.strictObject({
  ...spanFields,
  height: oneOrMore(word(HEIGHT_NAMES))
    .optional()
    .describe('The heights of attack that it catches. Default: all but `unblockable`.'),
  to: oneOrMore(word(['strike', 'projectile']))
    .optional()
    .describe('The kinds of attack that it catches. Default: both.'),
  hitstop: ticks.optional().describe('Ticks for which the fighter freezes on a catch. Default 12.'),
  attacker_hitstop: ticks.optional().describe('Ticks for which the attacker freezes. Default: `hitstop`.'),
  recovery: ticks.optional().describe('After a catch, the move ends in this many ticks. Default: it plays on.'),
  counter: text.optional().describe('A move or state that starts after a catch.'),
  on_parry: actions.optional().describe('A script that runs on a catch, with the attacker as `target`.'),
});

const reflectMap = z.strictObject({
  ...spanFields,
  box: oneOrMore(boxSchema)
    .optional()
    .describe("Where it reflects, besides the fighter's body and the move's hitboxes."),
  speed: whole(1, 10_000).optional().describe('Permille of its speed that the projectile leaves with. Default 1000.'),
  hitstop: ticks.optional().describe('Ticks for which the fighter and the projectile freeze. Default 6.'),
  on_reflect: actions.optional().describe('A script that runs on a reflection, with the projectile as `target`.'),
});

export const parrySchema = oneOrMore(z.union([windowName, parryMap]));
export const reflectSchema = oneOrMore(z.union([windowName, reflectMap]));

import { Gauges } from '../../../core/script/actions/gauges.ts';
import { LARGEST_NUMBER } from '../../../core/script/expressions.ts';
import { gaugeCode } from '../../character/names.ts';
import { text } from '../../schema/fields.ts';
import type { Arguments } from '../action.ts';
import { action } from '../action.ts';
import { expression, who } from '../arguments.ts';

const gauge = text.describe('One of `gauges`. On a fighter who has no gauge of that id, it does nothing.');

function codeOf(args: { gauge: string }, compile: Arguments<{ gauge: string }>): number {
  compile.scope.gauges.find(args.gauge, compile.place('gauge'));
  return gaugeCode(args.gauge);
}

/** Actions that change a fighter's gauges and grey health. */
export const GAUGE_ACTIONS = {
  add_gauge: action({
    doc: 'Adds to a gauge.',
    fields: { gauge, amount: expression.describe('What to add. A negative amount takes away.'), who },
    compile: (args, compile) =>
      Gauges.change(compile.body('who', 'self'), codeOf(args, compile), compile.number('amount'), false),
  }),

  set_gauge: action({
    doc: 'Sets a gauge.',
    fields: { gauge, value: expression.describe('What it holds afterwards.'), who },
    compile: (args, compile) =>
      Gauges.change(compile.body('who', 'self'), codeOf(args, compile), compile.number('value'), true),
  }),

  recover_health: action({
    doc: 'Turns grey health back into health.',
    short: 'amount',
    fields: {
      amount: expression.optional().describe('How much. Default: all. A negative amount is lost for good.'),
      who,
    },
    compile: (_, compile) =>
      Gauges.recoverHealth(compile.body('who', 'self'), compile.number('amount', LARGEST_NUMBER)),
  }),
};

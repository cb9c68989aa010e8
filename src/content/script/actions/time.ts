import { Time } from '../../../core/script/actions/time.ts';
import { action } from '../action.ts';
import { expression, who } from '../arguments.ts';

const onTarget = who.describe('Whom it acts on. Default `target`.');

/** Actions that stop or slow time, and that lengthen stun. */
export const TIME_ACTIONS = {
  freeze: action({
    doc: "Stops both fighters and all entities from the next tick, as a super's `freeze` does but with no banner.",
    short: 'ticks',
    fields: { ticks: expression.describe('For how long, up to 600.') },
    compile: (_, compile) => Time.freeze(compile.number('ticks')),
  }),

  slow: action({
    doc: "Slows a fighter's time and that of its entities. A later `slow` replaces an earlier one.",
    short: 'ticks',
    fields: {
      ticks: expression.describe("For how long, in the other fighter's ticks. 0 ends it."),
      speed: expression.optional().describe('Permille of the usual speed; 0 stops time. Default 500.'),
      who: onTarget,
    },
    compile: (_, compile) =>
      Time.slow(compile.body('who', 'target'), compile.number('speed', 500), compile.number('ticks')),
  }),

  add_stun: action({
    doc: 'Lengthens the hitstun or blockstun that a fighter is in.',
    short: 'ticks',
    fields: { ticks: expression.describe('Ticks to add. A negative number shortens it.'), who: onTarget },
    compile: (_, compile) => Time.addStun(compile.body('who', 'target'), compile.number('ticks')),
  }),
};

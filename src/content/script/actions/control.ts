import { z } from 'zod';
import { WINDOW_NAMES } from '../../../core/definitions/move.ts';
import { Control } from '../../../core/script/actions/control.ts';
import { LARGEST_NUMBER } from '../../../core/script/expressions.ts';
import { NONE } from '../../../core/units.ts';
import { nameCode } from '../../character/names.ts';
import { parseNotation } from '../../character/notation.ts';
import { text, ticks, whole, word, yesNo } from '../../schema/fields.ts';
import { windowName } from '../../schema/timing.ts';
import { suggest } from '../../source/diagnostics.ts';
import { action } from '../action.ts';
import { actions, expression, vector, who } from '../arguments.ts';

const into = text.describe("The variable's name.");

/** Time, variables and the flow of a script. */
export const CONTROL_ACTIONS = {
  wait: action({
    doc: 'Timer. Does nothing for a while.',
    short: 'max_time',
    fields: {
      max_time: expression.optional().describe('Ticks to wait. Default 1, or no limit with `until`.'),
      until: text.optional().describe("A window's name or a condition; the wait ends early when it is reached."),
      waiting: actions.optional().describe('Runs on each tick of the wait.'),
    },
    compile: (args, compile) => {
      const time = compile.number('max_time', args.until === undefined ? 1 : LARGEST_NUMBER);
      const window = windowName.safeParse(args.until).data;
      const until = window ? Control.hasReached(WINDOW_NAMES.indexOf(window)) : compile.number('until');
      const waiting = compile.script('waiting');
      return Control.wait(time, until, waiting);
    },
  }),

  store_number: action({
    doc: 'Stores a number in a variable until the round ends.',
    fields: { into, value: expression.describe('The number.') },
    declare: (args, scope, place) => scope.variables.declare(args.into, 'number', place),
    compile: (args, compile) => {
      const variable = compile.scope.variables.get(args.into);
      const value = compile.number('value');
      return Control.storeNumber(variable?.slot ?? 0, variable?.local ?? false, value);
    },
  }),

  store_vector: action({
    doc: 'Stores a vector in a variable until the round ends.',
    fields: { into, value: vector.describe('The vector.') },
    declare: (args, scope, place) => scope.variables.declare(args.into, 'vector', place),
    compile: (args, compile) => {
      const slot = compile.scope.variables.get(args.into)?.slot ?? 0;
      const value = compile.vector('value');
      return Control.storeVector(slot, value);
    },
  }),

  store_entity: action({
    doc: 'Stores a fighter or entity until the round ends, so that `NAME.x` reads it and `who: NAME` acts on it.',
    fields: { into, value: text.optional().describe('Whom to store. Default `target`.') },
    declare: (args, scope, place) => scope.variables.declare(args.into, 'entity', place),
    compile: (args, compile) => {
      const slot = compile.scope.variables.get(args.into)?.slot ?? 0;
      const body = compile.body('value', 'target');
      return Control.storeEntity(slot, body);
    },
  }),

  label: action({
    doc: 'Marks a place for `jump_to`.',
    short: 'name',
    fields: { name: text.describe('Its name.') },
    compile: () => Control.next(),
  }),

  jump_to: action({
    doc: 'Goes to a label in the same list.',
    short: 'label',
    fields: { label: text.describe("The label's name.") },
    compile: (_, compile) => {
      const position = compile.label('label');
      return Control.jumpTo(position);
    },
  }),

  call: action({
    doc: 'Runs a named script, then goes on.',
    short: 'script',
    fields: {
      script: text.describe(
        "One of `scripts`. `parent` calls the inherited script that this one replaced, and `parent.NAME` the extended character's version of a named script.",
      ),
    },
    compile: (_, compile) => {
      const script = compile.named('script');
      return Control.call(script);
    },
  }),

  transition: action({
    doc: 'Puts a fighter into a move or state at the start of the next tick.',
    short: 'to',
    fields: {
      to: text.describe('A move, one of `states`, or `neutral`. The opponent can be sent only into a state.'),
      priority: whole(-1000, 1000)
        .optional()
        .describe(
          'If a fighter gets several transitions on one tick, the highest priority wins, and then the first. Default 0.',
        ),
      who,
    },
    compile: (args, compile) => {
      const { moves, data, report } = compile.scope;
      if (compile.scope.isRemoved(args.to)) return Control.next();
      const isNeutral = args.to === 'neutral' && moves.get(args.to) === undefined;
      const move = isNeutral ? NONE : moves.find(args.to, compile.place('to'));
      if (!isNeutral) compile.scope.transitions.add(move);
      const states = Object.keys(data.states ?? {});
      const suitsAnyone = isNeutral || states.includes(args.to);
      if (!suitsAnyone && args.who === 'opponent') {
        report.error(
          compile.place('to'),
          'the opponent can be sent only into one of "states"',
          suggest(args.to, states),
        );
      }
      const body = compile.body('who', 'self');
      return Control.transition(body, move, args.priority ?? 0, suitsAnyone);
    },
  }),

  flag: action({
    doc: 'Sets a flag, which `flags.NAME` and overrides can test.',
    short: 'name',
    fields: {
      name: text.describe('Its name.'),
      for: z
        .union([ticks, word(['move'])])
        .optional()
        .describe('How long it stays set: ticks, or `move` for the rest of the move. Default 1; 0 clears it.'),
      who,
    },
    declare: (args, scope) => scope.flags.add(args.name),
    compile: (args, compile) => {
      const body = compile.body('who', 'self');
      const code = nameCode(args.name);
      const time = args.for === 'move' ? NONE : (args.for ?? 1);
      return Control.flag(body, code, time);
    },
  }),

  press: action({
    doc: 'Fakes a press on the next tick.',
    short: 'input',
    fields: {
      input: text.describe('A direction and buttons, such as `2M` or `L+M`.'),
      release: yesNo.optional().describe('Fakes letting the buttons go instead.'),
      who,
    },
    compile: (args, compile) => {
      const notation = parseNotation(args.input);
      if (
        !notation.ok ||
        notation.value.motions.length + notation.value.before.length > 0 ||
        notation.value.edge !== 'press'
      ) {
        compile.scope.report.error(
          compile.place('input'),
          `"${args.input}" cannot be pressed in one tick`,
          'write it like 2M or L+M',
        );
        return Control.next();
      }
      const { buttons, direction } = notation.value;
      const body = compile.body('who', 'self');
      return Control.press(body, args.release ?? false, buttons, direction === 5 ? 0 : direction);
    },
  }),

  reset_cancels: action({
    doc: 'Starts a new string of cancels, so that the moves already used can be used again.',
    fields: {},
    compile: () => Control.resetCancels(),
  }),

  add_meter: action({
    doc: 'Gives or takes meter.',
    short: 'amount',
    fields: { amount: expression.describe('The meter to add. A negative amount takes meter away.'), who },
    compile: (_, compile) => {
      const body = compile.body('who', 'self');
      const amount = compile.number('amount');
      return Control.addMeter(body, amount);
    },
  }),
};

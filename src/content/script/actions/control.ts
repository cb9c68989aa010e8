import { z } from 'zod';
import { WINDOW_NAMES } from '../../../core/definitions/move.ts';
import { Flow, NO_SCRIPT } from '../../../core/definitions/script.ts';
import { moveOf } from '../../../core/match.ts';
import { referTo } from '../../../core/script/body-references.ts';
import * as verbs from '../../../core/script/operations.ts';
import type { ScriptRunner } from '../../../core/script/runner.ts';
import { NONE } from '../../../core/units.ts';
import { nameCode } from '../../character/names.ts';
import { parseNotation } from '../../character/notation.ts';
import { text, ticks, whole, word, yesNo } from '../../schema/fields.ts';
import { windowName } from '../../schema/timing.ts';
import { suggest } from '../../source/diagnostics.ts';
import { action } from '../action.ts';
import { actions, expression, vector, who } from '../arguments.ts';
import { LARGEST_NUMBER } from '../expression.ts';
import { slotsOf } from '../lookup.ts';

const into = text.describe("The variable's name.");

function hasReached(run: ScriptRunner, window: number): boolean {
  const self = run.viewOf(run.self);
  const move = self.isFighter ? moveOf(self) : undefined;
  return !move || self.frame > (move.ends[window - 1] ?? 0);
}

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
      const until = window
        ? (run: ScriptRunner) => Number(hasReached(run, WINDOW_NAMES.indexOf(window)))
        : compile.number('until');
      const waiting = compile.script('waiting');
      return (run) => {
        if (run.isTimeUp(time) || until(run) !== 0) return Flow.Next;
        run.branch(waiting);
        return Flow.Wait;
      };
    },
  }),

  store_number: action({
    doc: 'Stores a number in a variable until the round ends.',
    fields: { into, value: expression.describe('The number.') },
    declare: (args, scope, place) => scope.variables.declare(args.into, 'number', place),
    compile: (args, compile) => {
      const variable = compile.scope.variables.get(args.into);
      const value = compile.number('value');
      return (run) => {
        const number = value(run);
        if (variable) slotsOf(variable, run)[variable.slot] = number;
        return Flow.Next;
      };
    },
  }),

  store_vector: action({
    doc: 'Stores a vector in a variable until the round ends.',
    fields: { into, value: vector.describe('The vector.') },
    declare: (args, scope, place) => scope.variables.declare(args.into, 'vector', place),
    compile: (args, compile) => {
      const slot = compile.scope.variables.get(args.into)?.slot ?? 0;
      const value = compile.vector('value');
      return (run) => {
        const x = value.x(run);
        run.side.variables[slot + 1] = value.y(run);
        run.side.variables[slot] = x;
        return Flow.Next;
      };
    },
  }),

  store_entity: action({
    doc: 'Stores a fighter or entity until the round ends, so that `NAME.x` reads it and `who: NAME` acts on it.',
    fields: { into, value: text.optional().describe('Whom to store. Default `target`.') },
    declare: (args, scope, place) => scope.variables.declare(args.into, 'entity', place),
    compile: (args, compile) => {
      const slot = compile.scope.variables.get(args.into)?.slot ?? 0;
      const body = compile.body('value', 'target');
      return (run) => {
        run.side.variables[slot] = referTo(run.side, body(run));
        return Flow.Next;
      };
    },
  }),

  label: action({
    doc: 'Marks a place for `jump_to`.',
    short: 'name',
    fields: { name: text.describe('Its name.') },
    compile: () => () => Flow.Next,
  }),

  jump_to: action({
    doc: 'Goes to a label in the same list.',
    short: 'label',
    fields: { label: text.describe("The label's name.") },
    compile: (_, compile) => {
      const position = compile.label('label');
      return (run) => {
        run.thread.position = position;
        return Flow.Jumped;
      };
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
      return (run) => (script === NO_SCRIPT ? Flow.Next : run.call(script));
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
      return (run) => {
        const subject = body(run)?.owner.fighter;
        if (suitsAnyone || subject?.owner === run.side) run.affect(subject, verbs.transition, move, args.priority ?? 0);
        return Flow.Next;
      };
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
      return (run) => {
        run.affect(body(run)?.owner.fighter, verbs.setFlag, code, time);
        return Flow.Next;
      };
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
      if (!notation.ok || notation.value.motions.length > 0) {
        compile.scope.report.error(
          compile.place('input'),
          `"${args.input}" cannot be pressed in one tick`,
          'write it like 2M or L+M',
        );
        return () => Flow.Next;
      }
      const { buttons, direction } = notation.value;
      const body = compile.body('who', 'self');
      return (run) => {
        run.affect(
          body(run)?.owner.fighter,
          args.release ? verbs.release : verbs.press,
          buttons,
          direction === 5 ? 0 : direction,
        );
        return Flow.Next;
      };
    },
  }),

  reset_cancels: action({
    doc: 'Starts a new string of cancels, so that the moves already used can be used again.',
    fields: {},
    compile: () => (run) => {
      run.affect(run.side.fighter, verbs.resetCancels);
      return Flow.Next;
    },
  }),

  add_meter: action({
    doc: 'Gives or takes meter.',
    short: 'amount',
    fields: { amount: expression.describe('The meter to add. A negative amount takes meter away.'), who },
    compile: (_, compile) => {
      const body = compile.body('who', 'self');
      const amount = compile.number('amount');
      return (run) => {
        run.affect(body(run), verbs.addMeter, amount(run));
        return Flow.Next;
      };
    },
  }),
};

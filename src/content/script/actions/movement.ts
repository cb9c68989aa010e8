import { z } from 'zod';
import { Flow } from '../../../core/definitions/script.ts';
import type { Body } from '../../../core/match.ts';
import * as verbs from '../../../core/script/operations.ts';
import type { BodyOperation, ScriptRunner } from '../../../core/script/runner.ts';
import { word } from '../../schema/fields.ts';
import { type ActionKind, action, type Perform } from '../action.ts';
import { absolute, expression, vectorArguments, who } from '../arguments.ts';
import { compileLength } from '../expression.ts';
import { compilePosition, forwards, positionFields } from './position.ts';

function axesOf(args: { x?: unknown; y?: unknown }): number {
  return (args.x === undefined ? 0 : verbs.Axis.X) | (args.y === undefined ? 0 : verbs.Axis.Y);
}

function vectorAction(doc: string, verb: BodyOperation): ActionKind {
  return action({
    doc,
    fields: { ...vectorArguments, who, absolute },
    compile: (args, compile) => {
      const [body, x, y, axes] = [compile.body('who', 'self'), compile.length('x'), compile.length('y'), axesOf(args)];
      return (run) => {
        run.affect(body(run), verb, forwards(run, args.absolute) * x(run), y(run), axes);
        return Flow.Next;
      };
    },
  });
}

const range = z.tuple([expression, expression]).optional();

const DIRECTIONS = {
  target: (body: Body, run: ScriptRunner): number => {
    const other = body === run.viewOf(run.self) ? run.target && run.viewOf(run.target) : run.viewOf(run.self);
    return Math.sign((other?.x ?? body.x) - body.x) || body.facing;
  },
  away: (body: Body, run: ScriptRunner): number => -DIRECTIONS.target(body, run),
  same: (body: Body, run: ScriptRunner): number =>
    (body === run.viewOf(run.self) && run.target ? run.viewOf(run.target) : run.viewOf(run.self)).facing,
  flip: (body: Body): number => -body.facing,
  left: (): number => -1,
  right: (): number => 1,
};

const FACINGS = {
  both: verbs.Facing.Physical | verbs.Facing.Drawn,
  physical: verbs.Facing.Physical,
  drawn: verbs.Facing.Drawn,
};

export const MOVEMENT_ACTIONS = {
  move: vectorAction('Moves by a distance on this tick, colliding with anything in the way.', verbs.shift),
  set_momentum: vectorAction('Sets the speed, on the axes given.', verbs.setMomentum),
  add_momentum: vectorAction('Adds to the speed.', verbs.addMomentum),
  turn_momentum: vectorAction(
    'Adds to the speed, after cancelling any speed in the opposite direction.',
    verbs.turnMomentum,
  ),
  brake_momentum: vectorAction('Reduces the speed towards zero.', verbs.brakeMomentum),

  cap_momentum: action({
    doc: 'Keeps the speed within a range.',
    fields: {
      x: range.describe('The lowest and highest forward speed.'),
      y: range.describe('The lowest and highest upward speed.'),
      who,
      absolute,
    },
    compile: (args, compile) => {
      const body = compile.body('who', 'self');
      const caps = (['x', 'y'] as const).flatMap((axis): Perform[] => {
        const bounds = args[axis];
        if (!bounds) return [];
        const [least, most] = [compileLength(bounds, '0', compile.scope), compileLength(bounds, '1', compile.scope)];
        return [
          (run) => {
            const way = axis === 'x' ? forwards(run, args.absolute) : 1;
            const a = way * least(run);
            const b = way * most(run);
            run.affect(
              body(run),
              verbs.capMomentum,
              Math.min(a, b),
              Math.max(a, b),
              axis === 'x' ? verbs.Axis.X : verbs.Axis.Y,
            );
            return Flow.Next;
          },
        ];
      });
      return (run) => {
        for (const cap of caps) cap(run);
        return Flow.Next;
      };
    },
  }),

  place: action({
    doc: 'Puts a fighter or entity at a point, on the axes given, with no collisions on the way.',
    fields: {
      ...vectorArguments,
      who,
      from: positionFields.from,
      absolute,
    },
    compile: (args, compile) => {
      const [body, axes] = [compile.body('who', 'self'), axesOf(args)];
      const point = compilePosition(args, compile, { x: compile.length('x'), y: compile.length('y') });
      return (run) => {
        if (point.locate(run)) run.affect(body(run), verbs.teleport, point.x, point.y, axes);
        return Flow.Next;
      };
    },
  }),

  look_at: action({
    doc: 'Changes which way a fighter or entity faces.',
    short: 'toward',
    fields: {
      toward: word(['target', 'away', 'same', 'flip', 'left', 'right'])
        .optional()
        .describe(
          '`target` (the default) faces the target, `away` faces away from it, and `same` copies its facing. If `who` is not `self`, these three refer to `self` instead.',
        ),
      facing: word(['both', 'physical', 'drawn'])
        .optional()
        .describe(
          'Whether to turn the boxes and movement (`physical`), the drawing (`drawn`) or `both` (the default).',
        ),
      who,
    },
    compile: (args, compile) => {
      const body = compile.body('who', 'self');
      const which = FACINGS[args.facing ?? 'both'];
      const flipsDrawing = args.toward === 'flip' && args.facing === 'drawn';
      const direction = flipsDrawing ? (seen: Body) => -verbs.drawnFacing(seen) : DIRECTIONS[args.toward ?? 'target'];
      return (run) => {
        const subject = body(run);
        if (subject) run.affect(subject, verbs.face, direction(run.viewOf(subject), run), which);
        return Flow.Next;
      };
    },
  }),
};

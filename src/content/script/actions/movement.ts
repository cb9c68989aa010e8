import { z } from 'zod';
import { Movement, type VectorOperation } from '../../../core/script/actions/movement.ts';
import * as verbs from '../../../core/script/operations.ts';
import { word } from '../../schema/fields.ts';
import { type ActionKind, action } from '../action.ts';
import { absolute, expression, vectorArguments, who } from '../arguments.ts';
import { compileLength } from '../expression.ts';
import { compilePosition, positionFields } from './position.ts';

function axesOf(args: { x?: unknown; y?: unknown }): number {
  return (args.x === undefined ? 0 : verbs.Axis.X) | (args.y === undefined ? 0 : verbs.Axis.Y);
}

function vectorAction(doc: string, operation: VectorOperation): ActionKind {
  return action({
    doc,
    fields: { ...vectorArguments, who, absolute },
    compile: (args, compile) => {
      const [body, x, y, axes] = [compile.body('who', 'self'), compile.length('x'), compile.length('y'), axesOf(args)];
      return Movement.applyVector(operation, body, x, y, axes, args.absolute ?? false);
    },
  });
}

const range = z.tuple([expression, expression]).optional();

const FACINGS = {
  both: verbs.Facing.Physical | verbs.Facing.Drawn,
  physical: verbs.Facing.Physical,
  drawn: verbs.Facing.Drawn,
};

export const MOVEMENT_ACTIONS = {
  move: vectorAction('Moves by a distance on this tick, colliding with anything in the way.', 'shift'),
  set_momentum: vectorAction('Sets the speed, on the axes given.', 'setMomentum'),
  add_momentum: vectorAction('Adds to the speed.', 'addMomentum'),
  turn_momentum: vectorAction(
    'Adds to the speed, after cancelling any speed in the opposite direction.',
    'turnMomentum',
  ),
  brake_momentum: vectorAction('Reduces the speed towards zero.', 'brakeMomentum'),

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
      const caps = (['x', 'y'] as const).flatMap((axis) => {
        const bounds = args[axis];
        if (!bounds) return [];
        const [least, most] = [compileLength(bounds, '0', compile.scope), compileLength(bounds, '1', compile.scope)];
        return [
          Movement.capAxis(body, axis === 'x' ? verbs.Axis.X : verbs.Axis.Y, least, most, args.absolute ?? false),
        ];
      });
      return Movement.capMomentum(caps);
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
      return Movement.place(body, point, axes);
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
      return Movement.lookAt(body, flipsDrawing ? 'flipDrawing' : (args.toward ?? 'target'), which);
    },
  }),
};

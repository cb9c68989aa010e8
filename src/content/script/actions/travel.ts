import { Travel } from '../../../core/script/actions/travel.ts';
import { PERMILLE } from '../../../core/units.ts';
import { action } from '../action.ts';
import { absolute, actions, expression, multiplier, permilleOf, vector, who } from '../arguments.ts';
import { compilePosition, positionFields } from './position.ts';

const LONGEST_WALK = 600;

/** Actions that launch, walk or teleport a body. */
export const TRAVEL_ACTIONS = {
  add_velocity: action({
    doc: 'Timer. Adds to the momentum of `self`.',
    fields: {
      direction: vector.describe('The speed to add.'),
      max_time: expression.optional().describe('Ticks before the script goes on. Default 0.'),
      absolute,
      on_launch: actions.optional().describe('Runs at once.'),
      tick: actions.optional().describe('Runs on each tick.'),
      on_land: actions
        .optional()
        .describe('Runs if `self` comes down within the time. An air move needs `landing: continue` for that.'),
    },
    compile: (args, compile) => {
      const [direction, time] = [compile.vector('direction'), compile.number('max_time')];
      const [onLaunch, tick, onLand] = [compile.script('on_launch'), compile.script('tick'), compile.script('on_land')];
      return Travel.addVelocity(direction, args.absolute ?? false, time, onLaunch, tick, onLand);
    },
  }),

  move_to: action({
    doc: 'Timer. Walks `self` to a point; an entity flies there at its own speed. It ends on arrival.',
    fields: {
      ...positionFields,
      speed_modifier: multiplier.optional().describe('Multiplies the usual speed. Default 1.'),
      max_time: expression.optional().describe(`Ticks before it gives up. Default ${LONGEST_WALK}.`),
      on_start: actions.optional().describe('Runs at once.'),
      tick: actions.optional().describe('Runs on each tick of the walk.'),
    },
    compile: (args, compile) => {
      const [goal, time] = [compilePosition(args, compile), compile.number('max_time', LONGEST_WALK)];
      const [onStart, tick] = [compile.script('on_start'), compile.script('tick')];
      const modifier = permilleOf(args.speed_modifier) ?? PERMILLE;
      // A point relative to another body follows it. One relative to `self` is fixed at the start, or it is never
      // reached.
      const isFixed = (args.from ?? 'self') === 'self';
      return Travel.moveTo(goal, isFixed, modifier, time, onStart, tick);
    },
  }),

  teleport: action({
    doc: 'Moves someone to a point at once.',
    fields: {
      ...positionFields,
      who,
      on_start: actions.optional().describe('Runs before leaving.'),
      on_land: actions.optional().describe('Runs on arrival.'),
    },
    compile: (args, compile) => {
      const [goal, body] = [compilePosition(args, compile), compile.body('who', 'self')];
      const [onStart, onLand] = [compile.script('on_start'), compile.script('on_land')];
      return Travel.teleport(body, goal, onStart, onLand);
    },
  }),
};

import { magnitude } from '../../../core/body/angles.ts';
import { Flow } from '../../../core/definitions/script.ts';
import { type Body, isAirborne, kindOf, physiqueOf } from '../../../core/match.ts';
import * as verbs from '../../../core/script/operations.ts';
import type { ScriptRunner } from '../../../core/script/runner.ts';
import { divide, PERMILLE, scale } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { action } from '../action.ts';
import { absolute, actions, expression, multiplier, permilleOf, vector, who } from '../arguments.ts';
import { compilePosition, forwards, positionFields } from './position.ts';

const BOTH_AXES = verbs.Axis.X | verbs.Axis.Y;
const LONGEST_WALK = 600;
const Flight = { Grounded: 0, Airborne: 1, Landed: 2 } as const;

function paceOf(body: Body): number {
  return body.isFighter ? physiqueOf(body).walk : magnitude(kindOf(body).speedX, kindOf(body).speedY);
}

/** Returns whether the body has just come down, the first time only. */
function noteFlight(run: ScriptRunner): boolean {
  const { memory } = run.thread;
  if (isAirborne(run.viewOf(run.self))) memory[0] ||= Flight.Airborne;
  else if (memory[0] === Flight.Airborne) {
    memory[0] = Flight.Landed;
    return true;
  }
  return false;
}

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
      return (run) => {
        if (run.thread.timer === 0) {
          run.affect(run.self, verbs.addMomentum, forwards(run, args.absolute) * direction.x(run), direction.y(run));
          run.branch(onLaunch);
        }
        if (run.isTimeUp(time)) return Flow.Next;
        if (noteFlight(run)) run.branch(onLand);
        run.branch(tick);
        return Flow.Wait;
      };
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
      return (run) => {
        const { memory, timer } = run.thread;
        if (timer === 0) run.branch(onStart);
        if (run.isTimeUp(time) || !goal.locate(run)) return Flow.Next;
        if (timer === 0 || !isFixed) {
          memory[0] = goal.x;
          memory[1] = goal.y;
        }
        const self = run.viewOf(run.self);
        const dx = at(memory, 0) - self.x;
        const dy = self.isFighter ? 0 : at(memory, 1) - self.y;
        const distance = magnitude(dx, dy);
        if (distance === 0) return Flow.Next;
        const stride = Math.min(distance, scale(paceOf(self), modifier));
        if (!self.isFighter) run.affect(run.self, verbs.setMomentum, 0, 0, BOTH_AXES);
        run.affect(run.self, verbs.shift, divide(dx * stride, distance), divide(dy * stride, distance));
        run.branch(tick);
        // The last stride ends the walk, even if the point has moved on by the next tick.
        if (stride === distance) run.thread.time = timer + 1;
        return Flow.Wait;
      };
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
      return (run) => {
        if (!goal.locate(run)) return Flow.Next;
        const { x, y } = goal;
        run.branch(onStart);
        run.affect(body(run), verbs.teleport, x, y, BOTH_AXES);
        run.branch(onLand);
        return Flow.Next;
      };
    },
  }),
};

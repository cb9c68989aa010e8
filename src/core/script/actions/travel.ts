import { at } from '../../../util/lists.ts';
import { magnitude } from '../../body/angles.ts';
import {
  type BodyGetter,
  type Expression,
  Flow,
  type Perform,
  type Script,
  type VectorGetter,
} from '../../definitions/script.ts';
import { type Body, isAirborne, kindOf, physiqueOf } from '../../match.ts';
import { divide, scale } from '../../units.ts';
import * as verbs from '../operations.ts';
import { packable } from '../packable.ts';
import type { ScriptRunner } from '../runner.ts';
import { forwards, type Position } from './position.ts';

const BOTH_AXES = verbs.Axis.X | verbs.Axis.Y;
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
export const Travel = packable({
  addVelocity(
    direction: VectorGetter,
    isAbsolute: boolean,
    time: Expression,
    onLaunch: Script,
    tick: Script,
    onLand: Script,
  ): Perform {
    return (run) => {
      if (run.thread.timer === 0) {
        run.affect(run.self, verbs.addMomentum, forwards(run, isAbsolute) * direction.x(run), direction.y(run));
        run.branch(onLaunch);
      }
      if (run.isTimeUp(time)) return Flow.Next;
      if (noteFlight(run)) run.branch(onLand);
      run.branch(tick);
      return Flow.Wait;
    };
  },

  moveTo(goal: Position, isFixed: boolean, modifier: number, time: Expression, onStart: Script, tick: Script): Perform {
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

  teleport(body: BodyGetter, goal: Position, onStart: Script, onLand: Script): Perform {
    return (run) => {
      if (!goal.locate(run)) return Flow.Next;
      const { x, y } = goal;
      run.branch(onStart);
      run.affect(body(run), verbs.teleport, x, y, BOTH_AXES);
      run.branch(onLand);
      return Flow.Next;
    };
  },
});

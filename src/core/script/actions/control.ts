import {
  type BodyGetter,
  type Expression,
  Flow,
  NO_SCRIPT,
  type Perform,
  type Script,
  type VectorGetter,
} from '../../definitions/script.ts';
import { moveOf } from '../../match.ts';
import { referTo } from '../body-references.ts';
import * as verbs from '../operations.ts';
import { packable } from '../packable.ts';
import { slotsOf } from '../readers.ts';

/** Time, variables and the flow of a script. */
export const Control = packable({
  next: (): Perform => () => Flow.Next,
  return: (): Perform => () => Flow.Return,

  hasReached(window: number): Expression {
    return (run) => {
      const self = run.viewOf(run.self);
      const move = self.isFighter ? moveOf(self) : undefined;
      return Number(!move || self.frame > (move.ends[window - 1] ?? 0));
    };
  },

  wait(time: Expression, until: Expression, waiting: Script): Perform {
    return (run) => {
      if (run.isTimeUp(time) || until(run) !== 0) return Flow.Next;
      run.branch(waiting);
      return Flow.Wait;
    };
  },

  storeNumber(slot: number, isLocal: boolean, value: Expression): Perform {
    return (run) => {
      const number = value(run);
      slotsOf(isLocal, run)[slot] = number;
      return Flow.Next;
    };
  },

  storeVector(slot: number, value: VectorGetter): Perform {
    return (run) => {
      const x = value.x(run);
      run.side.variables[slot + 1] = value.y(run);
      run.side.variables[slot] = x;
      return Flow.Next;
    };
  },

  storeEntity(slot: number, body: BodyGetter): Perform {
    return (run) => {
      run.side.variables[slot] = referTo(run.side, body(run));
      return Flow.Next;
    };
  },

  jumpTo(position: Script): Perform {
    return (run) => {
      run.thread.position = position;
      return Flow.Jumped;
    };
  },

  call(script: Script): Perform {
    return (run) => (script === NO_SCRIPT ? Flow.Next : run.call(script));
  },

  transition(body: BodyGetter, move: number, priority: number, suitsAnyone: boolean): Perform {
    return (run) => {
      const subject = body(run)?.owner.fighter;
      if (suitsAnyone || subject?.owner === run.side) run.affect(subject, verbs.transition, move, priority);
      return Flow.Next;
    };
  },

  flag(body: BodyGetter, code: number, time: number): Perform {
    return (run) => {
      run.affect(body(run)?.owner.fighter, verbs.setFlag, code, time);
      return Flow.Next;
    };
  },

  press(body: BodyGetter, isRelease: boolean, buttons: number, direction: number): Perform {
    return (run) => {
      run.affect(body(run)?.owner.fighter, isRelease ? verbs.release : verbs.press, buttons, direction);
      return Flow.Next;
    };
  },

  resetCancels(): Perform {
    return (run) => {
      run.affect(run.side.fighter, verbs.resetCancels);
      return Flow.Next;
    };
  },

  addMeter(body: BodyGetter, amount: Expression): Perform {
    return (run) => {
      run.affect(body(run), verbs.addMeter, amount(run));
      return Flow.Next;
    };
  },
});

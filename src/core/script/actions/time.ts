import type { BodyGetter, Expression, Perform } from '../../definitions/script.ts';
import { Flow } from '../../definitions/script.ts';
import * as verbs from '../operations.ts';
import { packable } from '../packable.ts';

/** Actions that stop or slow time, and that lengthen stun. */
export const Time = packable({
  freeze(ticks: Expression): Perform {
    return (run) => {
      run.affect(run.side.fighter, verbs.freeze, ticks(run));
      return Flow.Next;
    };
  },

  slow(body: BodyGetter, speed: Expression, ticks: Expression): Perform {
    return (run) => {
      run.affect(body(run), verbs.slow, speed(run), ticks(run));
      return Flow.Next;
    };
  },

  addStun(body: BodyGetter, ticks: Expression): Perform {
    return (run) => {
      run.affect(body(run), verbs.addStun, ticks(run));
      return Flow.Next;
    };
  },
});

import type { BodyGetter, Expression, Perform } from '../../definitions/script.ts';
import { Flow } from '../../definitions/script.ts';
import * as verbs from '../operations.ts';
import { packable } from '../packable.ts';

/** Actions that change a fighter's gauges and grey health. */
export const Gauges = packable({
  change(body: BodyGetter, code: number, amount: Expression, isAbsolute: boolean): Perform {
    return (run) => {
      run.affect(body(run), isAbsolute ? verbs.setGauge : verbs.addGauge, code, amount(run));
      return Flow.Next;
    };
  },

  recoverHealth(body: BodyGetter, amount: Expression): Perform {
    return (run) => {
      run.affect(body(run), verbs.recover, amount(run));
      return Flow.Next;
    };
  },
});

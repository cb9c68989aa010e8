import { type BodyGetter, type Expression, Flow, type Perform } from '../../definitions/script.ts';
import * as verbs from '../../effect/operations.ts';
import { packable } from '../packable.ts';

/** Actions that change a fighter's statuses, stats or form. */
export const Status = packable({
  add(body: BodyGetter, kind: number, duration: number, stacks: Expression): Perform {
    return (run) => {
      run.affect(body(run), verbs.giveStatus, kind, duration, stacks(run));
      return Flow.Next;
    };
  },

  remove(body: BodyGetter, code: number, stacks: Expression): Perform {
    return (run) => {
      run.affect(body(run), verbs.takeStatus, code, stacks(run));
      return Flow.Next;
    };
  },

  changeStat(body: BodyGetter, kind: number, duration: number, amount: Expression): Perform {
    return (run) => {
      run.affect(body(run)?.owner.fighter, verbs.giveStatus, kind, duration, amount(run));
      return Flow.Next;
    };
  },

  changeForm(form: number): Perform {
    return (run) => {
      run.affect(run.side.fighter, verbs.changeForm, form);
      return Flow.Next;
    };
  },
});

import type { Facts } from '../states/fold.ts';
import { type Moment, VARIABLE } from '../states/moment.ts';
import { allHold, type Controller } from '../states/state-files.ts';
import { includes, type Press, type Presses } from './presses.ts';

/** A ChangeState, and a press that it waits for. */
export interface Opening {
  readonly controller: Controller;
  readonly press: Press;
}

/** The state of the .cmd, whose ChangeStates start the moves. */
export const COMMAND_STATE = -1;

/** The highest value of `Random`, which rules out the chances that a character's own AI takes. */
const NO_CHANCE = 999;

/** Knows only what the player is pressing, and that a person is playing. */
function pressFacts(moment: Moment, presses: Presses): Facts {
  return {
    read(trigger, argument) {
      const { name } = trigger;
      moment.program.countTest();
      if (name === 'random') return NO_CHANCE;
      const isBuffer = VARIABLE.test(name) && presses.variables.has(moment.variableKey(name, argument));
      return isBuffer || name === 'command' || name === 'ailevel' ? moment.read(trigger, argument) : undefined;
    },
    about(who, id) {
      return who === 'helper' ? pressFacts(moment.with({ helperId: id }), presses) : undefined;
    },
  };
}

/** Finds the presses that ChangeStates wait for. */
export class Openings {
  private readonly standing: Moment;
  private readonly idle: Facts;
  private readonly pressing: readonly (readonly [Press, Facts])[];
  private readonly byState = new Map<number, Opening[]>();

  constructor(presses: Presses, standing: Moment) {
    this.standing = standing;
    this.idle = pressFacts(standing, presses);
    this.pressing = presses.all.map((press) => [
      press,
      pressFacts(standing.with({ controls: press.controls }), presses),
    ]);
  }

  /** The openings of a state, in MUGEN's order. Those of state -1 apply at all times. */
  of(state: number): readonly Opening[] {
    const known =
      this.byState.get(state) ??
      this.standing.program
        .controllersOf(state)
        .filter(({ type }) => type === 'changestate')
        .flatMap((controller) => this.simplestPresses(controller).map((press) => ({ controller, press })));
    this.byState.set(state, known);
    return known;
  }

  private simplestPresses({ required, alternatives }: Controller): Press[] {
    const found = new Set<Press>();
    for (const own of alternatives) {
      const lines = [...required, ...own];
      // Triggers that can hold with nothing pressed belong to the character's AI, or to the flow of a move.
      if (allHold(lines, this.idle) !== false) continue;
      const simplest: Press[] = [];
      for (const [press, facts] of this.pressing)
        if (allHold(lines, facts) !== false && !simplest.some((simpler) => includes(press, simpler)))
          simplest.push(press);
      for (const press of simplest) found.add(press);
    }
    return [...found];
  }
}

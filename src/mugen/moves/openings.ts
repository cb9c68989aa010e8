import type { Trigger } from '../states/expression.ts';
import type { Facts } from '../states/fold.ts';
import { type Moment, VARIABLE } from '../states/moment.ts';
import { allHold, type Controller, holds, numberOf } from '../states/state-files.ts';
import { includes, type Press, type Presses } from './presses.ts';

/** A ChangeState, and a press that it waits for. */
export interface Opening {
  readonly controller: Controller;
  readonly press: Press;
}

/** The state of the .cmd, whose ChangeStates start the moves. */
export const COMMAND_STATE = -1;

/** MUGEN's jump, and its jump in the air. */
const JUMP_STATES = [40, 45];
/** The highest value of `Random`, which rules out the chances that a character's own AI takes. */
const NO_CHANCE = 999;

/** Knows only what the player is pressing, and that a person is playing. */
function pressFacts(moment: Moment, presses: Presses, helperId?: number): Facts {
  return {
    read(trigger, argument) {
      const { name } = trigger;
      moment.program.countTest();
      if (name === 'random') return NO_CHANCE;
      // Some characters buffer presses in Explods, beside their commands. None is taken to be out.
      if (name === 'command' || name === 'ailevel' || name === 'numexplod') return moment.read(trigger, argument);
      const key = VARIABLE.test(name) ? moment.variableKey(name, argument, helperId) : '';
      return presses.variables.has(key) ? moment.variable(key) : undefined;
    },
    about(who, id) {
      return who === 'helper' ? pressFacts(moment, presses, id) : undefined;
    },
  };
}

/** Knows all about a moment but what is pressed, where the opponent is and how much health is left. */
class FactsBesidesPress implements Facts {
  private readonly moment: Moment;
  private readonly presses: Presses;
  private readonly helperId: number | undefined;

  constructor(moment: Moment, presses: Presses, helperId?: number) {
    this.moment = moment;
    this.presses = presses;
    this.helperId = helperId;
  }

  read(trigger: Trigger, argument: number | undefined): number | undefined {
    const { moment } = this;
    const { name } = trigger;
    if (name === 'command' || name === 'life' || name.startsWith('p2')) return undefined;
    if (!VARIABLE.test(name)) return moment.read(trigger, argument);
    const key = moment.variableKey(name, argument, this.helperId);
    return this.presses.variables.has(key) ? undefined : moment.variable(key);
  }

  about(who: string, id: number | undefined): Facts | undefined {
    return who === 'helper' ? new FactsBesidesPress(this.moment, this.presses, id) : undefined;
  }
}

/** Finds the presses that ChangeStates wait for. */
export class Openings {
  private readonly standing: Moment;
  private readonly presses: Presses;
  private readonly jumps: readonly Controller[];
  private readonly idle: Facts;
  private readonly pressing: readonly (readonly [Press, Facts])[];
  private readonly byState = new Map<number, Opening[]>();

  constructor(presses: Presses, standing: Moment) {
    this.standing = standing;
    this.presses = presses;
    this.jumps = standing.program
      .controllersOf(COMMAND_STATE)
      .filter((each) => each.type === 'changestate' && JUMP_STATES.includes(numberOf(each, 'value', standing) ?? 0));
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

  /** The openings that might apply at a moment of a move. Most are ruled out here, once for all their presses. */
  possibleAt(moment: Moment): Opening[] {
    const facts = new FactsBesidesPress(moment, this.presses);
    let last: { controller: Controller; isPossible: boolean } | undefined;
    return [...this.of(COMMAND_STATE), ...this.of(moment.state)].filter(({ controller }) => {
      if (last?.controller !== controller) last = { controller, isPossible: holds(controller, facts) !== false };
      return last.isPossible;
    });
  }

  /** The ChangeState, if any, that makes the fighter jump if up is held at a moment. */
  jumpAt(moment: Moment): Controller | undefined {
    return this.jumps.find((controller) => moment.with({ controls: this.presses.holdingUp }).allows(controller));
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

import type { Command } from '../states/commands.ts';
import type { Moment } from '../states/moment.ts';
import { EVERY_TICK, setsVariable, setVariable } from '../states/variables.ts';
import type { Omission, Omissions } from './omissions.ts';
import { COMMAND_STATE } from './openings.ts';

/** How many ChangeStates some single command could set off. */
function answersOf(standing: Moment, commands: readonly Command[]): number {
  const waiting = standing.program
    .controllersOf(COMMAND_STATE)
    .filter((controller) => standing.allows(controller) === false);
  const pressing = commands.map(({ name }) =>
    standing.with({ controls: { commands: new Set([name]), variables: new Map() } }),
  );
  return waiting.filter(
    (controller) => controller.type === 'changestate' && pressing.some((each) => each.allows(controller)),
  ).length;
}

/**
 * Some characters have been patched so that their AI always plays, and answer to no command. This finds the variable
 * that does it, and keeps it at 0.
 */
export function switchOffAi(standing: Moment, commands: readonly Command[], omissions: Omissions): Omission[] {
  const { program, variables } = standing;
  const without = (key: string): Moment => standing.with({ variables: new Map(variables).set(key, 0) });
  if (answersOf(standing, commands) > 0) return [];
  const key = [...variables.keys()].find((each) => answersOf(without(each), commands) > 0);
  if (key === undefined) return [];
  const setters = EVERY_TICK.flatMap((state) => program.controllersOf(state)).filter((controller) => {
    const moment = without(key);
    if (setsVariable(controller) && moment.allows(controller)) setVariable(controller, moment);
    return moment.variable(key) !== 0;
  });
  program.aiSwitch = key;
  standing.variables = without(key).variables;
  return setters.map((controller) =>
    omissions.add(controller, controller.writtenType, "it hands the controls to the character's AI"),
  );
}

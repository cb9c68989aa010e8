import type { Command } from '../../../core/definitions/move.ts';
import { type Fighter, isAirborne, moveOf } from '../../../core/match.ts';
import { BUTTONS, numpad } from '../../../core/motion/buttons.ts';
import { motionOccurs } from '../../../core/motion/motions.ts';
import { at } from '../../../util/lists.ts';
import { cancelRoutes, neutralRoutes } from '../../move-inputs.ts';
import { findMotionError, type MotionInput } from './motion-errors.ts';
import { shortfallOf } from './refusals.ts';
import { buttonsNotation, buttonsText, capital, type Explanation } from './wording.ts';

function isTyped({ controls, facing, rules }: MotionInput, { motions, directions }: Command): boolean {
  if (motions.length === 0) return (directions & (1 << numpad(controls.held, facing))) !== 0;
  const since = controls.clock - rules.buttonGap;
  return motions.some((motion) => motionOccurs(controls, motion, facing, controls.segmentCount, since, rules));
}

function lengthOf(command: Command | undefined): number {
  return command?.motions[0]?.steps.length ?? 0;
}

/** On the tick of a press: why it did not give the special that it nearly did. `was` is the fighter a tick ago. */
export function explainMotion(fighter: Fighter, was: Fighter): Explanation[] {
  const { controls, character } = fighter;
  const { tick, rules } = fighter.owner.match;
  const press = controls.presses.find((edge) => edge.tick === tick);
  if (!press || !rules.input.motions) return [];
  const pressed = controls.held & ~was.controls.held & BUTTONS;
  const input = { controls, facing: press.facing, rules: rules.input, button: buttonsText(pressed) };
  const routes = [...cancelRoutes(was), ...neutralRoutes(was)]
    .filter(
      ({ command: { buttons, air } }) => buttons & pressed && !(buttons & ~controls.held) && air === isAirborne(was),
    )
    .toSorted((a, b) => b.rank - a.rank);

  const typed = routes.find(({ command }) => isTyped(input, command));
  const wanted = typed && at(character.moves, typed.move);
  if (wanted && wanted.cost > was.meter) {
    const bars = (meter: number): number => Math.floor((10 * meter * rules.meter.bars) / rules.meter.max) / 10;
    const cost = bars(wanted.cost);
    const text = `It costs ${cost} ${cost === 1 ? 'bar' : 'bars'}, and you had ${bars(was.meter)}.`;
    return [{ topic: 'input', heading: `No meter for ${wanted.name}`, text }];
  }
  // The system's moves are explained later, since their price may fall while the press is buffered.
  const shortfall = wanted && !wanted.isSystem ? shortfallOf(was, wanted) : undefined;
  if (wanted && shortfall && moveOf(fighter) !== wanted)
    return [{ topic: 'input', heading: `No ${wanted.name}`, text: shortfall }];

  // Once one motion has worked, only a longer one can have been meant instead.
  const [nearest] = routes
    .filter(({ command }) => lengthOf(command) > lengthOf(typed?.command) && !isTyped(input, command))
    .flatMap(({ command, move }) =>
      command.motions.flatMap((motion) => {
        const error = findMotionError(input, motion);
        return error ? { ...error, motion, command, name: at(character.moves, move).name } : [];
      }),
    )
    .toSorted((a, b) => b.motion.steps.length - a.motion.steps.length || a.size - b.size);
  if (!nearest) return [];
  const { motion, command, name, text } = nearest;
  const stick = motion.steps.map((digit, step) => (motion.charge && step === 0 ? `[${digit}]` : digit)).join('');
  return [
    { topic: 'input', heading: `No ${name} (${stick}${buttonsNotation(command.buttons)})`, text: `${capital(text)}.` },
  ];
}

import { parseNotation } from '../../content/character/notation.ts';
import type { ButtonMap } from './buttons.ts';
import type { Draft, Input } from './drafts.ts';

function digitsOf({ press }: Input): string {
  return press.motion.replace(/\D/g, '');
}

/** Whether making one input also makes a shorter one, as 23623L makes 623L. */
function contains(long: Input, short: Input): boolean {
  const hasButtons = [...short.press.buttons].every((button) => long.press.buttons.includes(button));
  const hasMotion = new RegExp(`${[...digitsOf(short)].join('.*')}.?$`).test(digitsOf(long));
  return long.isInAir === short.isInAir && hasButtons && hasMotion && digitsOf(short).length < digitsOf(long).length;
}

/**
 * In MUGEN the order of the .cmd decides between two inputs, and here their shapes do. This gives the `priority` of each
 * move that a shorter motion inside its own would otherwise always beat.
 */
export function prioritiesOf(drafts: readonly Draft[], buttons: ButtonMap): Map<Draft, number> {
  const motions = drafts
    .flatMap((draft) => draft.inputs.filter(({ press }) => press.motion !== '').map((input) => ({ draft, input })))
    .map((each) => ({ ...each, notation: parseNotation(buttons.notation(each.input)) }))
    .map(({ notation, ...each }) => ({ ...each, rank: notation.ok ? notation.value.rank : 0 }))
    .sort((one, two) => digitsOf(one.input).length - digitsOf(two.input).length);
  const priorities = new Map<Draft, number>();
  for (const long of motions) {
    const rivals = motions.filter((short) => short.draft !== long.draft && contains(long.input, short.input));
    const needed = rivals.map((short) => (priorities.get(short.draft) ?? 0) + Number(short.rank > long.rank));
    const priority = Math.max(priorities.get(long.draft) ?? 0, ...needed);
    if (priority > 0) priorities.set(long.draft, priority);
  }
  return priorities;
}

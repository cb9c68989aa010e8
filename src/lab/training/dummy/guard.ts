import type { Match } from '../../../core/match.ts';
import { directionBits } from '../../../core/motion/buttons.ts';
import { restore } from '../../../core/snapshot.ts';
import { step } from '../../../core/step.ts';

// The dummy blocks by trying the next tick on a copy, so it stands still until the very tick of contact.

type Fate = 'hit' | 'block' | 'safe';

/** What becomes of the dummy on the next tick, if the two hold these words. */
export function foresee(match: Match, copy: Match, player: number, dummy: number): Fate {
  restore(copy, match.words);
  step(copy, player, dummy);
  let fate: Fate = 'safe';
  for (const event of copy.events) {
    if (event.player !== 1) continue;
    if (event.type === 'hit') return 'hit';
    if (event.type === 'block') fate = 'block';
  }
  return fate;
}

/** The word that blocks what is about to land. Both ways are tried, since a cross-up may change sides on this tick. */
export function findBlock(
  match: Match,
  copy: Match,
  player: number,
  isLow: boolean,
  maySwitch: boolean,
): number | undefined {
  const { side } = match.fighters[1];
  const digits = maySwitch ? (isLow ? [1, 4] : [4, 1]) : [isLow ? 1 : 4];
  const words = [side, -side].flatMap((facing) => digits.map((digit) => directionBits(digit, facing)));
  const blocking = words.find((word) => foresee(match, copy, player, word) === 'block');
  // At the very tip, the step back that a standing block takes gets out of reach.
  return blocking ?? words.slice(0, digits.length).find((word) => foresee(match, copy, player, word) === 'safe');
}

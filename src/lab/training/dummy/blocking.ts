import type { Match } from '../../../core/match.ts';
import { directionBits } from '../../../core/motion/buttons.ts';
import { restore } from '../../../core/snapshot.ts';
import { step } from '../../../core/step.ts';

// The dummy blocks by trying the next tick on a copy, so it stands still until the very tick of contact.

type Prediction = 'hit' | 'block' | 'safe';

/** What becomes of the dummy on the next tick, if the two hold these words. */
export function predictContact(match: Match, scratch: Match, player: number, dummy: number): Prediction {
  restore(scratch, match.words);
  step(scratch, player, dummy);
  let prediction: Prediction = 'safe';
  for (const event of scratch.events) {
    if (event.player !== 1) continue;
    if (event.type === 'hit') return 'hit';
    if (event.type === 'block') prediction = 'block';
  }
  return prediction;
}

/** The word that blocks what is about to land. Both ways are tried, since a cross-up may change sides on this tick. */
export function findBlock(
  match: Match,
  scratch: Match,
  player: number,
  isLow: boolean,
  maySwitch: boolean,
): number | undefined {
  const { side } = match.fighters[1];
  const digits = maySwitch ? (isLow ? [1, 4] : [4, 1]) : [isLow ? 1 : 4];
  const words = [side, -side].flatMap((facing) => digits.map((digit) => directionBits(digit, facing)));
  const blocking = words.find((word) => predictContact(match, scratch, player, word) === 'block');
  // At the very tip, the step back that a standing block takes gets out of reach.
  return (
    blocking ?? words.slice(0, digits.length).find((word) => predictContact(match, scratch, player, word) === 'safe')
  );
}

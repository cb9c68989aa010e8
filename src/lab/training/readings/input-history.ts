import { BUTTONS, DIRECTIONS } from '../../../core/motion/buttons.ts';

const MAX_SHOWN = 20;
const LONGEST = 99;

/** A stretch of ticks with one word held. The count stops at 99. */
export interface HeldInput {
  readonly serial: number;
  readonly word: number;
  readonly ticks: number;
}

/** Newest first. */
export function addInput(history: readonly HeldInput[], input: number): readonly HeldInput[] {
  const word = input & (DIRECTIONS | BUTTONS);
  const [last] = history;
  if (last?.word !== word)
    return [{ serial: (last?.serial ?? 0) + 1, word, ticks: 1 }, ...history.slice(0, MAX_SHOWN - 1)];
  return last.ticks < LONGEST ? history.with(0, { ...last, ticks: last.ticks + 1 }) : history;
}

import type { Fighter } from '../../../core/match.ts';
import { BUTTON_NAMES, buttonBit } from '../../../core/motion/buttons.ts';

/** One thing explained: a heading, and the reason. */
export interface Explanation {
  readonly topic: 'judge' | 'timing' | 'input';
  readonly heading: string;
  readonly text: string;
}

export function ticks(count: number): string {
  return count === 1 ? '1 tick' : `${count} ticks`;
}

export function buttonsText(bits: number): string {
  return BUTTON_NAMES.filter((_, index) => bits & buttonBit(index)).join('+');
}

/** The name of one of a fighter's moves, from the id that events carry. */
export function nameOf({ character }: Fighter, id: string): string {
  return character.moves.find((move) => move.id === id)?.name ?? id;
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

import type { Contact } from '../../../core/combat/contact.ts';
import type { Move } from '../../../core/definitions/move.ts';
import type { Fighter } from '../../../core/match.ts';
import { BUTTON_NAMES, buttonBit } from '../../../core/motion/buttons.ts';

/** An input more ticks early or late than this was not an attempt at a link or a parry. */
export const NEAR_MISS_TICKS = 12;

/** One thing explained: a heading, and the reason. */
export interface Explanation {
  readonly topic: 'judge' | 'timing' | 'input';
  readonly heading: string;
  readonly text: string;
  /** The parry or system move that it is about, and whether that worked. */
  readonly move?: Move | undefined;
  readonly isSuccess?: boolean;
}

export function ticks(count: number): string {
  return count === 1 ? '1 tick' : `${count} ticks`;
}

export function buttonsNotation(bits: number): string {
  return BUTTON_NAMES.filter((_, index) => bits & buttonBit(index)).join('+');
}

/** As players know them, who see Z called Phase. */
export function buttonsText(bits: number): string {
  return buttonsNotation(bits).replace('Z', 'Phase');
}

/** The name of one of a fighter's moves, from the id that events carry. */
export function nameOf({ character }: Fighter, id: string): string {
  return character.moves.find((move) => move.id === id)?.name ?? id;
}

/** A reflected shot is named by the character who fired it. */
export function attackName({ attacker, move }: Readonly<Contact>): string {
  return nameOf(attacker.owner.fighter, move);
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

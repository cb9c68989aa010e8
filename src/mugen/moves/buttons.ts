import { BUTTONS } from '../states/commands.ts';
import type { Input } from './drafts.ts';

const OURS = 'LMHSEZ';
/** The five attack buttons' chords, in the order in which they stand in for a button that the game lacks. */
const SPARE_CHORDS = [
  ...['SE', 'HE', 'ME', 'LE', 'HS', 'MS', 'LS', 'MH', 'LH', 'LM'],
  ...[
    'HSE',
    'MSE',
    'LSE',
    'MHE',
    'LHE',
    'LME',
    'MHS',
    'LHS',
    'LMS',
    'LMH',
    'MHSE',
    'LHSE',
    'LMSE',
    'LMHE',
    'LMHS',
    'LMHSE',
  ],
];

function inOrder(letters: string): string {
  return [...OURS].filter((button) => letters.includes(button)).join('');
}

/** Gives each of a character's buttons and chords a different one of the game's. */
export class ButtonMap {
  private readonly chords = new Map<string, string>();

  constructor(inputs: readonly Input[], sixButtons: boolean) {
    const used = new Set(inputs.flatMap(({ press }) => [press, ...press.before].map(({ buttons }) => buttons)));
    const usesZ = [...used].some((chord) => chord.includes('z'));
    const single: Record<string, string> = { x: 'L', y: 'M', z: 'H', a: 'S', b: 'E' };
    if (sixButtons || !usesZ) single.c = sixButtons ? 'Z' : 'H';
    const direct = (chord: string): string => inOrder([...chord].map((button) => single[button] ?? '').join(''));
    const isDirect = (chord: string): boolean => [...chord].every((button) => single[button]);
    for (const chord of used) if (isDirect(chord)) this.chords.set(chord, direct(chord));
    // Single buttons choose first, and a chord then takes the nearest free one that holds its buttons.
    const others = [...used].filter((chord) => !isDirect(chord));
    for (const chord of others.sort((one, two) => one.length - two.length || one.localeCompare(two, 'en'))) {
      const free = SPARE_CHORDS.filter((spare) => ![...this.chords.values()].includes(spare));
      const wanted = [...chord].map((button) => single[button] ?? this.chords.get(button) ?? '').join('');
      const chosen = free.find((spare) => [...wanted].every((button) => spare.includes(button))) ?? free[0];
      this.chords.set(chord, chosen ?? 'LMHSE');
    }
  }

  private chord(buttons: string): string {
    return [...(this.chords.get(buttons) ?? '')].join('+');
  }

  /** The input in the game's notation. */
  notation({ press, isInAir }: Input): string {
    const { motion, direction, buttons, onRelease, before } = press;
    const stick = (digit: number, isPlain: boolean): string => (digit === 5 && isPlain ? '' : String(digit));
    const earlier = before.map((step) => `${stick(step.direction, true)}${this.chord(step.buttons)},`).join('');
    const isPlain = isInAir || before.length > 0 || buttons.length > 1 || this.chord(buttons).length > 1;
    const last = onRelease ? `]${this.chord(buttons)}[` : this.chord(buttons);
    return `${isInAir ? 'j.' : ''}${earlier}${motion || stick(direction, isPlain)}${last}`;
  }

  /** Each button that the character uses, and each chord that is not simply its buttons together, as `c = S+E`. */
  describe(): string[] {
    const isObvious = (chord: string): boolean =>
      chord.length !== 1 &&
      inOrder([...chord].map((button) => this.chords.get(button) ?? '?').join('')) === this.chords.get(chord);
    return [...this.chords.keys()]
      .filter((chord) => !isObvious(chord))
      .sort((one, two) => one.length - two.length || BUTTONS.indexOf(one.charAt(0)) - BUTTONS.indexOf(two.charAt(0)))
      .map(
        (chord) =>
          `${[...chord].map((button) => (button === 's' ? 'start' : button)).join('+')} = ${this.chord(chord)}`,
      );
  }
}

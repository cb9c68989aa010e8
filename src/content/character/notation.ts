import type { Motion, SequenceStep } from '../../core/definitions/move.ts';
import { BUTTON_NAMES, buttonBit } from '../../core/motion/buttons.ts';
import { LIMITS } from '../../core/state/limits.ts';
import { at } from '../../util/lists.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { inNumpad } from './input-spellings.ts';

/** A parsed input in numpad notation. */
export interface Notation {
  /** The canonical spelling. */
  readonly text: string;
  readonly air: boolean;
  /** The direction held with the button, when there is no motion; 5 for any. */
  readonly direction: number;
  readonly motions: readonly Motion[];
  readonly directions: number;
  readonly buttons: number;
  /** `5[H]` is held, and `5]H[` is let go. */
  readonly edge: 'press' | 'hold' | 'release';
  /** For a sequence, the presses before this last one. */
  readonly before: readonly SequenceStep[];
  /** Decides between moves that match together; higher wins. */
  readonly rank: number;
}

/** One more than the highest rank, so that a priority outweighs any of them. */
export const RANKS = 100_000;

const LETTERS = String.raw`[LMHSEZ](?:\+?[LMHSEZ])*`;
const PATTERN = new RegExp(
  String.raw`^(j\.?)?(?:\[([1-9])\])?(\d*)\+?(?:(${LETTERS})|\[(${LETTERS})\]|\](${LETTERS})\[)?$`,
  'i',
);
/** A held button outranks a press with any direction, and a sequence outranks every motion. */
const HOLD_RANK = 50;
const SEQUENCE_RANK = 8000;

const CIRCLE = ['2684', '6842', '8426', '4268', '2486', '4862', '8624', '6248'];
const HALF_CIRCLES: ReadonlyMap<string, readonly string[]> = new Map([
  ['41236', ['41236', '4126', '4236']],
  ['63214', ['63214', '6324', '6214']],
]);
const ALIASES: ReadonlyMap<string, readonly string[]> = new Map([
  ...HALF_CIRCLES,
  ['360', CIRCLE],
  ['720', CIRCLE.map((circle) => circle + circle.slice(0, 3))],
]);

const ANY_DIRECTION = 0b11_1111_1110;
const ANY_DOWN = 0b1110;

/** Each half circle inside a motion may skip one of its diagonals. The full spelling comes first. */
function withSkips(digits: string): string[] {
  const found = /41236|63214/.exec(digits);
  if (!found) return [digits];
  // A half circle's last direction may begin the next one.
  const rests = withSkips(digits.slice(found.index + 4));
  return (HALF_CIRCLES.get(found[0]) ?? []).flatMap((half) =>
    rests.map((rest) => digits.slice(0, found.index) + half.slice(0, -1) + rest),
  );
}

function motionClass(digits: string, charge: boolean): number {
  if (charge) return 2;
  if (digits === '360') return 6;
  if (digits === '720' || digits.length >= 6) return 7;
  if (digits === '623' || digits === '421') return 5;
  if (digits.length > 3) return 4;
  if (digits.length === 3) return 3;
  return digits.length === 2 ? 1 : 0;
}

/** 3M is more exact than 2M, which also answers to 1 and 3; 5M answers to anything. */
function exactness(direction: number): number {
  return direction === 5 ? 0 : direction === 2 ? 1 : 2;
}

function parseStep(written: string, isStrict: boolean): Result<Notation> {
  const [, air, charged, typed = '', pressed, held, released] = PATTERN.exec(inNumpad(written)) ?? [];
  const letters = pressed ?? held ?? released ?? '';
  const digits = (charged ?? '') + typed;
  const names = BUTTON_NAMES.filter((name) => letters.toUpperCase().includes(name));
  const spellings =
    ALIASES.get(digits) ?? (isStrict || digits.length > LIMITS.motionSteps ? [digits] : withSkips(digits));
  const isMotion = digits.length > 1;
  if (digits === '' && names.length === 0)
    return refuse('directions (1 to 9) come first, then buttons (L, M, H, S, E, Z)');
  if (spellings.some((steps) => steps.includes('0'))) return refuse('there is no direction 0');
  if (digits.length > LIMITS.motionSteps) return refuse(`a motion has ${LIMITS.motionSteps} directions at most`);
  if (charged && typed === '') return refuse('a charge needs a direction to follow it');
  if (names.length === 0 && digits === '5') return refuse('5 is no direction, so it needs a button');
  if (letters.replaceAll('+', '').length !== names.length) return refuse('a button is named twice');

  const direction = isMotion || digits === '' ? 5 : Number(digits);
  // Within a class the longer motion wins, or `[4]646` could never be told from `[4]6`.
  const detail = isMotion ? digits.length : exactness(direction) * 10;
  const stick = charged ? `[${charged}]${typed}` : digits;
  const chord = names.join('+');
  return accept({
    text: `${air ? 'j.' : ''}${stick}${held ? `[${chord}]` : released ? `]${chord}[` : chord}`,
    air: air !== undefined,
    direction,
    motions: isMotion
      ? spellings.map((steps) => ({ steps: [...steps].map(Number), charge: charged !== undefined }))
      : [],
    directions: direction === 5 ? ANY_DIRECTION : direction === 2 ? ANY_DOWN : 1 << direction,
    buttons: names.reduce((bits, name) => bits | buttonBit(BUTTON_NAMES.indexOf(name)), 0),
    edge: held ? 'hold' : released ? 'release' : 'press',
    before: [],
    rank: motionClass(digits, charged !== undefined) * 1000 + names.length * 100 + detail + (held ? HOLD_RANK : 0),
  });
}

function sequenceOf(steps: readonly Notation[]): Result<Notation> {
  const [first, last] = [at(steps, 0), at(steps, steps.length - 1)];
  if (steps.length > LIMITS.sequenceSteps) return refuse(`a sequence has ${LIMITS.sequenceSteps} presses at most`);
  if (steps.some(({ motions, edge }) => motions.length > 0 || edge !== 'press'))
    return refuse('each press of a sequence is one direction, some buttons, or both');
  if (steps.some(({ air }) => air && !first.air)) return refuse('"j." goes at the start of a sequence');
  return accept({
    ...last,
    text: steps.map(({ text }) => text).join(','),
    air: first.air,
    before: steps.slice(0, -1).map(({ directions, buttons }) => ({ directions, buttons })),
    rank: SEQUENCE_RANK + steps.length,
  });
}

/** `isStrict` stops a half circle inside a longer motion from skipping a diagonal, as in the first edition. */
export function parseNotation(written: string, isStrict = false): Result<Notation> {
  const whole = parseStep(written, isStrict);
  const parts = whole.ok ? [] : written.trim().split(/\s*,\s*|(?<!\+)\s+(?![\s+])/);
  const steps = parts.map((part) => parseStep(part, isStrict)).flatMap((step) => (step.ok ? step.value : []));
  return parts.length > 1 && steps.length === parts.length ? sequenceOf(steps) : whole;
}

import { entryIn, numberIn, sectionOf, type TextFile, unquote } from '../files/sections.ts';
import type { Line, SkippedList } from '../files/skipped.ts';

/** MUGEN's buttons. `s` is Start. */
export const BUTTONS = 'xyzabcs';

/** What a player does to give a command, with directions as on a number pad. */
export interface Gesture {
  /** Two or more directions, as in `236` or `[4]6`, or empty. */
  readonly motion: string;
  /** The direction that the stick is in at the end, or 5 for any. */
  readonly direction: number;
  /** Letters of `BUTTONS`, in that order. */
  readonly buttons: string;
  readonly onRelease: boolean;
  /** The presses before the last one, for a command that has buttons in the middle. */
  readonly before: readonly Pick<Gesture, 'direction' | 'buttons'>[];
}

export interface Command extends Gesture, Line {
  readonly name: string;
  /** Whether the diagonals on each side of `direction` count too. */
  readonly takesDiagonals: boolean;
  /** Whether it lasts for as long as its keys are down. */
  readonly isHeld: boolean;
  /** Whether its one direction must be tapped with the button, and not held beforehand. */
  readonly isTapped: boolean;
}

const DIRECTIONS = ['DB', 'D', 'DF', 'B', '', 'F', 'UB', 'U', 'UF'];
const DEFAULT_TIME = 15;
/** A direction held for this many ticks is a charge. */
const LEAST_CHARGE = 10;
/** Two steps that must come within this many ticks are as good as one. */
const TOGETHER = 4;
const MOST_DIRECTIONS = 16;
const MOST_PRESSES = 8;

interface Step {
  readonly direction: number;
  readonly buttons: string;
  readonly isHeld: boolean;
  readonly isReleased: boolean;
  readonly isCharged: boolean;
  readonly takesDiagonals: boolean;
}

export function sortButtons(letters: string): string {
  return [...BUTTONS].filter((button) => letters.includes(button)).join('');
}

function stepOf(text: string, remap: (button: string) => string): Step | undefined {
  const keys = text.split('+').map((key) => key.replace(/[\s~/$>\d]/g, ''));
  // B is back and b is a button. No other letter is both, so their case is forgiven.
  const isButton = (key: string): boolean => key !== 'B' && key.length === 1 && BUTTONS.includes(key.toLowerCase());
  const stick = keys.filter((key) => !isButton(key)).map((key) => key.toUpperCase());
  const direction = DIRECTIONS.indexOf(
    stick.length === 2
      ? stick
          .toSorted()
          .join('')
          .replace(/(.)([DU])/, '$2$1')
      : stick.join(''),
  );
  const buttons = sortButtons(
    keys
      .filter(isButton)
      .map((key) => remap(key.toLowerCase()))
      .join(''),
  );
  if (direction < 0 || (direction === 4 && buttons === '')) return undefined;
  return {
    direction: direction + 1,
    buttons,
    isHeld: text.includes('/'),
    isReleased: text.includes('~'),
    isCharged: Number(/~\s*(\d+)/.exec(text)?.[1]) >= LEAST_CHARGE,
    takesDiagonals: text.includes('$'),
  };
}

function motionOf(steps: readonly Step[]): string {
  const digits = steps.map(({ direction }) => direction).join('');
  if (steps[0]?.isCharged) return `[${digits[0]}]${digits.slice(1)}`;
  const isCircle = /[789]/.test(digits) && [...'246'].every((digit) => digits.includes(digit));
  return isCircle ? (digits.length > 9 ? '720' : '360') : digits;
}

type Shape = Omit<Command, 'name' | keyof Line>;

function shapeOf(steps: readonly Step[], time: number): Shape | undefined {
  const last = steps.at(-1);
  const timed = steps.filter(({ isHeld }) => !isHeld);
  if (!last || timed.length > Math.max(1, time) || time < 1) return undefined;
  const stick = steps.filter(({ direction }) => direction !== 5);
  const pressed = steps.filter(({ buttons }) => buttons !== '');
  const plain = {
    motion: '',
    direction: stick.at(-1)?.direction ?? 5,
    buttons: sortButtons(pressed.map(({ buttons }) => buttons).join('')),
    onRelease: last.buttons !== '' && last.isReleased,
    before: [],
    takesDiagonals: stick.at(-1)?.takesDiagonals ?? false,
    isHeld: timed.length === 0,
    isTapped: false,
  };
  const isTogether = timed.length <= 1 || (timed.length === 2 && time <= TOGETHER);
  if (isTogether && stick.length <= 1) return { ...plain, isTapped: timed.length === 2 && stick.length === 1 };
  const endsInButtons = steps.slice(0, -1).every(({ buttons, isHeld }) => buttons === '' || isHeld);
  if (endsInButtons) {
    if (stick.length > MOST_DIRECTIONS) return undefined;
    return stick.length > 1 ? { ...plain, motion: motionOf(stick) } : plain;
  }
  if (steps.length > MOST_PRESSES) return undefined;
  const before = steps.slice(0, -1).map(({ direction, buttons }) => ({ direction, buttons }));
  return { ...plain, direction: last.direction, buttons: last.buttons, onRelease: false, before };
}

/** The commands that a player can give. Several may share a name. */
export function readCommands(file: TextFile | undefined, skipped: SkippedList): Command[] {
  const remapping = sectionOf(file, 'remap');
  const remap = (button: string): string => entryIn(remapping, button)?.value.toLowerCase() ?? button;
  const usualTime = numberIn(entryIn(sectionOf(file, 'defaults'), 'command.time')?.value) ?? DEFAULT_TIME;
  return (file?.sections ?? []).flatMap((section) => {
    if (section.name !== 'command') return [];
    const name = unquote(entryIn(section, 'name')?.value ?? '');
    const parts = (entryIn(section, 'command')?.value ?? '').split(',').filter((part) => part.trim() !== '');
    const steps = parts.flatMap((part) => stepOf(part, remap) ?? []);
    const time = numberIn(entryIn(section, 'time')?.value) ?? usualTime;
    const shape = steps.length === parts.length ? shapeOf(steps, time) : undefined;
    if (!shape) skipped.add(section, `the command "${name}": a player cannot enter it`);
    return shape ? { ...shape, name, file: section.file, line: section.line } : [];
  });
}

/** The directions that count as each straight one, for a command that takes diagonals. */
const WITH_DIAGONALS: Readonly<Record<number, string>> = { 2: '123', 4: '147', 6: '369', 8: '789' };

/** Whether making a gesture gives a command. */
export function gives(gesture: Gesture, command: Gesture & Pick<Command, 'takesDiagonals'>): boolean {
  const hasButtons = [...command.buttons].every((button) => gesture.buttons.includes(button));
  if (!hasButtons || (command.buttons !== '' && command.onRelease !== gesture.onRelease)) return false;
  if (command.before.length > 0)
    return JSON.stringify(command.before) === JSON.stringify(gesture.before) && command.direction === gesture.direction;
  if (command.motion !== '') return command.motion === gesture.motion;
  if (command.direction === 5 || command.direction === gesture.direction) return true;
  return command.takesDiagonals && (WITH_DIAGONALS[command.direction] ?? '').includes(String(gesture.direction));
}

/** One player's input for one tick is a word of these bits. Devices report only what is held. */
export const Input = { Up: 1, Down: 2, Left: 4, Right: 8, L: 16, M: 32, H: 64, S: 128, E: 256, Z: 512 } as const;

export const BUTTON_NAMES = ['L', 'M', 'H', 'S', 'E', 'Z'] as const;
export const DIRECTIONS = Input.Up | Input.Down | Input.Left | Input.Right;
export const BUTTONS = Input.L | Input.M | Input.H | Input.S | Input.E | Input.Z;

/** The bit of the nth of BUTTON_NAMES. */
export function buttonBit(index: number): number {
  return Input.L << index;
}

/** 1 for right, -1 for left, 0 for neither. */
export function horizontal(word: number): number {
  return (word & Input.Right ? 1 : 0) - (word & Input.Left ? 1 : 0);
}

export function vertical(word: number): number {
  return (word & Input.Up ? 1 : 0) - (word & Input.Down ? 1 : 0);
}

/** The word's direction in numpad notation, where 6 is the way `facing` points. */
export function numpad(word: number, facing: number): number {
  return 5 + horizontal(word) * facing + 3 * vertical(word);
}

/** The direction bits for a numpad digit. */
export function directionBits(digit: number, facing: number): number {
  const across = (((digit - 1) % 3) - 1) * facing;
  const sideways = across > 0 ? Input.Right : across < 0 ? Input.Left : 0;
  return sideways | (digit > 6 ? Input.Up : digit < 4 ? Input.Down : 0);
}

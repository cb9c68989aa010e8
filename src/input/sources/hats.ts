/** The positions of a hat on one axis, clockwise from up. */
const POSITIONS = [
  ['hat_up'],
  ['hat_up', 'hat_right'],
  ['hat_right'],
  ['hat_down', 'hat_right'],
  ['hat_down'],
  ['hat_down', 'hat_left'],
  ['hat_left'],
  ['hat_up', 'hat_left'],
];

/** Where browsers put a hat on Windows and macOS. */
export const USUAL_HAT_AXIS = 9;

/** A hat on one axis rests outside the range of every other axis. */
export function isHatAtRest(value: number): boolean {
  return Math.abs(value) > 1.1;
}

/** The directions that a hat on one axis holds. Exactly 0 is a hat that has not reported yet. */
export function hatDirections(value: number): readonly string[] {
  return (value !== 0 && POSITIONS[Math.round((value + 1) * 3.5)]) || [];
}

/** On Linux a hat is a device's last two axes. These are its directions, by the names of those axes' ends. */
export function twoAxisHat(axisCount: number): ReadonlyMap<string, string> {
  if (axisCount < 6 || axisCount > 8) return new Map();
  const [x, y] = [axisCount - 2, axisCount - 1];
  return new Map([
    [`axis${x}-`, 'hat_left'],
    [`axis${x}+`, 'hat_right'],
    [`axis${y}-`, 'hat_up'],
    [`axis${y}+`, 'hat_down'],
  ]);
}

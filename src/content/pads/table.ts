/** The buttons of the standard layout, in the order of their numbers. */
export const POSITIONS = [
  'south',
  'east',
  'west',
  'north',
  'l1',
  'r1',
  'l2',
  'r2',
  'select',
  'start',
  'l3',
  'r3',
  'up',
  'down',
  'left',
  'right',
  'home',
] as const;
export type Position = (typeof POSITIONS)[number];

/** The makers whose names for buttons the game can show. */
export const PAD_FAMILIES = ['xbox', 'playstation', 'switch'] as const;
export type PadFamily = (typeof PAD_FAMILIES)[number];

/** One entry of the pad table. */
export interface ListedPad {
  readonly name: string;
  /** Each is `vendor:product` or `vendor:*`, in lower case. */
  readonly ids: readonly string[];
  readonly labels: PadFamily;
  /** How many axes the device must have, if that matters. */
  readonly axes: number | undefined;
  /** This device's control for each control of the standard layout that it has. */
  readonly controls: Readonly<Record<string, string>>;
}

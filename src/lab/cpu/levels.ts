export interface Level {
  /** Ticks before it sees anything that the opponent does. */
  readonly reaction: number;
  /** Percent of the attacks it sees coming that it blocks. */
  readonly alertness: number;
  /** Percent of openings (a whiff, a jump, the next hit of a combo) that it takes. */
  readonly sharpness: number;
  /** Percent of its free moments that it spends doing nothing. */
  readonly idleness: number;
  readonly longestCombo: number;
  /** Whether it uses motions and meter. */
  readonly isTrained: boolean;
  /** Whether it notices the opponent's habits, and which of its own choices pay. */
  readonly learns: boolean;
}

export const LEVELS: readonly Level[] = [
  { reaction: 36, alertness: 10, sharpness: 5, idleness: 60, longestCombo: 1, isTrained: false, learns: false },
  { reaction: 29, alertness: 40, sharpness: 25, idleness: 35, longestCombo: 2, isTrained: false, learns: false },
  { reaction: 23, alertness: 65, sharpness: 55, idleness: 18, longestCombo: 3, isTrained: true, learns: false },
  { reaction: 18, alertness: 88, sharpness: 80, idleness: 6, longestCombo: 6, isTrained: true, learns: true },
  { reaction: 14, alertness: 100, sharpness: 100, idleness: 0, longestCombo: 99, isTrained: true, learns: true },
];

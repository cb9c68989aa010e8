export interface CpuLevel {
  /** Reaction time: ticks before the CPU sees anything that the opponent does. */
  readonly reaction: number;
  /** Percent of the attacks it sees coming that it blocks. */
  readonly blockPercent: number;
  /** Percent of openings (a whiff, a jump, the next hit of a combo) that it takes. */
  readonly punishPercent: number;
  /** Percent of its free moments that it spends doing nothing. */
  readonly idlePercent: number;
  /** Percent of its chances to catch an attack, cancel early or escape a combo that it considers. */
  readonly systemPercent: number;
  readonly longestCombo: number;
  /** After this many uses of one move in a row it expects the next, and makes no mistake against it. */
  readonly repeatsNoticed: number;
  /** Percent of the moments at which it could be thrown that it guesses a break. */
  readonly breakPercent: number;
  /** How much it likes to jump in, where walking forward is 36. */
  readonly jumpWeight: number;
  /** Whether it keeps just outside the opponent's reach, and steps back to make a throw break miss. */
  readonly spaces: boolean;
  /** Whether it uses motions and meter. */
  readonly usesSpecials: boolean;
  /** Whether it learns the opponent's habits, and favours the choices that have worked. */
  readonly adapts: boolean;
}

export const LEVELS: readonly CpuLevel[] = [
  {
    reaction: 36,
    blockPercent: 10,
    punishPercent: 5,
    idlePercent: 60,
    systemPercent: 0,
    longestCombo: 1,
    repeatsNoticed: Number.POSITIVE_INFINITY,
    breakPercent: 0,
    jumpWeight: 3,
    spaces: false,
    usesSpecials: false,
    adapts: false,
  },
  {
    reaction: 29,
    blockPercent: 40,
    punishPercent: 25,
    idlePercent: 35,
    systemPercent: 10,
    longestCombo: 2,
    repeatsNoticed: Number.POSITIVE_INFINITY,
    breakPercent: 0,
    jumpWeight: 14,
    spaces: false,
    usesSpecials: false,
    adapts: false,
  },
  {
    reaction: 23,
    blockPercent: 65,
    punishPercent: 55,
    idlePercent: 18,
    systemPercent: 35,
    longestCombo: 3,
    repeatsNoticed: 3,
    breakPercent: 10,
    jumpWeight: 5,
    spaces: false,
    usesSpecials: true,
    adapts: false,
  },
  {
    reaction: 18,
    blockPercent: 88,
    punishPercent: 80,
    idlePercent: 6,
    systemPercent: 70,
    longestCombo: 6,
    repeatsNoticed: 3,
    breakPercent: 25,
    jumpWeight: 5,
    spaces: false,
    usesSpecials: true,
    adapts: true,
  },
  {
    reaction: 14,
    blockPercent: 100,
    punishPercent: 100,
    idlePercent: 0,
    systemPercent: 100,
    longestCombo: 99,
    repeatsNoticed: 3,
    breakPercent: 35,
    jumpWeight: 4,
    spaces: true,
    usesSpecials: true,
    adapts: true,
  },
];

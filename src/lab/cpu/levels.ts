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
    usesSpecials: true,
    adapts: true,
  },
];

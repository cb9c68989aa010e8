// The rule that decides when enough matches have been played.

/** The percentages that a figure must be between. Both ends are included. */
export interface Band {
  readonly min: number;
  readonly max: number;
}

export interface Score {
  readonly matches: number;
  /** A draw is half a win. */
  readonly wins: number;
}

export function percentOf({ wins, matches }: Score): number {
  return (100 * wins) / matches;
}

/** The 95% Wilson score interval of the win percentage. */
export function intervalOf({ wins, matches }: Score): [number, number] {
  const z = 1.96;
  const share = wins / matches;
  const middle = share + (z * z) / (2 * matches);
  const spread = z * Math.sqrt((share * (1 - share)) / matches + (z * z) / (4 * matches * matches));
  const scale = 100 / (1 + (z * z) / matches);
  return [Math.max(0, (middle - spread) * scale), Math.min(100, (middle + spread) * scale)];
}

/** Whether the whole interval is inside the band, or the whole of it outside. */
export function isClear(score: Score, { min, max }: Band): boolean {
  const [low, high] = intervalOf(score);
  return (low >= min && high <= max) || high < min || low > max;
}

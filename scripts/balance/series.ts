import type { Character } from '../../src/core/definitions/character.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import { matchWinner } from '../../src/core/round.ts';
import { cpuDriver, duel } from '../../src/lab/duel.ts';

/** How many matches make one figure, and the seed of the first. */
export interface Sample {
  readonly matches: number;
  readonly firstSeed: number;
}

/**
 * The percentage of matches at level 5 that the first of a pair wins. A draw is half a win, and the two change sides on
 * every match. `pairAt` is given the match's number, from 0.
 */
export function winPercent(
  rules: Rules,
  { matches, firstSeed }: Sample,
  pairAt: (index: number) => readonly [Character, Character],
): number {
  let wins = 0;
  for (let index = 0; index < matches; index++) {
    const seed = firstSeed + index;
    const side = 1 + (seed % 2);
    const [one, two] = pairAt(index);
    const characters = side === 1 ? ([one, two] as const) : ([two, one] as const);
    const winner = matchWinner(duel({ rules, characters, seed }, cpuDriver(5), cpuDriver(5)));
    wins += winner === side ? 1 : winner === 0 ? 0.5 : 0;
  }
  return (100 * wins) / matches;
}

/** The 95% Wilson score interval of a win percentage. */
export function intervalOf(percent: number, matches: number): [number, number] {
  const z = 1.96;
  const share = percent / 100;
  const middle = share + (z * z) / (2 * matches);
  const spread = z * Math.sqrt((share * (1 - share)) / matches + (z * z) / (4 * matches * matches));
  const scale = 100 / (1 + (z * z) / matches);
  return [(middle - spread) * scale, (middle + spread) * scale];
}

import { LEVELS } from '../../src/lab/cpu/levels.ts';
import { everyPair, judge, printTable, type Run, SCORE_HEADINGS } from './run.ts';
import type { Band } from './sequential.ts';
import type { Series } from './series.ts';

const OVER_THE_LEVEL_BELOW = { min: 70, max: 100 };
const BEATABLE = { min: 50, max: 100 };
const MOST_MATCHES = 256;

/** Prints how often a first-time player beats level 1, and each level beats the one below, over every pairing in turn. */
export async function measureLevels(run: Run): Promise<void> {
  const pairs = everyPair(run);
  // It looks only when every fighter has played as often as the others.
  const every = 2 * run.fighters.length * Math.ceil(16 / run.fighters.length);
  const row = async (name: string, players: Series['players'], band: Band): Promise<(string | number)[]> => {
    const series = { players, pairs, firstSeed: run.firstSeed, most: run.most ?? MOST_MATCHES, until: { band, every } };
    return judge(name, await run.tasks.series(series), band);
  };
  const rows = LEVELS.map((_, below) =>
    below === 0
      ? row('A first-time player against level 1', ['beginner', 1], BEATABLE)
      : row(`Level ${below + 1} against level ${below}`, [below + 1, below], OVER_THE_LEVEL_BELOW),
  );
  printTable([['Players', ...SCORE_HEADINGS], ...(await Promise.all(rows))]);
}

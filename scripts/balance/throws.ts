import { tallyOf } from './pairings.ts';
import { check, printTable, type Run } from './run.ts';
import { sumOf, type Tally } from './tally.ts';

/** Enough to be seen in most matches, and few enough that a throw is still worth trying. */
const BROKEN = { min: 20, max: 50 };

function rowOf(name: string, { matches, throws, broken }: Tally): (string | number)[] {
  return [name, (throws / matches).toFixed(1), throws, broken, `${Math.round((100 * broken) / Math.max(1, throws))}%`];
}

/** Prints how many of the throws that can be broken level 5 breaks. */
export async function measureThrows(run: Run): Promise<void> {
  const each = await Promise.all(
    run.fighters.map(async (fighter) => ({ name: fighter.character.name, tally: await tallyOf(run, fighter) })),
  );
  const all = sumOf(each.map(({ tally }) => tally));
  check('the percentage of throws that are broken', (100 * all.broken) / all.throws, BROKEN);
  printTable([
    ['Thrower', 'Throws a match', 'Throws', 'Broken', 'Share'],
    ...each.map(({ name, tally }) => rowOf(name, tally)),
    rowOf('All', all),
  ]);
}

import { check, printTable, type Run } from './run.ts';
import type { FoundCombo } from './tasks.ts';

/** The usual health, and the percentages of it that the best combos take. */
const LIFE_BAR = 1000;
const PLAIN = { min: 15, max: 25 };
const SPENDING = { min: 40, max: 50 };

function isFreeOfCost({ spends }: FoundCombo): boolean {
  return spends.meter === 0 && Object.keys(spends.gauges).length === 0;
}

/** Prints each fighter's best combo that spends nothing, its best of all, and any infinite. */
export async function measureCombos({ tasks, fighters }: Run): Promise<void> {
  const rows = fighters.map(async ({ id, character: { name } }) => {
    const { combos, infinites } = await tasks.combos(id);
    const cell = (kind: string, combo: FoundCombo | undefined, band: typeof PLAIN): string => {
      const percent = (100 * (combo?.damage ?? 0)) / LIFE_BAR;
      const moves = combo?.moves.join(' > ') ?? 'none';
      check(`the percentage of a life bar taken by ${name}'s best ${kind} (${moves})`, percent, band);
      return `${percent.toFixed(1)}%`;
    };
    const loops = infinites.map(({ moves }) => moves.join(' > ')).join('; ');
    check(`the number of ${name}'s infinites (${loops})`, infinites.length, { max: 0 });
    return [
      name,
      cell('plain combo', combos.find(isFreeOfCost), PLAIN),
      cell('combo', combos[0], SPENDING),
      loops || 'None',
    ];
  });
  printTable([['Fighter', 'Best plain combo', 'Best combo', 'Infinites'], ...(await Promise.all(rows))]);
}

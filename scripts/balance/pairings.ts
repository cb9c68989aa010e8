import { markdownTable } from '../../src/cli/tables.ts';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import { enforceTargets } from '../bench/targets.ts';
import { type Sample, winPercent } from './series.ts';

/** Every pairing's win rate in percent, as docs/balance.md gives it. */
const WIN_RATE_TARGET = { min: 35, max: 65 };

/** Prints each row's win rate against each column. */
export function measurePairings(rules: Rules, roster: readonly LoadedCharacter[], sample: Sample): void {
  const winRate = (one: LoadedCharacter, two: LoadedCharacter): number => {
    const percent = winPercent(rules, sample, () => [one.character, two.character]);
    const name = `${one.id}'s win percentage against ${two.id}`;
    console.error(`${one.id} against ${two.id}: ${Math.round(percent)}%`);
    enforceTargets({ [name]: percent }, { [name]: WIN_RATE_TARGET });
    return Math.round(percent);
  };
  const rates = roster.map((one, row) => roster.map((two, column) => (column > row ? winRate(one, two) : 0)));
  const cell = (row: number, column: number): string | null =>
    row === column ? null : `${column > row ? rates[row]?.[column] : 100 - (rates[column]?.[row] ?? 0)}%`;
  const names = roster.map(({ character }) => character.name);
  console.log(
    markdownTable([
      ['Wins against', ...names],
      ...names.map((name, row) => [name, ...names.map((_, column) => cell(row, column))]),
    ]),
  );
}

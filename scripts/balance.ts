import { parseArgs } from 'node:util';
import { markdownTable } from '../src/cli/tables.ts';
import type { LoadedCharacter } from '../src/content/character/load.ts';
import type { Character } from '../src/core/definitions/character.ts';
import { matchWinner } from '../src/core/round.ts';
import { seatOf } from '../src/core/seat.ts';
import { cpuDriver, duel, type MakeDriver } from '../src/lab/duel.ts';
import { masher } from '../src/lab/masher.ts';
import { at } from '../src/util/lists.ts';
import { enforceTargets } from './bench/targets.ts';
import { loadShipped } from './roster.ts';

// Plays the level 5 CPU against itself and prints each row's win rate against each column.

/** Every pairing's win rate in percent, as docs/cpu.md gives it. */
const WIN_RATE_TARGET = { min: 35, max: 65 };

const { values } = parseArgs({
  options: { matches: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
const [matches, firstSeed] = [Number(values.matches), Number(values.seed)];
const { ruleset, roster } = await loadShipped();

/** The unrounded win rate of each pairing played so far, by the name that a missed target is reported under. */
const figures: Record<string, number> = {};

/** A draw is half a win. The fighters change sides on every match. */
function winRate(one: LoadedCharacter, two: LoadedCharacter): number {
  let wins = 0;
  for (let seed = firstSeed; seed < firstSeed + matches; seed++) {
    const side = 1 + (seed % 2);
    const characters =
      side === 1 ? ([one.character, two.character] as const) : ([two.character, one.character] as const);
    const winner = matchWinner(duel({ rules: ruleset.rules, characters, seed }, cpuDriver(5), cpuDriver(5)));
    wins += winner === side ? 1 : winner === 0 ? 0.5 : 0;
  }
  const percent = (100 * wins) / matches;
  figures[`${one.id}'s win percentage against ${two.id}`] = percent;
  const rate = Math.round(percent);
  console.error(`${one.id} against ${two.id}: ${rate}%`);
  return rate;
}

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

/** How often level 5 wins, over every pairing in turn. */
function levelFiveWins(opponent: MakeDriver): string {
  let wins = 0;
  for (let index = 0; index < matches; index++) {
    const pick = (turn: number): Character => at(roster, Math.floor(turn) % roster.length).character;
    const setup = {
      rules: ruleset.rules,
      characters: [pick(index), pick(index / roster.length)] as const,
      seed: firstSeed + index,
    };
    wins += Number(matchWinner(duel(setup, cpuDriver(5), opponent)) === 1);
  }
  return `${wins} of ${matches}`;
}

const mashing: MakeDriver = ({ setup }, player) => {
  const mash = masher(setup.seed);
  return ({ fighters }) => mash(at(fighters, seatOf(player)));
};

console.log(
  `\nLevel 5 wins ${levelFiveWins(cpuDriver(1))} against level 1, ${levelFiveWins(cpuDriver(3))} against level 3,`,
);
console.log(`and ${levelFiveWins(mashing)} against mashing.`);

enforceTargets(figures, Object.fromEntries(Object.keys(figures).map((name) => [name, WIN_RATE_TARGET])));

import type { LoadedCharacter } from '../../src/content/character/load.ts';
import type { Character } from '../../src/core/definitions/character.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import { matchWinner } from '../../src/core/round.ts';
import { seatOf } from '../../src/core/seat.ts';
import { cpuDriver, duel, type MakeDriver } from '../../src/lab/duel.ts';
import { masher } from '../../src/lab/masher.ts';
import { at } from '../../src/util/lists.ts';
import type { Sample } from './series.ts';

const mashing: MakeDriver = ({ setup }, player) => {
  const mash = masher(setup.seed);
  return ({ fighters }) => mash(at(fighters, seatOf(player)));
};

/** Prints how often level 5 beats weaker opponents, over every pairing in turn. */
export function measureLevels(rules: Rules, roster: readonly LoadedCharacter[], { matches, firstSeed }: Sample): void {
  const pick = (turn: number): Character => at(roster, Math.floor(turn) % roster.length).character;
  const winsAgainst = (opponent: MakeDriver): string => {
    let wins = 0;
    for (let index = 0; index < matches; index++) {
      const setup = { rules, characters: [pick(index), pick(index / roster.length)] as const, seed: firstSeed + index };
      wins += Number(matchWinner(duel(setup, cpuDriver(5), opponent)) === 1);
    }
    return `${wins} of ${matches}`;
  };
  console.log(
    `\nLevel 5 wins ${winsAgainst(cpuDriver(1))} against level 1, ${winsAgainst(cpuDriver(3))} against level 3,`,
  );
  console.log(`and ${winsAgainst(mashing)} against mashing.`);
}

import { expose } from 'comlink';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { unpack } from '../../content/compiled/unpack.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import { seatOf } from '../../core/seat.ts';
import { cpuDriver, duel, type MakeDriver } from '../../lab/duel.ts';

interface DuelOptions {
  readonly rules: Rules;
  readonly seed: number;
  readonly level: number;
}

function characterIn(stored: string): Character {
  return unpack<{ value: LoadedCharacter }>(stored).value.character;
}

/** Has two CPUs play the fighters in two stored results, and returns each player's input word for every tick. */
function playDuel([one, two]: readonly [string, string], { rules, seed, level }: DuelOptions): [number[], number[]] {
  const words: [number[], number[]] = [[], []];
  const recorded: MakeDriver = (match, player) => {
    const drive = cpuDriver(level)(match, player);
    return (now) => {
      const word = drive(now);
      words[seatOf(player)].push(word);
      return word;
    };
  };
  duel({ rules, characters: [characterIn(one), characterIn(two)], seed }, recorded, recorded);
  return words;
}

export type PlayDuel = typeof playDuel;
expose(playDuel);

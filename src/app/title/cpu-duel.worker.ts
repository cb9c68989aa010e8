import { expose } from 'comlink';
import { unpack } from '../../content/compiled/unpack.ts';
import type { MatchSetup } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { cpuDriver, duel, type MakeDriver } from '../../lab/duel.ts';

/** Plays a packed `MatchSetup` between two CPUs, and returns each player's input word for every tick. */
function playDuel(setup: string, level: number): [number[], number[]] {
  const words: [number[], number[]] = [[], []];
  const recorded: MakeDriver = (match, player) => {
    const drive = cpuDriver(level)(match, player);
    return (now) => {
      const word = drive(now);
      words[seatOf(player)].push(word);
      return word;
    };
  };
  duel(unpack<MatchSetup>(setup), recorded, recorded);
  return words;
}

export type PlayDuel = typeof playDuel;
expose(playDuel);

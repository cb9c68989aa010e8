import { expose } from 'comlink';
import type { Rules } from '../../core/definitions/rules.ts';
import { seatOf } from '../../core/seat.ts';
import { cpuDriver, duel, type MakeDriver } from '../../lab/duel.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import { loadMatchFilesOrThrow } from '../../lab/replay/match-files.ts';

interface DuelOptions {
  readonly rounds: Rules['rounds'];
  readonly seed: number;
  readonly level: number;
}

/** Plays a match between two CPUs, and returns each player's input word for every tick. */
async function playDuel(content: MatchFiles, { rounds, seed, level }: DuelOptions): Promise<[number[], number[]]> {
  const { ruleset, fighters } = await loadMatchFilesOrThrow(content);
  const words: [number[], number[]] = [[], []];
  const recorded: MakeDriver = (match, player) => {
    const drive = cpuDriver(level)(match, player);
    return (now) => {
      const word = drive(now);
      words[seatOf(player)].push(word);
      return word;
    };
  };
  const characters = [fighters[0].character, fighters[1].character] as const;
  duel({ rules: { ...ruleset.rules, rounds }, characters, seed }, recorded, recorded);
  return words;
}

export type PlayDuel = typeof playDuel;
expose(playDuel);

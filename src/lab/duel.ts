import { createMatch } from '../core/create.ts';
import type { Match, MatchSetup } from '../core/match.ts';
import type { PlayerNumber } from '../core/seat.ts';
import { RoundPhase } from '../core/state/match.ts';
import { step } from '../core/step.ts';
import { Cpu } from './cpu/cpu.ts';

/** Gives one player's input word before each tick. */
export type Driver = (match: Match) => number;
export type MakeDriver = (match: Match, player: PlayerNumber) => Driver;

/** The two players' CPUs get different seeds from the match's. `budget` is as for `Cpu`. */
export function cpuDriver(level: number, budget?: number): MakeDriver {
  return (match, player) => {
    const cpu = new Cpu(match, player, level, match.setup.seed * 2 + player, budget);
    return (now) => cpu.input(now);
  };
}

/** Plays a whole match, which needs a round timer to be sure of ending. */
export function duel(
  setup: MatchSetup,
  makeOne: MakeDriver,
  makeTwo: MakeDriver,
  watch?: (match: Match) => void,
): Match {
  const match = createMatch(setup);
  const [one, two] = [makeOne(match, 1), makeTwo(match, 2)];
  while (match.round.phase !== RoundPhase.MatchOver) {
    step(match, one(match), two(match));
    watch?.(match);
  }
  return match;
}

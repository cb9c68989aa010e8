import { createMatch } from '../../src/core/create.ts';
import type { Character } from '../../src/core/definitions/character.ts';
import type { Rules } from '../../src/core/definitions/rules.ts';
import { RoundPhase } from '../../src/core/state/match.ts';
import { step } from '../../src/core/step.ts';
import { Cpu, LIVE_BUDGET } from '../../src/lab/cpu/cpu.ts';
import { LEVELS } from '../../src/lab/cpu/levels.ts';

/** Each round is played this often, and each tick counts at its quickest, which leaves out the machine's own pauses. */
const PLAYS = 4;

export interface CpuTick {
  readonly micros: number;
  readonly simulated: number;
}

function playRound(rules: Rules, characters: readonly [Character, Character], seed: number): CpuTick[] {
  const match = createMatch({ rules, characters, seed });
  const cpus = ([1, 2] as const).map((player) => new Cpu(match, player, LEVELS.length, 2 * seed + player, LIVE_BUDGET));
  const ticks: CpuTick[] = [];
  while (match.round.phase === RoundPhase.Intro || match.round.phase === RoundPhase.Fight) {
    const [one = 0, two = 0] = cpus.map((cpu) => {
      const before = performance.now();
      const word = cpu.input(match);
      ticks.push({ micros: 1000 * (performance.now() - before), simulated: cpu.simulated });
      return word;
    });
    step(match, one, two);
  }
  return ticks;
}

/** The most that one CPU of the top level spends on one tick, over a round of each pairing. */
export function worstCpuTick(rules: Rules, characters: readonly Character[]): CpuTick {
  const pairings = characters.flatMap((one, row) => characters.slice(row).map((two) => [one, two] as const));
  const [first = [], ...others] = Array.from({ length: PLAYS }, () =>
    pairings.flatMap((pairing, seed) => playRound(rules, pairing, seed)),
  );
  return first.reduce(
    (worst, { micros, simulated }, tick) => ({
      micros: Math.max(worst.micros, Math.min(micros, ...others.map((play) => play[tick]?.micros ?? micros))),
      simulated: Math.max(worst.simulated, simulated),
    }),
    { micros: 0, simulated: 0 },
  );
}

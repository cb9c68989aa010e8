import type { Match } from '../../../core/match.ts';
import { Cpu, LIVE_BUDGET } from '../../cpu/cpu.ts';
import { measurePairing } from '../../cpu/preparation.ts';

/** Simulated ticks of measuring on each tick: about as many as the CPU's longest search. */
const MEASURING_BUDGET = 250;

/** The dummy as a CPU. It stands still until both fighters' moves are measured, so that no frame is late. */
export class CpuDummy {
  private readonly match: Match;
  private playing: { readonly level: number; readonly cpu: Cpu } | undefined;

  constructor(match: Match) {
    this.match = match;
  }

  input(level: number): number {
    const { match } = this;
    if (!this.playing && !measurePairing(match.rules, match.setup.characters, MEASURING_BUDGET)) return 0;
    if (this.playing?.level !== level)
      this.playing = { level, cpu: new Cpu(match, 2, level, match.setup.seed, LIVE_BUDGET) };
    return this.playing.cpu.input(match);
  }
}

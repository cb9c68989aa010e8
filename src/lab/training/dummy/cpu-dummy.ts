import type { Match } from '../../../core/match.ts';
import { Cpu } from '../../cpu/cpu.ts';
import { profileMovesGradually } from '../../cpu/move-profiles.ts';

function* profileBoth({ rules, setup }: Match): Generator<void, void> {
  const [one, two] = setup.characters;
  yield* profileMovesGradually(rules, two, one);
  yield* profileMovesGradually(rules, one, two);
}

/** The dummy as a CPU. It stands still while it measures one move a tick, so that the page stays responsive. */
export class CpuDummy {
  private readonly match: Match;
  private readonly profiling: Generator<void, void>;
  private playing: { readonly level: number; readonly cpu: Cpu } | undefined;

  constructor(match: Match) {
    this.match = match;
    this.profiling = profileBoth(match);
  }

  input(level: number): number {
    const { match } = this;
    if (!this.profiling.next().done) return 0;
    if (this.playing?.level !== level) this.playing = { level, cpu: new Cpu(match, 2, level, match.setup.seed) };
    return this.playing.cpu.input(match);
  }
}

import type { Match } from '../core/match.ts';
import { step } from '../core/step.ts';
import { MatchTotals } from './match-totals.ts';

/** Steps a match and keeps its account. It draws nothing and plays no sound. */
export class MatchStepper {
  readonly match: Match;
  readonly totals = new MatchTotals();
  /** The input words of the last tick. */
  readonly words: [number, number] = [0, 0];
  /** Each is called after every tick, before anything that presents the tick can fail. */
  readonly listeners: (() => void)[] = [];

  constructor(match: Match) {
    this.match = match;
  }

  step(word1: number, word2: number): void {
    this.words[0] = word1;
    this.words[1] = word2;
    step(this.match, word1, word2);
    for (const listener of this.listeners) listener();
    this.totals.count(this.match);
  }
}

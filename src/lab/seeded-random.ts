import { mix } from '../core/snapshot.ts';

/** A seeded random number generator for programs that play the game. The match has its own. */
export class SeededRandom {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** A whole number from 0 to below `bound`. */
  below(bound: number): number {
    this.state = mix(this.state + 1, 0x51ed);
    return (this.state >>> 1) % bound;
  }

  percent(odds: number): boolean {
    return this.below(100) < odds;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length || 1)];
  }
}

/** A value that jumps up and then decays to 0 over `ticks`, for screen shake and screen flash. */
export class DecayingPulse {
  private strength = 0;
  private since = 0;
  private readonly ticks: number;

  constructor(ticks: number) {
    this.ticks = ticks;
  }

  at(time: number): number {
    const left = 1 - Math.max(0, time - this.since + 1) / this.ticks;
    return left > 0 && time > this.since - 2 ? this.strength * left * left : 0;
  }

  /** Starts a new pulse, unless what remains of the current one is stronger. */
  add(strength: number, tick: number): void {
    if (strength <= this.at(tick)) return;
    this.strength = strength;
    this.since = tick;
  }

  clear(): void {
    this.strength = 0;
  }
}

/** Measures a rate, and allows a burst of one second's worth. */
export class TokenBucket {
  private readonly perSecond: number;
  private tokens: number;
  private filledAt = 0;

  constructor(perSecond: number) {
    this.perSecond = perSecond;
    this.tokens = perSecond;
  }

  /** Takes tokens, on credit if need be. Returns the milliseconds until the debt is paid. */
  take(amount: number, nowMs: number): number {
    const earned = ((nowMs - this.filledAt) * this.perSecond) / 1000;
    this.tokens = Math.min(this.perSecond, this.tokens + earned) - amount;
    this.filledAt = nowMs;
    return Math.max(0, (-this.tokens * 1000) / this.perSecond);
  }
}

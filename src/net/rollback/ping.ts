const CLOCK_WRAP = 65_536;
/** A longer round trip is an outage, and says nothing of the link. */
const LONGEST_PING = 2000;
/** How many of the latest round trips the ping is taken from: a second's worth. */
const SAMPLES = 60;

/** The greatest ping, in milliseconds, for an input delay of 0, 1, 2 and 3 ticks. */
const PING_FOR_DELAY = [20, 60, 130, 170];

/** The most input delay, in ticks, that a player can set. */
export const MOST_DELAY = 8;

/** The input delay in ticks that suits a ping. Until the ping is known, it is the usual 2. */
export function delayFor(pingMs: number | undefined): number {
  return pingMs === undefined ? 2 : PING_FOR_DELAY.filter((most) => pingMs > most).length;
}

/** Measures the round trip from the clock readings that the input packets carry. */
export class PingMeter {
  private readonly samples: number[] = [];
  private heard: { readonly sentAt: number; readonly at: number } | undefined;

  /** The round trip in milliseconds, once one has been seen. It is the lower quartile, since a busy page answers late. */
  get ms(): number | undefined {
    return this.samples.toSorted((a, b) => a - b)[Math.floor(this.samples.length / 4)];
  }

  /** The fields of an outgoing packet. */
  stamp(now: number): { readonly sentAt: number; readonly echo: number | undefined } {
    const { heard } = this;
    return {
      sentAt: Math.round(now) % CLOCK_WRAP,
      echo: heard && Math.round(heard.sentAt + now - heard.at) % CLOCK_WRAP,
    };
  }

  receive(sentAt: number, echo: number | undefined, now: number): void {
    this.heard = { sentAt, at: now };
    if (echo === undefined) return;
    // Rounding can put the echo a millisecond in the future.
    const sample = ((Math.round(now) + 1 - echo + CLOCK_WRAP) % CLOCK_WRAP) - 1;
    if (sample > LONGEST_PING) return;
    if (this.samples.push(Math.max(0, sample)) > SAMPLES) this.samples.shift();
  }
}

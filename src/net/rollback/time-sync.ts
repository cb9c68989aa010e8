import { clamp } from '../../core/units.ts';

/** The share of each tick's measurement that enters the average, which evens out jitter and loss. */
const SMOOTHING = 1 / 16;
/** Change of speed for each tick of lead. */
const LEAD_GAIN = 0.012;
/** How fast a lasting lead, as from a faster display, builds up a lasting change of speed, and how fast that fades. */
const DRIFT_GAIN = 0.00008;
const DRIFT_FADE = 0.9997;
/** The greatest change of speed that goes unnoticed. */
const GENTLE = 0.03;
/** A smaller change is not made, so that a display at 60 Hz keeps one tick to each frame. */
const NEGLIGIBLE = 0.004;
/** A lead of more ticks than this means that the other machine cannot keep up, and this one slows as far as it must. */
const LARGE_LEAD = 1;
const LARGE_LEAD_GAIN = 0.03;
const OVERLOAD_GAIN = 0.0006;
const SLOWEST = 0.5;

/** Keeps two players on the same tick by changing the speed a little, so that they share the rollbacks evenly. */
export class TimeSync {
  /** How many ticks this side is ahead of the other's last reported tick, on average. It includes the travel time. */
  advantage = 0;
  /** What to multiply the tick rate by. */
  pace = 1;
  private drift = 0;
  private overload = 0;
  private hasMeasured = false;

  /** Call on every stepped tick. The travel time is in both advantages, so half their difference is the true lead. */
  update(ticksAhead: number, remoteAdvantage: number): void {
    this.advantage += (ticksAhead - this.advantage) * (this.hasMeasured ? SMOOTHING : 1);
    this.hasMeasured = true;
    const lead = (this.advantage - remoteAdvantage) / 2;
    this.drift = clamp(this.drift * DRIFT_FADE + clamp(lead, -1, 1) * DRIFT_GAIN, -GENTLE, GENTLE);
    const gentle = clamp(lead * LEAD_GAIN + this.drift, -GENTLE, GENTLE);
    this.overload = clamp(this.overload + (lead - LARGE_LEAD) * OVERLOAD_GAIN, 0, 1 - SLOWEST);
    const slowing = gentle + this.overload + Math.max(0, lead - LARGE_LEAD) * LARGE_LEAD_GAIN;
    this.pace = Math.abs(slowing) < NEGLIGIBLE ? 1 : Math.max(SLOWEST, 1 - slowing);
  }
}

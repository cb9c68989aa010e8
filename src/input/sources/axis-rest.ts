/** The low end of an axis, its centre or its high end. */
type Zone = -1 | 0 | 1;

const ZONES: readonly Zone[] = [0, -1, 1];
/** Ticks that an axis must spend at an end before that is taken for its rest. */
const RESTING_TICKS = 90;
/** A trigger passes through the centre in fewer ticks than this. */
const CENTRED_TICKS = 10;

function zoneOf(value: number): Zone | undefined {
  if (Math.abs(value) < 0.15) return 0;
  return value < -0.9 ? -1 : value > 0.9 ? 1 : undefined;
}

/**
 * Works out where an axis rests: in the centre like a stick, or at one end like a trigger. Its first value cannot tell,
 * since Chrome reports 0 until the axis has once been near 0. So the rest is wherever it then spends most of its time.
 */
export class AxisRest {
  rest: Zone = 0;
  /** Whether it has had no values but -1, 0 and 1. */
  isDigital = true;
  private isKnown = false;
  private hasReported = false;
  private hasBeenLow = false;
  private hasBeenHigh = false;
  /** Few triggers rest high, so a long pull is not taken for that. */
  private mayRestHigh: boolean;
  private isSwitch = false;
  private ticksInCentre = 0;
  private readonly ticks: Record<Zone, number> = { '-1': 0, 0: 0, 1: 0 };
  private readonly mayBeHat: boolean;

  constructor(first: number, mayBeHat: boolean) {
    this.mayBeHat = mayBeHat;
    this.mayRestHigh = first > 0.99;
    if (first < -0.99) this.ticks[-1] = RESTING_TICKS;
  }

  /** Call when the pad is unplugged, since the browser will hide the axis again. */
  awaitReport(): void {
    this.hasReported = false;
  }

  /** Whether a push towards this end may yet turn out to be a trigger's return to its rest. */
  isInDoubt(end: Zone): boolean {
    return !this.isKnown && (end < 0 || this.mayRestHigh);
  }

  /** Call once a tick. Returns how far the axis is from its rest, from -1 to 1. */
  read(value: number): number {
    this.hasReported ||= value !== 0;
    if (!this.hasReported) return 0;
    this.isDigital &&= Number.isInteger(value);
    this.observe(zoneOf(value));
    return this.rest === 0 ? value : (value - this.rest) / 2;
  }

  private observe(zone: Zone | undefined): void {
    const { ticks } = this;
    this.hasBeenLow ||= zone === -1;
    this.hasBeenHigh ||= zone === 1;
    this.mayRestHigh ||= this.hasBeenLow;
    this.ticksInCentre = zone === 0 ? this.ticksInCentre + 1 : 0;
    // Only a switch with three positions comes back to exactly 0 with nothing in between.
    this.isSwitch = this.isDigital && (this.isSwitch || zone === 0);
    if (this.isSwitch || this.ticksInCentre === CENTRED_TICKS)
      ticks[0] = Math.max(ticks[0], ticks[-1] + RESTING_TICKS, ticks[1] + RESTING_TICKS);
    const isHeldHat = this.mayBeHat && this.isDigital && !(this.hasBeenLow && this.hasBeenHigh);
    const isHeldHigh = zone === 1 && this.rest !== 1 && (this.isKnown || !this.mayRestHigh);
    if (zone !== undefined && !isHeldHat && !isHeldHigh) ticks[zone]++;

    for (const each of ZONES) {
      if (ticks[each] < RESTING_TICKS || (this.isKnown && ticks[each] <= ticks[this.rest])) continue;
      this.rest = each;
      this.isKnown = true;
    }
  }
}

export type ClashRule = 'off' | 'trade' | 'clash';

/** SOCD cleaning: what two opposite directions held together give. `up` applies to the vertical axis alone. */
export type SocdRule = 'neutral' | 'last' | 'up';

/** The game-wide numbers that the core reads. `data/rules.yaml` explains each. */
export interface Rules {
  /** See `edition.ts`. */
  readonly edition: number;
  readonly arena: {
    readonly wall: number;
    readonly ceiling: number;
    readonly maxDistance: number;
    readonly start: number;
    readonly corner: number;
  };
  readonly rounds: {
    readonly toWin: number;
    /** In ticks; 0 for no limit. */
    readonly time: number;
    readonly tieBreaks: number;
    readonly entrance: number;
    readonly announce: number;
    readonly finish: number;
    readonly result: number;
  };
  readonly input: {
    readonly buffer: number;
    readonly together: number;
    readonly motions: boolean;
    readonly shortGap: number;
    readonly longGap: number;
    readonly buttonGap: number;
    readonly charge: number;
    readonly strictCharge: boolean;
    readonly sequenceGap: number;
    readonly dashTap: number;
    readonly dashBuffer: number;
    readonly leftRight: SocdRule;
    readonly upDown: SocdRule;
  };
  readonly clash: ClashRule;
  readonly clashStop: number;
  readonly chipKo: boolean;
  readonly slideTicks: number;
  readonly meter: { readonly max: number; readonly bars: number; readonly damageTaken: number };
  readonly guard: { readonly rest: number; readonly refill: number; readonly breakStun: number };
  readonly throws: {
    readonly techWindow: number;
    readonly techTicks: number;
    readonly techPushback: number;
    readonly afterRising: number;
    readonly afterStun: number;
  };
  readonly falls: {
    readonly rising: number;
    readonly reversal: number;
    readonly airRecovery: number;
    readonly gravity: number;
    readonly tripX: number;
    readonly tripY: number;
    readonly koX: number;
    readonly koY: number;
  };
}

import type { Expression, Script } from './script.ts';

export const GAUGE_STYLES = ['bar', 'pips', 'wheel', 'hidden'] as const;
export type GaugeStyle = (typeof GAUGE_STYLES)[number];

/** Where a gauge's value is kept: in the gauge itself, or in something else that it counts. */
export type GaugeStore = 'own' | 'status' | 'uses' | 'repairs' | 'health';

export interface Gauge {
  readonly index: number;
  readonly id: string;
  /** A name code, by which another character's scripts find it. */
  readonly code: number;
  readonly name: string;
  readonly detail: string;
  readonly max: number;
  readonly start: number;
  /** A tick's gain, which may be negative. */
  readonly regen: Expression | undefined;
  /** Ticks without `regen` after the gauge has been moved the other way. */
  readonly delay: number;
  /** Whether it keeps its value from one round to the next. */
  readonly carries: boolean;
  readonly store: GaugeStore;
  /** An index into the character's statuses, allowances or entities, as `store` says. */
  readonly counted: number;
  readonly onFull: Script;
  readonly onEmpty: Script;
  /** From here on, only the HUD reads them. `forms` has one bit for each form that shows it. */
  readonly forms: number;
  readonly isSystem: boolean;
  readonly style: GaugeStyle;
  readonly segments: number;
  readonly color: string | undefined;
}

/** What a move pays from one gauge. */
export interface GaugeCost {
  readonly gauge: number;
  readonly amount: Expression;
}

/** Damage that comes back with time. The shares are permille of the damage taken in each way. */
export interface GreyHealth {
  readonly hit: number;
  readonly block: number;
  readonly armor: number;
  /** Health a second. */
  readonly regen: number;
  readonly delay: number;
  readonly lostOnHit: boolean;
}

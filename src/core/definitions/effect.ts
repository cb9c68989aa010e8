import type { Condition, Script } from './script.ts';

/** Bits, since several can happen on one tick. */
export const TRIGGERS = {
  round_start: 1 << 0,
  tick: 1 << 1,
  turn_start: 1 << 2,
  turn_end: 1 << 3,
  move: 1 << 4,
  active: 1 << 5,
  hit: 1 << 6,
  was_hit: 1 << 7,
  blocked: 1 << 8,
  was_blocked: 1 << 9,
  absorbed: 1 << 10,
  damaged: 1 << 11,
  guard_broken: 1 << 12,
  knocked_down: 1 << 13,
  rise: 1 << 14,
  jump: 1 << 15,
  land: 1 << 16,
  dash: 1 << 17,
  tech: 1 << 18,
  form_start: 1 << 19,
  no_health: 1 << 20,
  whiff: 1 << 21,
  parried: 1 << 22,
  was_parried: 1 << 23,
  reflected: 1 << 24,
} as const;

export interface Effect {
  readonly name: string;
  readonly detail: string;
  readonly triggers: number;
  /** One bit for each form in which it works. */
  readonly forms: number;
  readonly condition: Condition | undefined;
  /** Its frequency, as an index into the character's allowances, or NONE. */
  readonly allowance: number;
  readonly script: Script;
}

/** When an allowance is refilled. Each period refills the shorter ones too. */
export const Period = { Turn: 0, Round: 1, Match: 2, Mission: 3 } as const;
export type Period = (typeof Period)[keyof typeof Period];

/** A number of uses in a period: a frequency, or a move's limited uses. */
export interface Allowance {
  /** Empty for one that the HUD does not show. */
  readonly label: string;
  readonly uses: number;
  readonly period: Period;
}

/** The first six are multipliers in permille, and the rest are for dice rolls. */
export const STAT_NAMES = [
  'damage',
  'damage_taken',
  'speed',
  'jump',
  'meter_gain',
  'attack_speed',
  'hull',
  'agi',
  'sys',
  'eng',
  'grit',
  'tech',
  'evasion',
  'e_defense',
  'save_target',
] as const;
export type StatName = (typeof STAT_NAMES)[number];
export const Stat = Object.fromEntries(STAT_NAMES.map((name, index) => [name, index])) as Readonly<
  Record<StatName, number>
>;

/** What a status can stop a fighter from doing. */
export const LOCKS = { walk: 1, jump: 2, dash: 4, block: 8, normal: 16, special: 32, throw: 64, super: 128 } as const;

/** The damage-type bit for area damage. The lower bits stand for DAMAGE_TYPES. */
export const AREA_DAMAGE = 1 << 8;

/** When a status ends, other than by running out of ticks. `Own` and `Other` are as its bearer sees them. */
export const Expiry = {
  Never: 0,
  Ticks: 1,
  OwnTurnStart: 2,
  OtherTurnStart: 3,
  OwnTurnEnd: 4,
  OtherTurnEnd: 5,
  RoundStart: 6,
  RoundEnd: 7,
  /** When its source leaves the form it is in. */
  Form: 8,
} as const;
export type Expiry = (typeof Expiry)[keyof typeof Expiry];

/** Anything that lasts on a fighter: a status, a marker, a resistance, cover, a changed stat or bonus damage. */
export interface StatusKind {
  readonly index: number;
  /** A name code. Applying a kind replaces or stacks on one with the same code. */
  readonly code: number;
  readonly name: string;
  readonly detail: string;
  readonly badge: 'status' | 'marker' | 'none';
  /** For the HUD; the author's colour, if any. */
  readonly color: string | undefined;
  readonly maxStacks: number;
  /** How long it lasts when a gauge applies it, as `packDuration` gives it. */
  readonly duration: number;
  /** Added for each stack, in the order of STAT_NAMES. */
  readonly stats: readonly number[];
  /** The stat that the applied amount is added to, or NONE. */
  readonly attribute: number;
  readonly locks: number;
  readonly resistant: number;
  readonly vulnerable: number;
  readonly immune: number;
  /** The code of a status that it gives immunity to, or 0. */
  readonly immuneToStatus: number;
  /** Permille taken off projectile damage. */
  readonly cover: number;
  /** `onPulse` runs every this many ticks; 0 for never. */
  readonly every: number;
  readonly onPulse: Script;
  /** Runs when its bearer's attack hits. */
  readonly onHit: Script;
}

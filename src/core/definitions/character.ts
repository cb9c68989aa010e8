import type { Attack, BlockKind, Box } from './attack.ts';
import type { Allowance, Effect, StatusKind } from './effect.ts';
import type { Gauge, GreyHealth } from './gauge.ts';
import type { InputFlag, Move, Pushbox, Routes, Stance } from './move.ts';
import type { Action, Script } from './script.ts';

export interface Dash {
  readonly distance: number;
  readonly ticks: number;
  /** Its first ticks on which throws miss. */
  readonly throwInvincible: number;
}

export interface Physique {
  readonly hurtboxes: Readonly<Record<Stance | 'down', readonly Box[]>>;
  readonly pushboxes: Readonly<Record<Stance | 'down', Pushbox>>;
  readonly walk: number;
  readonly walkBack: number;
  /** Speed while forward is held after a dash's double tap; 0 for a stepping dash. */
  readonly run: number;
  readonly dash: Dash;
  readonly backdash: Dash;
  readonly airDash: Dash;
  readonly airDashes: number;
  readonly preJump: number;
  readonly jumpSpeed: number;
  readonly jumpForward: number;
  readonly jumpBack: number;
  readonly airJumps: number;
  readonly landing: number;
  readonly gravity: number;
  readonly terminalVelocity: number;
  readonly groundFriction: number;
  readonly airFriction: number;
  readonly airBlock: boolean;
}

/** A body and the moves it can start. Every character has at least one. */
export interface Form {
  readonly id: string;
  readonly name: string;
  readonly physique: Physique;
  /** In the order of STAT_NAMES. */
  readonly stats: readonly number[];
  readonly routes: Routes;
  /** The routes into its free moves, which can start at any time. */
  readonly freeRoutes: Routes;
  /** The routes into the moves that start from a dash, stun or the floor, and all the StartsFrom bits of those. */
  readonly busyRoutes: Routes;
  readonly busyStarts: number;
  /** Whether any of these routes needs no press. */
  readonly hasPresslessRoutes: boolean;
}

export interface Shooter {
  /** An index into the character's entities. */
  readonly projectile: number;
  /** Shots a second, in thousandths. */
  readonly attackSpeed: number;
  readonly hitAndRun: boolean;
  /** Whether it is firing when it appears. */
  readonly aggressive: boolean;
  readonly x: number;
  readonly y: number;
}

/** A kind of projectile or summon. */
export interface EntityKind {
  readonly index: number;
  readonly id: string;
  readonly boxes: readonly Box[];
  /** Only a summon has any. */
  readonly hurtboxes: readonly Box[];
  readonly attack: Attack;
  readonly hits: number;
  /** Ticks between its hits. */
  readonly hitInterval: number;
  /** Whether it flies on between its hits, instead of staying with its victim. */
  readonly pierces: boolean;
  readonly lifetime: number;
  /** How many may exist at once, among the kinds of one `family`. */
  readonly limit: number;
  readonly family: number;
  readonly speedX: number;
  readonly speedY: number;
  readonly gravity: number;
  readonly aims: boolean;
  readonly bounces: number;
  /** Permille of its speed that a ricochet keeps. */
  readonly bounciness: number;
  /** Ticks stuck where it lands. */
  readonly remainTime: number;
  /** Whether it stops at walls and the floor and goes on working. */
  readonly rests: boolean;
  /** Whether it takes the edges of the screen for its walls. */
  readonly staysOnScreen: boolean;
  readonly reflectable: boolean;
  /** Whether it has a body like a fighter's: it does moves, faces the enemy and flinches. */
  readonly isPartner: boolean;
  /** The place beside its owner that it drifts to, and its greatest speed on the way, or 0 for no limit. */
  readonly follow: { readonly x: number; readonly y: number; readonly speed: number } | undefined;
  /** Above 0 for a summon. */
  readonly health: number;
  readonly endsWithHit: boolean;
  readonly shooter: Shooter | undefined;
  /** What its own variables start at. */
  readonly variables: readonly number[];
  readonly script: Script;
  readonly onBounce: Script;
  readonly onStick: Script;
  readonly onVanish: Script;
}

export interface Character {
  readonly name: string;
  readonly health: number;
  readonly guard: number;
  /** The most repair charges it can hold, which it starts with. */
  readonly repairs: number;
  readonly gauges: readonly Gauge[];
  readonly greyHealth: GreyHealth;
  /** Mixed into its dice. The system's moves do not count, so that they leave the rolls as they were. */
  readonly diceSeed: number;
  readonly forms: readonly Form[];
  readonly moves: readonly Move[];
  readonly attacks: readonly Attack[];
  readonly entities: readonly EntityKind[];
  readonly blockKinds: readonly BlockKind[];
  readonly inputFlags: readonly InputFlag[];
  readonly effects: readonly Effect[];
  /** Every TRIGGERS bit that one of `effects` waits for. */
  readonly triggers: number;
  readonly statuses: readonly StatusKind[];
  readonly allowances: readonly Allowance[];
  /** Every script of the character, end to end. */
  readonly code: readonly Action[];
  /** Whether it has any script or condition, and so needs a snapshot of the opponent. */
  readonly isScripted: boolean;
  /** Whether a condition that is tested when choosing a move reads the opponent. */
  readonly choiceReadsOpponent: boolean;
  /** What the variables hold when a round starts. */
  readonly variables: readonly number[];
}

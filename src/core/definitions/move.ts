import { divide } from '../units.ts';
import type { Box, Hit, Weight } from './attack.ts';
import type { Effect } from './effect.ts';
import type { GaugeCost } from './gauge.ts';
import type { Condition, Script } from './script.ts';

export const WINDOW_NAMES = ['anticipation', 'commit', 'active', 'recovery', 'reset'] as const;
export const Window = { Anticipation: 0, Commit: 1, Active: 2, Recovery: 3, Reset: 4 } as const;
export type Window = (typeof Window)[keyof typeof Window];

/** The last frame of each window. An empty window ends where the one before it does. */
export type WindowEnds = readonly [number, number, number, number, number];

/** A move that is waiting to land, past its last frame, is in recovery. */
export function windowAt(ends: WindowEnds, frame: number): Window {
  if (frame <= ends[0]) return Window.Anticipation;
  if (frame <= ends[1]) return Window.Commit;
  if (frame <= ends[2]) return Window.Active;
  return frame <= ends[3] || frame > ends[4] ? Window.Recovery : Window.Reset;
}

export const PHASES = 24;

/** Which of a move's equal phases a frame falls in, from 0. */
export function phaseAt({ duration }: Move, frame: number): number {
  return Math.min(PHASES - 1, divide((frame - 1) * PHASES, duration));
}

/**
 * Frames `from` to `to` of a move, both included. Spread a Span last: V8 gives each object literal that starts with a
 * spread its own hidden class, which slows reads.
 */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function within(span: Span, frame: number): boolean {
  return frame >= span.from && frame <= span.to;
}

export interface Motion {
  /** Numpad digits, oldest first. */
  readonly steps: readonly number[];
  /** Whether the first step must be held. */
  readonly charge: boolean;
}

export const ButtonTrigger = { Press: 1, Release: 2, Hold: 4 } as const;

/** One press of a sequence. */
export interface SequenceStep {
  /** As in a Command. */
  readonly directions: number;
  readonly buttons: number;
}

/** One parsed input. */
export interface Command {
  /** Any of these will do; none for a plain or directional button. */
  readonly motions: readonly Motion[];
  /** Bit n is set when numpad direction n may be held. */
  readonly directions: number;
  /** Input bits; none for a motion or a direction alone. */
  readonly buttons: number;
  /** Trigger bits. */
  readonly trigger: number;
  /** For the Hold trigger: the ticks for which the buttons must have been down. */
  readonly hold: number;
  /** The presses that must come before this one, oldest first. */
  readonly before: readonly SequenceStep[];
  readonly air: boolean;
}

/** One way to start a move: an input from neutral, or a cancel. */
export interface Route {
  readonly move: number;
  /** Left out for a cancel that happens by itself. */
  readonly command: Command | undefined;
  /** Input priority. Between routes of equal rank, the later press wins. */
  readonly rank: number;
  /** The prefilter bits that the command needs, from `requiredPrefilterBits`. */
  readonly requiredBits: number;
  /** For a cancel. */
  readonly window: CancelWindow | undefined;
}

/** When a cancel is open: after which Outcome bits, and on which frames. */
export interface CancelWindow extends Span {
  readonly after: number;
  readonly condition: Condition | undefined;
}

/** Sorted best first. */
export interface Routes {
  readonly all: readonly Route[];
  /** The routes that need no button press. A tick with no buffered press checks only these. */
  readonly pressless: readonly Route[];
}

export interface InputFlag {
  readonly command: Command;
  readonly flag: number;
  readonly nextTick: boolean;
}

export const PushMode = { All: 0, OwnLayer: 1, OtherLayers: 2 } as const;
export type PushMode = (typeof PushMode)[keyof typeof PushMode];

export interface Pushbox {
  readonly halfWidth: number;
  /** How far its middle is ahead of the fighter's. */
  readonly offset: number;
  readonly bottom: number;
  readonly top: number;
  /** 0 stands for the owner's own layer, which differs between the players. */
  readonly layer: number;
  readonly mode: PushMode;
  readonly phantom: boolean;
}

/** Where a throw's victim is on one frame, relative to the thrower. */
export interface Placement {
  readonly frame: number;
  readonly x: number;
  readonly y: number;
  /** Degrees the victim is drawn tipped backwards. */
  readonly angle: number;
}

/** What happens once a throw has caught. Frames count from the catch. */
export interface Grab {
  readonly breakable: boolean;
  readonly catchesAirborne: boolean;
  readonly catchesGrounded: boolean;
  readonly catchesStunned: boolean;
  /** The frame on which the victim takes the hit and is let go. */
  readonly slam: number;
  readonly duration: number;
  readonly path: readonly Placement[];
}

/** Part of a move in which attacks are caught, for no damage. */
export interface Parry {
  readonly spans: readonly Span[];
  /** One bit for each Height, and AttackKind bits. */
  readonly heights: number;
  readonly kinds: number;
  readonly hitstop: number;
  readonly attackerHitstop: number;
  /** Ticks from a catch to the end of the move, or NONE to let it play on. */
  readonly recovery: number;
  /** The move that a catch leads to, or NONE. */
  readonly counter: number;
  readonly onParry: Script;
}

/** Part of a move in which projectiles are sent back. */
export interface Reflection {
  readonly spans: readonly Span[];
  /** Where it reflects, besides the fighter's hurtboxes and the move's hitboxes. */
  readonly boxes: readonly Box[];
  /** Permille of its speed that the projectile leaves with. */
  readonly speed: number;
  readonly hitstop: number;
  readonly onReflect: Script;
}

/** Bits for what a fighter may be doing when a move starts, besides a move that cancels into it. */
export const StartsFrom = { neutral: 1, dash: 2, blockstun: 4, hitstun: 8, knockdown: 16 } as const;

export type Stance = 'stand' | 'crouch' | 'air';
export type MoveType = 'strike' | 'throw' | 'projectile' | 'special' | 'super';

/** `free` interrupts nothing, `protocol` only opens a turn, `full` is never cancelled into or out of. */
export type Activation = 'quick' | 'full' | 'free' | 'protocol' | 'reaction';

/** The author's advice to the CPU; the rules never read it. */
export interface Hints {
  /** How likely the CPU is to pick the move, in permille of the default. */
  readonly weight: number;
  readonly range: readonly [number, number] | undefined;
  readonly condition: Condition | undefined;
}

export interface Move {
  readonly index: number;
  readonly id: string;
  readonly name: string;
  /** The author's description, in which only <b>, <i> and <br> are markup. */
  readonly detail: string;
  /** Left out of the move list. */
  readonly hidden: boolean;
  readonly hints: Hints;
  /** As written in the move list; empty when it has no input. */
  readonly inputs: readonly string[];
  readonly type: MoveType;
  readonly weight: Weight;
  readonly stance: Stance;
  /** The name the author gave, if any. */
  readonly animation: string | undefined;
  /** The ids of the moves it is `like`, nearest first. */
  readonly like: readonly string[];
  /** An author's own state rather than a move. */
  readonly isState: boolean;
  /** Whether the game's system gave it to the character. */
  readonly isSystem: boolean;
  /** For a partner's move: an index into the character's entities. Otherwise NONE. */
  readonly performer: number;
  readonly ends: WindowEnds;
  readonly duration: number;

  readonly hits: readonly Hit[];
  readonly hurtboxes: readonly (Span & { readonly box: Box })[];
  /** Replaces the body's own hurtboxes. */
  readonly body: readonly (Span & { readonly box: Box })[];
  readonly pushbox: readonly (Span & { readonly boxes: Readonly<Record<Stance | 'down', Pushbox>> })[];
  readonly invincible: readonly (Span & { readonly kinds: number })[];
  readonly armor: readonly Span[];
  readonly armorHits: number;
  /** Frames on which it blocks by itself and goes on. */
  readonly autoguard: readonly Span[];
  readonly parry: Parry | undefined;
  readonly reflect: Reflection | undefined;
  readonly grab: Grab | undefined;
  /** StartsFrom bits. */
  readonly startsFrom: number;
  /** The command that replaces this move if its button stays down. */
  readonly heldVersion: Command | undefined;
  /** Ticks added to its recovery when it touches nothing. */
  readonly whiffRecovery: number;

  readonly cancelable: boolean;
  readonly chain: boolean;
  readonly reversal: boolean;
  /** Whether pre-jump can be cancelled into it. */
  readonly special: boolean;
  /** How often one string of cancels may use it. */
  readonly repeats: number;
  readonly cancels: Routes;
  /** Every Outcome bit after which one of `cancels` is open. */
  readonly cancelsAfter: number;
  readonly jumpCancels: readonly CancelWindow[];
  readonly dashCancels: readonly CancelWindow[];
  readonly inputFlags: readonly InputFlag[];
  readonly condition: Condition | undefined;
  readonly cost: number;
  readonly spend: readonly GaugeCost[];
  readonly whiffMeter: number;
  readonly freeze: number;
  readonly activation: Activation;
  /** A free move whose script changes its own fighter's state, and which is paid for only if that can happen. */
  readonly buysTransition: boolean;
  /** Whether it makes a tech roll as it starts, and does nothing to the opponent if that fails. */
  readonly techRoll: boolean;
  /** Indexes into the character's allowances, or NONE. */
  readonly frequency: number;
  readonly uses: number;
  readonly useCost: number;
  readonly repairCost: number;
  /** One bit for each form that has it. */
  readonly forms: number;
  /** The LOCKS bit that stops it. */
  readonly lock: number;
  readonly effects: readonly Effect[];
  /** Every TRIGGERS bit that one of `effects` waits for. */
  readonly triggers: number;

  /** Distance covered evenly over some frames. */
  readonly travel: readonly (Span & { readonly x: number; readonly y: number })[];
  /** Momentum set on a frame. */
  readonly leaps: readonly { readonly frame: number; readonly x: number; readonly y: number }[];
  readonly noGravity: readonly Span[];
  readonly noFriction: readonly Span[];
  readonly noTerminalVelocity: readonly Span[];
  /** Touching down ends the move with this many ticks of recovery; NONE lets it play on. */
  readonly landing: number;
  /** Whether it goes on past its last frame while in the air, and cannot block until its `landing` is over. */
  readonly mustLand: boolean;
  readonly shots: readonly {
    readonly frame: number;
    readonly entity: number;
    readonly x: number;
    readonly y: number;
  }[];
  readonly script: Script;
}

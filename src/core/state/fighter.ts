import { Expiry, STAT_NAMES } from '../definitions/effect.ts';
import { BUTTON_NAMES } from '../motion/buttons.ts';
import { LIMITS } from './limits.ts';
import { int, ints, list, oneOf, record, type View } from './record.ts';

export const State = {
  Stand: 0,
  Crouch: 1,
  Walk: 2,
  WalkBack: 3,
  PreJump: 4,
  /** Airborne and free to act. */
  Jump: 5,
  Land: 6,
  Dash: 7,
  Backdash: 8,
  Run: 9,
  AirDash: 10,
  /** Doing `move`, which may be one of an author's own states. */
  Move: 11,
  /** Holding the victim of `move`. */
  Throwing: 12,
  Thrown: 13,
  /** Pushed apart by a broken throw. */
  Tech: 14,
  Blockstun: 15,
  Hitstun: 16,
  GuardBreak: 17,
  /** In hitstun in the air. */
  Juggle: 18,
  /** Flipping upright after air hitstun. */
  AirRecovery: 19,
  /** Lying on the floor. At zero health it has no end. */
  Down: 20,
  Rising: 21,
  Intro: 22,
  Win: 23,
  /** Lost or drew on time. */
  Lose: 24,
} as const;
export type State = (typeof State)[keyof typeof State];

/** What an attack has done so far. Bits, so that a cancel can accept several. */
export const Outcome = { Whiff: 1, Hit: 2, Block: 4, Parry: 8 } as const;

/** A further bit that a cancel can accept, whatever the outcome: the move has made an entity. */
export const FIRED = 16;

/** Where the last hit landed, for the victim's pose. */
export const HitZone = { Head: 0, Body: 1, Legs: 2 } as const;
export type HitZone = (typeof HitZone)[keyof typeof HitZone];

export const ScriptDue = { Start: 1, Bounce: 2, Stick: 4, Move: 8 } as const;

/** What fighters and entities have in common. World x points right from the arena's centre. */
export const bodyFields = {
  x: int,
  y: int,
  vx: int,
  vy: int,
  /** Where the tick began: boxes are swept from here, and drawing is interpolated from here. */
  previousX: int,
  previousY: int,
  /** Movement asked for on this tick alone, on top of momentum. */
  stepX: int,
  stepY: int,
  /** 1 for right, -1 for left. */
  facing: int,
  /** 1 when drawn facing the other way. */
  drawnFlipped: int,
  health: int,
  /** Ticks of hitstop still to come. */
  hitstop: int,
  /** 1 on a tick spent in hitstop or a super freeze. */
  frozen: int,
  /** Ticks into the current state or move (an entity's age), from 1. */
  frame: int,
  /** 1 once the current attack has scaled a combo, so its later hits do not. */
  prorated: int,
  /** ScriptDue bits: its scripts that are still to be started. */
  scriptDue: int,
  /** Its knockback: the power along world x, the attack's `attackCode`, and the ticks elapsed. */
  knockPower: int,
  knockAttack: int,
  knockTick: int,
  /** 1 once the knockback has thrown it into another body, which deals impact damage only once. */
  knockCollided: int,
};

/** Consecutive ticks with one direction held. `from` and `to` are on the input clock. */
const stickSegment = record({ direction: int, from: int, to: int, ticks: int });

/** A button's last press or release. */
const edge = record({
  /** The input clock's last tick on which it can start a move; 0 once used. */
  expires: int,
  clock: int,
  /** The match tick, which runs on through freezes. */
  tick: int,
  facing: int,
  /** The number of stick segments recorded by then. */
  segmentCount: int,
  /** The move it started, counted from 1. */
  started: int,
  /** 1 once holding this press can start nothing more. */
  holdUsed: int,
});

/** A tick on which a button went down or the stick moved, for sequences. */
const tap = record({ pressed: int, held: int, turned: int, clock: int });

const controls = record({
  /** As the device reported it. */
  raw: int,
  /** After SOCD cleaning, which resolves opposite directions. */
  held: int,
  /** Buttons that a script holds down on the next tick. */
  faked: int,
  /** Buttons that a script releases on the next tick. */
  fakeReleased: int,
  /** The input clock. It stops in hitstop and super freezes, so buffered presses and motions do not expire there. */
  clock: int,
  /** No press or release expires later than this, so most ticks need not look at them. */
  lastExpiry: int,
  segmentCount: int,
  history: list(stickSegment, LIMITS.history),
  presses: list(edge, BUTTON_NAMES.length),
  releases: list(edge, BUTTON_NAMES.length),
  /** Stick segments before this index can no longer start a dash, an air jump or a buttonless move. */
  consumedSegments: int,
  /** The same for a direction alone, which leaves the rest to be used. */
  consumedDirections: int,
  tapCount: int,
  taps: list(tap, LIMITS.taps),
  /** Taps before this index can no longer be part of a sequence. */
  consumedTaps: int,
});

/** What a fighter was doing when its move began, so that a second button can replace the move. */
const origin = record({
  state: oneOf(State),
  move: int,
  frame: int,
  duration: int,
  outcome: int,
  fired: int,
  buttons: int,
  airborne: int,
  vx: int,
  vy: int,
});

/** The combo that a fighter is being hit by. */
const combo = record({
  hits: int,
  /** The match tick of its first hit. */
  since: int,
  damage: int,
  damageScale: int,
  hitstunScale: int,
  /** The scales that the current attack began with, which its later hits share. */
  sharedDamageScale: int,
  sharedHitstunScale: int,
  juggle: int,
  usedGroundBounce: int,
  usedWallBounce: int,
});

/** How the last hit makes a fighter fly and fall. */
const fall = record({
  /** Replaces gravity when not NONE. */
  float: int,
  /** 1 when there is no recovering in the air. */
  knockdown: int,
  /** 1 when landing in hitstun is a knockdown. */
  launched: int,
  riseFrom: int,
  riseBy: int,
  groundBounce: int,
  wallBounceX: int,
  wallBounceY: int,
});

/** A script's flag. It is set once `delay` is over, for `ticks`; NONE lasts until the move ends. */
const flag = record({ name: int, delay: int, ticks: int });

const status = record({
  /** An index into the statuses of the character who applied it. */
  kind: int,
  /** 1 when the opponent applied it. */
  fromOpponent: int,
  stacks: int,
  /** The change to the kind's `attribute` stat. */
  amount: int,
  expiry: oneOf(Expiry),
  /** Ticks left, a round's number, or turns still to start; `length` is what it began at. */
  until: int,
  length: int,
  age: int,
});

const gauge = record({
  value: int,
  /** Ticks until it may regain or lose again by itself. */
  gainDelay: int,
  lossDelay: int,
  /** What the last ordinary move and the last free move paid, in case of a refund. */
  paid: int,
  paidFree: int,
});

export const fighterRecord = record({
  ...bodyFields,
  state: oneOf(State),
  /** The state's last frame, or 0 when it has no end. */
  duration: int,
  form: int,
  crouching: int,
  /** Where the opponent is: 1 right, -1 left. Kept when both stand on one spot. */
  side: int,
  meter: int,
  guard: int,
  /** Ticks until the guard gauge starts to refill. */
  guardRefillDelay: int,
  gauges: list(gauge, LIMITS.gauges),
  /** One bit for each gauge that has just filled or emptied, and whose script is still to run. */
  gaugesFilled: int,
  gaugesEmptied: int,
  greyHealth: int,
  /** Ticks until grey health starts to come back, and the sixtieths of a point that have. */
  greyDelay: int,
  greyProgress: int,
  /** Slowed time: its real ticks left, its speed in permille, and the progress towards the next tick that is lived. */
  slowTicks: int,
  slowSpeed: int,
  slowProgress: int,
  wins: int,

  /** An index into the character's moves, or NONE. */
  move: int,
  /** 1 when `move` is a state of the opponent's character. */
  inOpponentState: int,
  /** Numbers each move instance, so scripts and projectiles know whether theirs is still going. */
  moveSerial: int,
  outcome: int,
  /** FIRED once the move has made an entity, else 0. */
  fired: int,
  /** 1 on a tick for which the move stays on its frame; `whiffTicks` is how many such ticks a whiff still owes. */
  waiting: int,
  whiffTicks: int,
  /** A free move that parries or reflects, counted from 1, and its frame. */
  guardingMove: int,
  guardingFrame: int,
  /** One bit for each of the move's hits that has been used on the opponent, or on summons. */
  spentHits: int,
  spentOnSummons: int,
  /** The match tick on which the current hit became active. */
  activeSince: int,
  armorUsed: int,
  stringLength: int,
  cancelString: ints(LIMITS.cancelString),
  origin,
  /** A change of state that a script asked for: the move, counted from 1, and its priority. */
  nextMove: int,
  nextPriority: int,
  nextIsOpponentState: int,
  /** The free move, counted from 1, that paid for that change. It is refunded if the change is dropped. */
  nextPaidBy: int,

  /** The jump's direction: 1 right, -1 left, 0 straight up. */
  jumpDirection: int,
  airJumps: int,
  airDashes: int,
  /** 1 on the tick of touching down. */
  landed: int,
  /** 1 when a script has teleported it on this tick, perhaps past the opponent; `placedX` is how far along x. */
  placed: int,
  placedX: int,
  /** 1 when landing from a move with recovery of its own, which cannot block. */
  inMoveLanding: int,
  /** Pushback still to apply along world x, and the ticks left for it. */
  slide: int,
  slideTicks: int,
  /** 1 when pushback that a wall stops moves the opponent instead (corner pushback). */
  slideTransfers: int,
  throwImmunity: int,
  /** The throw in progress: which of the move's hits caught, and the opening it caught (an index into OPENINGS). */
  caughtWith: int,
  caughtOpening: int,

  hitZone: oneOf(HitZone),
  /**
   * The last attacks landed and received, which scripts read as `given` and `taken`: each is an `attackCode`, or
   * NONE.
   */
  given: int,
  givenDamage: int,
  givenKind: int,
  taken: int,
  takenDamage: int,
  takenKind: int,
  /** 1 when that attack was part of a super. */
  givenInSuper: int,
  takenInSuper: int,
  combo,
  fall,

  overshield: int,
  repairs: int,
  inTurn: int,
  /** TRIGGERS bits: turn starts and ends not yet processed, and triggers whose effects have not yet fired. */
  turnTriggers: int,
  triggered: int,
  /** The move, counted from 1, that whiffed or landed on this tick, which may be over by the time effects fire. */
  triggeredIn: int,
  /** 1 when the current move's tech roll failed. */
  rollFailed: int,
  /** A free move that was just asked for, counted from 1. */
  freeMove: int,
  statusCount: int,
  statuses: list(status, LIMITS.statuses),
  /** From here to `cover`: the totals of all statuses, cached by `recomputeStatusTotals`. */
  statChanges: ints(STAT_NAMES.length),
  /** 1 when a status has a periodic script. */
  pulses: int,
  locks: int,
  resistant: int,
  vulnerable: int,
  immune: int,
  cover: int,

  flagCount: int,
  flags: list(flag, LIMITS.flags),
  controls,
});

export type FighterState = View<typeof fighterRecord>;
export type Controls = View<typeof controls>;
export type ButtonEdge = View<typeof edge>;
export type StickSegment = View<typeof stickSegment>;
export type GaugeState = View<typeof gauge>;
export type Tap = View<typeof tap>;
export type Status = View<typeof status>;

import { entityRecord } from './entity.ts';
import { fighterRecord } from './fighter.ts';
import { LIMITS } from './limits.ts';
import { int, ints, list, oneOf, record, type View } from './record.ts';

export const RoundPhase = {
  /** Entrances and the round's announcement. */
  Intro: 0,
  Fight: 1,
  /** From the KO or time-out until the bodies are still. */
  Finish: 2,
  /** The winner's pose. */
  Result: 3,
  MatchOver: 4,
} as const;
export type RoundPhase = (typeof RoundPhase)[keyof typeof RoundPhase];

/** A script in progress. A free slot is all zeros. */
const thread = record({
  /** The next action in the character's code; 0 is never an action. */
  position: int,
  /** Ticks that the timer action at `position` has run, and how many it may. */
  timer: int,
  time: int,
  /** Whatever that timer action needs to remember. */
  memory: ints(2 * LIMITS.found),
  /** Body references, as `referTo` encodes them. */
  self: int,
  target: int,
  /** The move that started the script, or NONE, and which instance of that move. */
  move: int,
  moveSerial: int,
  /** 1 when the script ends with that instance. */
  endsWithMove: int,
  /** The match tick on which it last ran. */
  ranAt: int,
  depth: int,
  returns: ints(LIMITS.callDepth),
});

/** Everything one player owns. Each has slots of its own, so the two never compete for one. */
const sideRecord = record({
  fighter: fighterRecord,
  /** One past the last slot in use; `threadCount` works the same way. */
  entityCount: int,
  entities: list(entityRecord, LIMITS.entities),
  spawned: int,
  threadCount: int,
  threads: list(thread, LIMITS.scripts),
  variables: ints(LIMITS.variables),
  /** How much of each of the character's allowances has been used. */
  used: ints(LIMITS.allowances),
  random: int,
});

const round = record({
  /** From 1. */
  number: int,
  phase: oneOf(RoundPhase),
  /** Ticks into the phase. */
  frame: int,
  /** Ticks left; unused when there is no time limit. */
  timer: int,
  /** Extra rounds played because both players reached the winning count together. */
  tieBreaks: int,
});

export const matchRecord = record({
  tick: int,
  /** Ticks of super freeze still to come. */
  freeze: int,
  round,
  sides: list(sideRecord, 2),
});

export type MatchState = View<typeof matchRecord>;
export type SideState = View<typeof sideRecord>;
export type Thread = View<typeof thread>;

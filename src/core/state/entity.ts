import { bodyFields } from './fighter.ts';
import { LIMITS } from './limits.ts';
import { int, ints, record, type View } from './record.ts';

/** A projectile or summon. A free slot is all zeros. */
export const entityRecord = record({
  ...bodyFields,
  alive: int,
  /** 1 when it will leave at the end of the tick; 2 once its last script has run. */
  spent: int,
  /** An index into the owner's entity definitions. */
  kind: int,
  /** Differs for each entity a player spawns, so a reused slot is not mistaken for the old one. */
  serial: int,
  /** The owner's move that it came from, and that run's serial: a hit counts for the move's cancels. */
  move: int,
  moveSerial: int,
  hitsLeft: int,
  /** Ticks until it can hit again. */
  cooldown: int,
  /** 1 while it stays with the opponent between its hits. */
  carried: int,
  bounces: int,
  /** Ticks left stuck in a wall or the floor. Its speed is kept, so it is drawn at the angle it landed. */
  stuck: int,
  aggressive: int,
  /** How far the next shot is drawn, up to FULL_DRAW. */
  drawn: int,
  /** 1 until it has been aimed and turned by `angle` degrees upwards. */
  aimDue: int,
  angle: int,
  variables: ints(LIMITS.entityVariables),
});

export type EntityState = View<typeof entityRecord>;

import { bodyFields } from './fighter.ts';
import { LIMITS } from './limits.ts';
import { int, ints, record, type View } from './record.ts';

/** A projectile or summon. A free slot is all zeros. */
export const entityRecord = record({
  ...bodyFields,
  alive: int,
  /** 1 when it will leave at the end of the tick. */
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
  bounces: int,
  /** Ticks left stuck in a wall or the floor. Its speed is kept, so it is drawn at the angle it landed. */
  stuck: int,
  aggressive: int,
  /** Ticks spent drawing the next shot. */
  drawn: int,
  variables: ints(LIMITS.entityVariables),
});

export type EntityState = View<typeof entityRecord>;

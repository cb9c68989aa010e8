import { bodyFields } from './fighter.ts';
import { LIMITS } from './limits.ts';
import { int, ints, record, type View } from './record.ts';

/** A projectile or summon. A free slot is all zeros. */
export const entityRecord = record({
  ...bodyFields,
  alive: int,
  /** 1 when it will be removed at the end of the tick; 2 once its `onVanish` script has run. */
  spent: int,
  /** An index into the owner's entity definitions. */
  kind: int,
  /** Differs for each entity a player spawns, so a reused slot is not mistaken for the old one. */
  serial: int,
  /** The owner's move that spawned it, and that instance's serial: its hits open the move's cancels. */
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
  /** Progress towards its next automatic shot, up to SHOT_READY. */
  shotProgress: int,
  /** 1 until it has been aimed and rotated upwards by `angle` degrees. */
  aimDue: int,
  angle: int,
  variables: ints(LIMITS.entityVariables),
});

export type EntityState = View<typeof entityRecord>;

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
  /** 1 while it fights for the other player. It stays in its owner's slots, since its kind and scripts are theirs. */
  reflected: int,
  /** 1 while a partner is doing `move`; then its frame, and one bit for each of its hits that has been used. */
  performing: int,
  moveFrame: int,
  spentHits: int,
  spentOnSummons: int,
  /** Ticks of a partner's hitstun that are left, and how many there were. */
  stun: int,
  stunLength: int,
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

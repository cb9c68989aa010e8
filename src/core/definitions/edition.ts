// An edition is a version of how the game plays the same files. A replay keeps the edition that it was recorded under.

/** Rules that give no edition were written before there were any. */
export const FIRST_EDITION = 1;
export const LATEST_EDITION = 2;

/** Each behaviour that has been replaced, with the last edition that has it. Search for a name to find its one place. */
const LAST_EDITION_WITH = {
  /** Any healing on the tick of a lethal hit prevents the knockout. */
  healingPreventsKnockout: 1,
  /** A move whose frames run out in the air is over, whatever its `landing`. */
  landingIsDropped: 1,
  /** A shot with several hits flies on between them. */
  shotsPassThrough: 1,
  /** A shot that reaches a fighter and a wall or the floor on one tick sticks or ricochets before it can hit. */
  shotsCollideFirst: 1,
  /** The pose at the end of a round can start in the air. */
  poseStartsInAir: 1,
  /** A free move is paid for even when the change of state that it asks for cannot happen. */
  lostTransitionIsPaid: 1,
  /** `advantage` becomes stun by the written frames alone, without knockdowns and landings. */
  advantageFromFrames: 1,
  /** Of two moves with one input the first written wins, and a `priority` that parts them outranks motions too. */
  sharedInputByOrder: 1,
  /** A half circle may skip a diagonal only when it is the whole motion. */
  strictLongMotions: 1,
} as const;

export type OldBehaviour = keyof typeof LAST_EDITION_WITH;

export function hasOldBehaviour({ edition }: { readonly edition: number }, behaviour: OldBehaviour): boolean {
  return edition <= LAST_EDITION_WITH[behaviour];
}

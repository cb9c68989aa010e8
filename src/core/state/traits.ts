import { State } from './fighter.ts';

/** Bits for the properties that several states share. */
export const Trait = {
  /** On the ground and able to do anything. */
  GroundNeutral: 1 << 0,
  /** Able to act, on the ground or in the air. */
  Free: 1 << 1,
  /** Another hit adds to the combo. */
  HitReaction: 1 << 2,
  /** A hit is subject to its juggle limit. */
  Juggled: 1 << 3,
  /** Hitstun or blockstun, in which the next attack leaves no gap. */
  Stun: 1 << 4,
  /** Stunned by blocking, so the guard gauge does not refill. */
  GuardStun: 1 << 5,
  /** Entering the state ends the fighter's turn. */
  EndsTurn: 1 << 6,
  /** A fighter who enters the state crouching stays crouched. */
  KeepsCrouch: 1 << 7,
  /** Gravity does not apply. */
  NoGravity: 1 << 8,
  /** Counts as landing even when a script has put the fighter straight on the floor. */
  AlwaysLands: 1 << 9,
  /** Landing starts the character's usual landing recovery. */
  NormalLanding: 1 << 10,
  /** Leaves behind a multi-hit projectile that was following the fighter. */
  EscapesCarry: 1 << 11,
  /** Down or recovering, so a multi-hit projectile waits for the fighter. */
  Recovering: 1 << 12,
} as const;

const STATE_TRAITS: Readonly<Record<State, number>> = {
  [State.Stand]: Trait.GroundNeutral | Trait.Free | Trait.EndsTurn,
  [State.Crouch]: Trait.GroundNeutral | Trait.Free | Trait.EndsTurn,
  [State.Walk]: Trait.GroundNeutral | Trait.Free | Trait.EndsTurn,
  [State.WalkBack]: Trait.GroundNeutral | Trait.Free | Trait.EndsTurn,
  [State.PreJump]: Trait.EscapesCarry,
  [State.Jump]: Trait.Free | Trait.EndsTurn | Trait.AlwaysLands | Trait.NormalLanding,
  [State.Land]: 0,
  [State.Dash]: Trait.EscapesCarry,
  [State.Backdash]: Trait.EscapesCarry,
  [State.Run]: Trait.GroundNeutral | Trait.Free | Trait.EndsTurn | Trait.EscapesCarry,
  [State.AirDash]: Trait.NoGravity | Trait.NormalLanding | Trait.EscapesCarry,
  [State.Move]: 0,
  [State.Throwing]: Trait.NoGravity,
  [State.Thrown]: Trait.HitReaction | Trait.EndsTurn,
  [State.Tech]: 0,
  [State.Blockstun]: Trait.Stun | Trait.GuardStun | Trait.KeepsCrouch,
  [State.Hitstun]: Trait.HitReaction | Trait.Stun | Trait.EndsTurn | Trait.KeepsCrouch,
  [State.GuardBreak]: Trait.GuardStun | Trait.EndsTurn,
  [State.Juggle]: Trait.HitReaction | Trait.Juggled | Trait.Stun | Trait.EndsTurn | Trait.AlwaysLands,
  [State.AirRecovery]: Trait.NormalLanding | Trait.Recovering,
  [State.Down]: Trait.HitReaction | Trait.Juggled | Trait.EndsTurn | Trait.Recovering,
  [State.Rising]: Trait.Recovering,
  [State.Intro]: 0,
  [State.Win]: 0,
  [State.Lose]: 0,
};

export function hasTrait(state: State, trait: number): boolean {
  return (STATE_TRAITS[state] & trait) !== 0;
}

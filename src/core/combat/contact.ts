import { type Attack, AttackKind, type HitNumbers } from '../definitions/attack.ts';
import type { Move } from '../definitions/move.ts';
import type { EventType, MatchEvent, Opening, Ruling } from '../events.ts';
import type { Side } from '../match.ts';
import { type Body, emit } from '../match.ts';
import { NONE } from '../units.ts';

export const Verdict = {
  /** Not judged yet. */
  Pending: 0,
  /** Beaten or cancelled by something else on this tick. */
  Cancelled: 1,
  Hit: 2,
  Block: 3,
  Armor: 4,
  Catch: 5,
  Tech: 6,
  /** The hit at the end of a throw. */
  Slam: 7,
  /** It met the defender's hitbox, not a hurtbox, and is used up. */
  Clash: 8,
  /** It met a lighter hitbox and goes on. */
  ClashWon: 9,
  Parry: 10,
  Reflect: 11,
} as const;
export type Verdict = (typeof Verdict)[keyof typeof Verdict];

interface VerdictTraits {
  /** Two hitboxes met, and no hurtbox was touched. */
  readonly isClash: boolean;
  /** It counts as a hit for combos, cancels, meter and `on_hit`. */
  readonly isHit: boolean;
  /** It hit or was defended against, which builds meter and runs the attack's scripts. */
  readonly connects: boolean;
  /** The hit is used up and cannot connect again. */
  readonly spendsHit: boolean;
  /** It opens the move's cancels: on hit if `isHit`, otherwise on block. */
  readonly opensCancels: boolean;
}

export const VERDICT_TRAITS: Readonly<Record<Verdict, VerdictTraits>> = {
  [Verdict.Pending]: { isClash: false, isHit: false, connects: false, spendsHit: false, opensCancels: false },
  [Verdict.Cancelled]: { isClash: false, isHit: false, connects: false, spendsHit: false, opensCancels: false },
  [Verdict.Hit]: { isClash: false, isHit: true, connects: true, spendsHit: true, opensCancels: true },
  [Verdict.Block]: { isClash: false, isHit: false, connects: true, spendsHit: true, opensCancels: true },
  [Verdict.Armor]: { isClash: false, isHit: false, connects: true, spendsHit: true, opensCancels: true },
  [Verdict.Catch]: { isClash: false, isHit: false, connects: false, spendsHit: true, opensCancels: false },
  [Verdict.Tech]: { isClash: false, isHit: false, connects: false, spendsHit: true, opensCancels: false },
  [Verdict.Slam]: { isClash: false, isHit: true, connects: true, spendsHit: true, opensCancels: true },
  [Verdict.Clash]: { isClash: true, isHit: false, connects: false, spendsHit: true, opensCancels: true },
  [Verdict.Parry]: { isClash: false, isHit: false, connects: false, spendsHit: true, opensCancels: false },
  [Verdict.Reflect]: { isClash: false, isHit: false, connects: false, spendsHit: false, opensCancels: false },
  [Verdict.ClashWon]: { isClash: true, isHit: false, connects: false, spendsHit: false, opensCancels: false },
};

/**
 * An attack that reaches a body on this tick. It keeps what applying needs to know about the attacker,
 * who may have been hit too by then.
 */
export class Contact {
  attacker!: Body;
  /** The side that the attacker fights for. */
  team!: Side;
  defender!: Body;
  /** For a parry or a reflection: the defender's move that makes it. */
  defence: Move | undefined = undefined;
  attack!: Attack;
  /** Which of the move's hits it is; NONE for an entity's own. */
  hit = NONE;
  /** How many of an entity's hits it takes. */
  hitsUsed = 1;
  /** The id that events report. */
  move = '';
  /** That move's index, or NONE. */
  moveIndex = NONE;
  kind: AttackKind = AttackKind.Strike;
  damageType = 0;
  /** Whether it came from a script and not a hitbox; `amount` and `posture`, unless NONE, then replace the attack's. */
  scripted = false;
  amount = NONE;
  posture = NONE;
  flinches = true;
  /** Whether the attacker's stats apply. */
  usesAttackerStats = true;
  /** Whether it belongs to an attack that has already scaled this combo. */
  continues = false;
  x = 0;
  y = 0;
  /** The direction the defender is sent in: 1 right, -1 left. */
  direction = 0;
  attackerVx = 0;
  attackerVy = 0;
  verdict: Verdict = Verdict.Pending;
  opening: Opening = 'none';
  ruling: Ruling = 'none';
  /** The results, set when the contact is applied. */
  damage = 0;
  killed = false;
  /** The attack's numbers with its overrides applied. */
  readonly numbers = {} as HitNumbers;
}

export function isReflected({ attacker, team }: Contact): boolean {
  return team !== attacker.owner;
}

export function emitContact(contact: Contact, type: EventType): MatchEvent {
  const event = emit(contact.attacker, type);
  event.player = contact.team.player;
  event.slot = contact.attacker.isFighter ? NONE : contact.attacker.slot;
  event.move = contact.move;
  event.x = contact.x;
  event.y = contact.y;
  event.direction = contact.direction;
  event.weight = contact.attack.weight;
  event.opening = contact.opening;
  event.ruling = contact.ruling;
  return event;
}

import type { Effect } from './effect.ts';
import type { Condition, Expression, Script } from './script.ts';

/** Relative to its owner: x points the way it faces, y up from its feet. */
export interface Box {
  readonly back: number;
  readonly front: number;
  readonly bottom: number;
  readonly top: number;
}

export const WEIGHT_NAMES = ['light', 'medium', 'heavy', 'super'] as const;
/** An index into WEIGHT_NAMES. */
export type Weight = 0 | 1 | 2 | 3;

export const HEIGHT_NAMES = ['high', 'mid', 'low', 'overhead', 'unblockable'] as const;
export const Height = { High: 0, Mid: 1, Low: 2, Overhead: 3, Unblockable: 4 } as const;
export type Height = (typeof Height)[keyof typeof Height];

/** Bits, so that invincibility can cover several. */
export const AttackKind = { Strike: 1, Throw: 2, Projectile: 4 } as const;
export type AttackKind = (typeof AttackKind)[keyof typeof AttackKind];

export const DAMAGE_TYPES = ['kinetic', 'energy', 'explosive', 'heat', 'burn'] as const;

/** Magical damage passes armor and overshield; true damage passes resistance too. */
export const Typing = { Physical: 0, Magical: 1, True: 2 } as const;
export type Typing = (typeof Typing)[keyof typeof Typing];

/** Movement away from the source, in place of pushback: `power` times each permille ratio in turn. */
export interface Knockback {
  readonly power: number;
  readonly ratios: readonly number[];
  /** What the flying body deals to what it hits. */
  readonly impact: Attack | undefined;
}

/** Facts about a contact that an override can ask for. */
export const Situation = {
  hit: 1,
  block: 2,
  counter: 4,
  punish: 8,
  first_hit: 16,
  later_hit: 32,
  airborne: 64,
  grounded: 128,
  downed: 256,
} as const;

/** Everything about an attack that an override can replace. Momentum points away from the attacker. */
export interface HitNumbers {
  damage: number;
  damageBonus: number;
  minDamage: number;
  chip: number;
  postureDamage: number;
  hitstun: number;
  extraHitstun: number;
  minHitstun: number;
  blockstun: number;
  extraBlockstun: number;
  hitstop: number;
  blockstop: number;
  /** The attacker's own hitstop, or NONE for the defender's. */
  attackerHitstop: number;
  attackerBlockstop: number;
  /** Permille of the damage that is left as grey health, or NONE for the victim's usual share. */
  recoverable: number;
  hitPushback: number;
  blockPushback: number;
  damageFirst: number;
  damageNext: number;
  hitstunFirst: number;
  hitstunNext: number;
  ignoresDamageScale: boolean;
  ignoresHitstunScale: boolean;
  hitX: number;
  hitY: number;
  airHitX: number;
  airHitY: number;
  blockX: number;
  blockY: number;
  airBlockX: number;
  airBlockY: number;
  inheritX: number;
  inheritY: number;
  /** Gravity until the next hit, or NONE. */
  float: number;
  launches: boolean;
  knockdown: boolean;
  riseFrom: number;
  riseBy: number;
  groundBounce: number;
  wallBounceX: number;
  wallBounceY: number;
  juggleCost: number;
  /** The attacker's state that the victim is sent into, or NONE. */
  victimState: number;
  hitMeter: number;
  blockMeter: number;
}

/** One of an attack's numbers, written as an expression and worked out on contact. */
export interface Formula {
  readonly key: { [Key in keyof HitNumbers]: HitNumbers[Key] extends number ? Key : never }[keyof HitNumbers];
  readonly value: Expression;
  readonly least: number;
  readonly most: number;
}

export interface Override {
  /** Situation bits, the attacker's flags and the defender's, all of which must hold. */
  readonly situation: number;
  readonly flags: readonly number[];
  readonly targetFlags: readonly number[];
  readonly numbers: Readonly<Partial<HitNumbers>>;
  readonly formulas: readonly Formula[];
}

export interface Attack {
  /** Its place in the character's attacks. */
  readonly index: number;
  /** The id of the move or entity it belongs to. */
  readonly source: string;
  readonly kind: AttackKind;
  readonly weight: Weight;
  readonly height: Height;
  /** An index into DAMAGE_TYPES. */
  readonly damageType: number;
  readonly unblockableOnGround: boolean;
  readonly unblockableInAir: boolean;
  readonly missesIfBlocked: boolean;
  /** Authors' own block kinds, as name codes. The defender needs one of them. */
  readonly mustBlock: readonly number[];
  readonly hitsDowned: boolean;
  readonly breaksArmor: boolean;
  readonly parryable: boolean;
  /** It misses a juggled fighter whose juggle count has reached this. */
  readonly juggleLimit: number;
  /** Name codes, which scripts of any character can test. */
  readonly flags: readonly number[];
  readonly parameters: ReadonlyMap<number, number>;
  readonly numbers: Readonly<HitNumbers>;
  readonly formulas: readonly Formula[];
  /** In the order they apply. */
  readonly overrides: readonly Override[];
  readonly onHit: Script;
  readonly onBlock: Script;
  readonly onDamage: Script;
  readonly onKill: Script;
  readonly effects: readonly Effect[];
  readonly knockback: Knockback | undefined;
  readonly typing: Typing;
  /** Whether it counts as `aoe` for resistances. */
  readonly area: boolean;
  /** False for plain damage, which causes no stun and is no part of a combo. */
  readonly flinches: boolean;
  readonly lethal: boolean;
}

/** One of a move's hits, live from frame `from` to `to`. */
export interface Hit {
  readonly from: number;
  readonly to: number;
  /** The boxes of its first frame that has any. `hitboxesAt` gives those of each frame. */
  readonly boxes: readonly Box[];
  /** For boxes that come, go or move during the hit: one list for each of its frames. */
  readonly boxesByFrame: readonly (readonly Box[])[] | undefined;
  readonly attack: Attack;
  /** Whether it prorates as a new attack. */
  readonly rearm: boolean;
}

export function hitboxesAt(hit: Hit, frame: number): readonly Box[] {
  return hit.boxesByFrame?.[frame - hit.from] ?? hit.boxes;
}

/** A way of blocking that a character adds to high and low. */
export interface BlockKind {
  readonly name: number;
  readonly condition: Condition | undefined;
}

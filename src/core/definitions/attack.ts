import type { Effect } from './effect.ts';
import type { Condition, Script } from './script.ts';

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
  hitstop: number;
  blockstop: number;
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

export interface Override {
  /** Situation bits, the attacker's flags and the defender's, all of which must hold. */
  readonly situation: number;
  readonly flags: readonly number[];
  readonly targetFlags: readonly number[];
  readonly numbers: Readonly<Partial<HitNumbers>>;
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
  /** It misses a juggled fighter whose juggle count has reached this. */
  readonly juggleLimit: number;
  /** Name codes, which scripts of any character can test. */
  readonly flags: readonly number[];
  readonly parameters: ReadonlyMap<number, number>;
  readonly numbers: Readonly<HitNumbers>;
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
  readonly boxes: readonly Box[];
  readonly attack: Attack;
  /** Whether it prorates as a new attack. */
  readonly rearm: boolean;
}

/** A way of blocking that a character adds to high and low. */
export interface BlockKind {
  readonly name: number;
  readonly condition: Condition | undefined;
}

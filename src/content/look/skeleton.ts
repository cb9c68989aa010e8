/** The bones that every body has, and the layer that each is drawn on. */
const LAYERS = {
  root: 90,
  hips: 35,
  belly: 30,
  chest: 50,
  head: 60,
  far_arm: 10,
  far_forearm: 11,
  far_hand: 12,
  near_arm: 70,
  near_forearm: 71,
  near_hand: 72,
  far_thigh: 20,
  far_shin: 21,
  far_foot: 22,
  near_thigh: 40,
  near_shin: 41,
  near_foot: 42,
};

export const BONE_NAMES: readonly string[] = Object.keys(LAYERS);
export const BONE_LAYERS: readonly number[] = Object.values(LAYERS);
export const Bone = { Root: 0, Hips: 1, Belly: 2, Chest: 3, Head: 4 } as const;

/** A pose is an array of numbers, and these are their indexes. */
export const Channel = {
  HipsX: 0,
  HipsY: 1,
  Lean: 2,
  Bend: 3,
  Head: 4,
  Twist: 5,
  Spin: 6,
  Turn: 7,
  Squash: 8,
} as const;

/** Offsets from a limb's first channel. `Swell` enlarges the hand or foot; `Stretch` lets the limb grow to reach. */
export const LimbChannel = { X: 0, Y: 1, Angle: 2, Fold: 3, Swell: 4, Stretch: 5 } as const;

export interface Limb {
  /** The first of its three bones. */
  readonly bone: number;
  readonly channel: number;
  readonly isArm: boolean;
  readonly isNear: boolean;
}

export const FAR_ARM: Limb = { bone: 5, channel: 9, isArm: true, isNear: false };
export const NEAR_ARM: Limb = { bone: 8, channel: 15, isArm: true, isNear: true };
export const FAR_LEG: Limb = { bone: 11, channel: 21, isArm: false, isNear: false };
export const NEAR_LEG: Limb = { bone: 14, channel: 27, isArm: false, isNear: true };
export const LIMBS: readonly Limb[] = [FAR_ARM, NEAR_ARM, FAR_LEG, NEAR_LEG];

/** The first of an extra bone's four channels: angle, x, y and scale. */
export function extraChannel(index: number): number {
  return 33 + 4 * index;
}

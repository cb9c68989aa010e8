import type { AirFrame } from '../files/air.ts';

/** A sprite's name in a sheet. Throws find the frames of another imported character by these names. */
export function frameName(group: number, number: number): string {
  return `${group}-${number}`;
}

/** The name of the sprite that a frame asks for. A negative number is MUGEN's way to ask for none. */
export function spriteOf({ group, image }: AirFrame): string | undefined {
  return group < 0 || image < 0 ? undefined : frameName(group, image);
}

export const FACE = frameName(9000, 0);
export const PORTRAIT = frameName(9000, 1);

/** The groups of the poses of being hit, which every MUGEN character has for other characters' throws to use. */
export function isVictimGroup(group: number): boolean {
  return group >= 5000 && group <= 5099;
}

import type { Fighter, Match } from '../../core/match.ts';

function add(sum: number, value: number): number {
  return (Math.imul(sum, 0x01000193) + value) | 0;
}

function addFighter(sum: number, fighter: Fighter): number {
  const { x, y, state, frame, move, health, meter, hitstop, form, owner } = fighter;
  const doing = add(add(add(add(sum, state), frame), move), hitstop);
  return add(add(add(add(add(add(add(doing, x), y), health), meter), form), owner.spawned), owner.entityCount);
}

/** A checksum of what is on screen. While the match appears as the CPU predicted, it need not predict again. */
export function appearanceOf({ fighters }: Match): number {
  return addFighter(addFighter(0, fighters[0]), fighters[1]);
}

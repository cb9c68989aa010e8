import { type Body, emit } from '../match.ts';
import { mix } from '../snapshot.ts';

/**
 * A number from 0 to below `bound`. Each player has a generator of their own, so the order in which the two roll cannot
 * matter; the tick and the character are mixed in so that the two sequences differ.
 */
export function random(roller: Body, bound: number): number {
  const side = roller.owner;
  side.random = mix(mix(side.random + 1, side.match.tick), side.character.diceSeed);
  return (side.random >>> 1) % bound;
}

/** Rolls dice and emits a `roll` event, so that the result is shown on screen. */
export function roll(roller: Body, count: number, sides: number, label: string): number {
  let total = 0;
  for (let die = 0; die < count; die++) total += 1 + random(roller, sides);
  const event = emit(roller, 'roll');
  event.name = label;
  event.value = total;
  return total;
}

import { directionBits, Input } from '../../../core/motion/buttons.ts';
import { seatOf } from '../../../core/seat.ts';
import { CM } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import type { MakeDriver } from '../../duel.ts';
import { holdFor } from '../../move-inputs.ts';
import { SeededRandom } from '../../seeded-random.ts';

const BUTTONS = [Input.L, Input.M, Input.M, Input.H, Input.H, Input.S];
/** Ticks by which its idea of the distance and the side is out of date. */
const REACTION = 36;
/** It presses buttons from this far, which is further than most of them reach. */
const NEAR = 190 * CM;

/** One thing that a first-time player might do next. */
function nextAction(random: SeededRandom, gap: number, side: number): number[] {
  const hold = (digit: number, ticks: number): number[] => holdFor(directionBits(digit, side), ticks);
  const press = (digit: number): number[] => [
    ...holdFor(directionBits(digit, side) | (random.pick(BUTTONS) ?? 0), 5),
    ...hold(digit, 8 + random.below(10)),
  ];
  const roll = random.below(100);
  if (roll < 5) return hold(4, 30);
  if (roll < 15) return [...hold(9, 10), ...hold(5, 5 + random.below(20)), ...press(5)];
  if (roll < 30) return hold(5, 30);
  if (gap > NEAR && roll < 88) return hold(6, 20 + random.below(20));
  const digit = random.pick([5, 5, 5, 6, 2]) ?? 5;
  return Array.from({ length: 1 + random.below(3) }, () => press(digit)).flat();
}

/** A first-time player, who is slow, makes no motions or combos, and seldom holds back, and then not on purpose. */
export const beginner: MakeDriver = ({ setup }, player) => {
  const random = new SeededRandom(setup.seed);
  const offsets: number[] = [];
  let words: number[] = [];
  return ({ fighters }) => {
    const me = at(fighters, seatOf(player));
    if (offsets.push(me.opponent.x - me.x) > REACTION) offsets.shift();
    const offset = at(offsets, 0);
    if (words.length === 0) words = [...nextAction(random, Math.abs(offset), offset < 0 ? -1 : 1), ...holdFor(0, 10)];
    return words.shift() ?? 0;
  };
};

import type { Fighter } from '../core/match.ts';
import { directionBits, Input } from '../core/motion/buttons.ts';
import { CM } from '../core/units.ts';
import { SeededRandom } from './seeded-random.ts';

const { L, M, H, S, E, Z } = Input;
const MOTIONS = [
  '236',
  '214',
  '623',
  '22',
  '236236',
  '6248',
  '656',
  '454',
  '9',
  '8',
  '2',
  '6',
  '4',
  '1',
  '3',
  '5',
  '5',
  '5',
];
const BUTTONS = [L, L, M, M, H, H, S, S, E, Z, 0, 0];
const CHORDS = [L | M, S | E, M | H, H | S];
const FAR = 160 * CM;

/** Seeded input that looks enough like play to reach specials, throws and supers, with some pure noise. */
export function masher(seed: number): (fighter: Fighter) => number {
  const random = new SeededRandom(seed);
  const queue: number[] = [];
  const hold = (word: number, ticks: number): void => {
    for (let tick = 0; tick < ticks; tick++) queue.push(word);
  };
  return (fighter) => {
    if (queue.length === 0) {
      const kind = random.below(12);
      const approaches = kind < 5 && Math.abs(fighter.x - fighter.opponent.x) > FAR;
      const button = random.pick(kind === 0 ? CHORDS : BUTTONS) ?? 0;
      const digits =
        kind === 1 ? `${'1'.repeat(32)}${random.pick(['6', '8'])}` : approaches ? '6'.repeat(14) : random.pick(MOTIONS);
      for (const digit of digits ?? '') queue.push(directionBits(Number(digit), fighter.side));
      const last = queue.at(-1) ?? 0;
      hold(last | button, 1 + random.below(4) ** 2);
      hold(kind === 2 ? random.below(1024) : last, random.below(8));
    }
    return queue.shift() ?? 0;
  };
}

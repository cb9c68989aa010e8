import { stringify } from 'yaml';

const NORMALS = ['5', '2', '6', 'j.'].flatMap((stick) => [...'LMH'].map((button) => stick + button));
const SPECIALS = ['236', '214', '623', '22', '[4]6', '41236'].flatMap((motion) => [`${motion}S`, `${motion}E`]);
const USUAL = [...NORMALS, ...SPECIALS, 'L+M'];

/** The inputs beyond the usual 25 are all different motions, each of which a press has to rule out. */
function inputOf(index: number): string {
  const digits = [1, 2, 3].map((place) => 1 + (Math.floor((index * 37) / 9 ** (place - 1)) % 9)).join('');
  return USUAL[index] ?? `${1 + (index % 9)}${digits}${'LMHSE'[index % 5]}`;
}

/** The text of a character with this many moves, in which normals cancel into every special. */
export function characterWithMoves(count: number): string {
  const moves = Array.from({ length: count }, (_, index) => {
    const isNormal = index < NORMALS.length;
    const move = {
      input: inputOf(index),
      type: isNormal ? 'strike' : 'special',
      frames: { startup: 4 + (index % 9), active: 3, recovery: 8 + (index % 13) },
      hitbox: { x: [20, 110], y: [40, 150] },
      ...(isNormal && { cancels: [{ into: ['special'] }] }),
    };
    return [`move_${index}`, move];
  });
  return stringify({ format: 1, name: 'Generated', moves: Object.fromEntries(moves) });
}

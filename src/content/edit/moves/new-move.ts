import { type Change, setKey } from './changes.ts';
import { type EditableCharacter, locationOf } from './editable-character.ts';

const SPARE_INPUTS = ['5L', '5M', '5H', '6M', '6H', '4M', '4H', '214S', '214H', '236H', '236M', '214M', '236L', '214L'];

/** A plain strike, with an id and an input that are still free. */
export function newMove(editable: EditableCharacter): Change {
  const { moves } = editable.loaded.character;
  const input = SPARE_INPUTS.find((spare) => !moves.some(({ inputs }) => inputs.includes(spare)));
  let id = 'new_move';
  for (let count = 2; moves.some((move) => move.id === id); count++) id = `new_move_${count}`;
  return setKey(locationOf(editable, ['moves', id]), [], {
    ...(input && { input }),
    weight: 'medium',
    frames: { startup: 8, active: 3, recovery: 14 },
    hitbox: { x: [25, 105], y: [100, 145] },
  });
}

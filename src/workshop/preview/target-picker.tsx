import type { VNode } from 'preact';
import { type EditableCharacter, locationOfMove } from '../../content/edit/moves/editable-character.ts';
import { locationInForm } from '../../content/edit/moves/keyframes.ts';
import type { Path } from '../../content/edit/text/data.ts';
import { STATE_ANIMATIONS } from '../../content/look/state-animations.ts';
import type { Move } from '../../core/definitions/move.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { PreviewTarget } from './target.ts';

interface TargetPickerProps {
  readonly editable: EditableCharacter;
  readonly target: PreviewTarget;
  onPick(path: Path): void;
}

/** Everything that can be previewed, whether or not the author has written it yet. */
export function TargetPicker({ editable, target, onPick }: TargetPickerProps): VNode {
  const { character, look } = editable.loaded;
  const { kind, id, form } = target;
  const puppet = at(look.puppets, form);
  const particles = [...look.particles.keys()].filter((name) => puppet.animations.has(name));
  const animations = new Set([...STATE_ANIMATIONS, ...particles, ...(kind === 'animation' ? [id] : [])]);
  const idsOf = (test: (move: Move) => boolean): string[] => character.moves.filter(test).map((move) => move.id);
  const pathOfMove = (one: string): Path => locationOfMove(editable, one).path;
  const groups: [PreviewTarget['kind'], string, readonly string[], (id: string) => Path][] = [
    ['move', 'Moves', idsOf((move) => !move.isSystem && move.performer === NONE), pathOfMove],
    ['move', "Partners' moves", idsOf((move) => !move.isSystem && move.performer !== NONE), pathOfMove],
    ['move', "The system's moves", idsOf((move) => move.isSystem), pathOfMove],
    [
      'throw',
      'Throws',
      character.moves.flatMap((move) => (move.grab ? move.id : [])),
      (one) => [...locationOfMove(editable, one).path, 'throw'],
    ],
    ['entity', 'Entities', character.entities.map((entity) => entity.id), (one) => ['entities', one]],
    ['animation', 'Animations', [...animations], (one) => locationInForm(editable, form, ['animations', one]).path],
    ['pose', 'Poses', [...puppet.poses.keys()], (one) => locationInForm(editable, form, ['look', 'poses', one]).path],
  ];
  const pick = (value: string): void => {
    const group = groups.find(([one]) => value.startsWith(`${one} `));
    if (group) onPick(group[3](value.slice(group[0].length + 1)));
  };
  return (
    <select aria-label="Showing" value={`${kind} ${id}`} onChange={({ currentTarget }) => pick(currentTarget.value)}>
      {groups
        .filter(([, , ids]) => ids.length > 0)
        .map(([group, label, ids]) => (
          <optgroup key={label} label={label}>
            {ids.map((one) => (
              <option key={one} value={`${group} ${one}`}>
                {group === 'move' ? one : `${one} (${group})`}
              </option>
            ))}
          </optgroup>
        ))}
    </select>
  );
}

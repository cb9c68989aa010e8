import type { VNode } from 'preact';
import type { SystemEdit } from '../../content/edit/moves/system-overrides.ts';
import type { Scene } from './scene.ts';

const SYSTEM_NOTES: Readonly<Record<SystemEdit, string>> = {
  everyone: 'A change is for every fighter.',
  override: 'A change is for this fighter alone.',
  refused: 'It cannot be changed here.',
};

interface StageNotesProps {
  readonly scene: Scene;
  readonly frame: number;
  /** Undefined while the text has errors. */
  readonly onOverride: ((id: string) => void) | undefined;
}

/** Over the preview: whose the move is, and what the gauges that it changes hold on this frame. */
export function StageNotes({ scene, frame, onOverride }: StageNotesProps): VNode {
  const { editable, move, performer, snapshots, systemEdit, target } = scene;
  const values = scene.snapshotAt(frame).gauges;
  const shown = editable.loaded.character.gauges.filter(
    ({ index }) =>
      snapshots.length > 0 &&
      (move?.spend.some(({ gauge }) => gauge === index) ||
        snapshots.some(({ gauges }) => gauges[index] !== snapshots[0]?.gauges[index])),
  );
  return (
    <div class="notes">
      {systemEdit && (
        <p>
          <b>The system's.</b> {SYSTEM_NOTES[systemEdit]}{' '}
          {systemEdit === 'override' && (
            <button type="button" disabled={!onOverride} onClick={() => onOverride?.(target.id)}>
              Override
            </button>
          )}
        </p>
      )}
      {performer && (
        <p>
          Done by <code>{performer.id}</code>
        </p>
      )}
      {shown.map(({ index, name, max }) => (
        <p key={index}>
          {name} <meter max={max} value={values[index]} aria-label={name} /> {values[index]} / {max}
        </p>
      ))}
    </div>
  );
}

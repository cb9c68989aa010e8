import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { BUTTONS, numpad } from '../../core/motion/buttons.ts';
import type { HeldInput } from '../../lab/training/readings/input-history.ts';
import type { TrainingRoom } from '../../lab/training/room.ts';
import type { DummyRecording } from '../../lab/training/settings.ts';
import { Arrow, Buttons } from '../../ui/art/glyphs.tsx';
import { usePolled } from '../../ui/screen-context.ts';

function Line({ held: { word, ticks } }: { held: HeldInput }): VNode {
  return (
    <li>
      <span class="ticks">{ticks}</span>
      <Arrow digit={numpad(word, 1)} />
      <Buttons bits={word & BUTTONS} />
    </li>
  );
}

/** Newest first, with the arrows as they point on the screen. Only the top line changes from tick to tick. */
export function InputHistory({ room }: { room: TrainingRoom }): VNode {
  const inputs = usePolled(() => room.readings.inputs);
  const [newest, second] = inputs;
  const older = useMemo(() => inputs.slice(1).map((held) => <Line key={held.serial} held={held} />), [second]);
  return (
    <ol class="input-history" aria-label="Input history">
      {newest && <Line held={newest} />}
      {older}
    </ol>
  );
}

/** A recording from its start, as if the dummy faced right. */
export function RecordedInputs({ recording }: { recording: DummyRecording }): VNode {
  const runs: HeldInput[] = [];
  for (const [serial, word] of recording.entries()) {
    if (word === recording[serial - 1]) continue;
    const end = recording.findIndex((next, index) => index > serial && next !== word);
    runs.push({ serial, word, ticks: (end < 0 ? recording.length : end) - serial });
  }
  return (
    <ol class="input-history" aria-label="Recorded inputs">
      {runs.map((held) => (
        <Line key={held.serial} held={held} />
      ))}
    </ol>
  );
}

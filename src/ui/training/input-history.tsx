import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { BUTTONS, numpad } from '../../core/motion/buttons.ts';
import type { Held } from '../../lab/training/readings/input-history.ts';
import type { Room } from '../../lab/training/room.ts';
import { Arrow, Buttons } from '../art/glyphs.tsx';
import { useLive } from '../shell.ts';

function Line({ held: { word, ticks } }: { held: Held }): VNode {
  return (
    <li>
      <span class="ticks">{ticks}</span>
      <Arrow digit={numpad(word, 1)} />
      <Buttons bits={word & BUTTONS} />
    </li>
  );
}

/** Newest first, with the arrows as they point on the screen. Only the top line changes from tick to tick. */
export function InputHistory({ room }: { room: Room }): VNode {
  const inputs = useLive(() => room.readings.inputs);
  const [newest, second] = inputs;
  const older = useMemo(() => inputs.slice(1).map((held) => <Line key={held.serial} held={held} />), [second]);
  return (
    <ol class="input-history" aria-label="Input history">
      {newest && <Line held={newest} />}
      {older}
    </ol>
  );
}

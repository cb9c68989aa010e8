import type { VNode } from 'preact';
import { BUTTONS, DIRECTIONS, directionBits, numpad } from '../../core/motion/buttons.ts';
import { Arrow, Buttons } from '../../ui/art/glyphs.tsx';
import { useLive, useShell } from '../../ui/shell.ts';
import { Cap } from '../../ui/widgets/prompts.tsx';

/**
 * One step of an input, as it is on screen for a fighter who faces `facing`, over the player's own keys or buttons for
 * it. `word` is written facing right.
 */
export function Keys({ word, facing }: { word: number; facing: number }): VNode {
  const { input } = useShell();
  const device = useLive(() => input.deviceAt(0));
  const stick = directionBits(numpad(word, 1), facing);
  // Only a keyboard's direction keys are named. For a stick, the arrow is enough.
  const named = (word & BUTTONS) | (device.kind === 'keyboard' ? stick : 0);
  const actions = input.controls.actions.filter(({ bits }) => bits & named && (bits & (bits - 1)) === 0);
  return (
    <span class="keys">
      <span class="input">
        {(word & DIRECTIONS) !== 0 && <Arrow digit={numpad(stick, 1)} />}
        <Buttons bits={word} />
      </span>
      <span class="caps">
        {actions.map(({ id }) => (
          <Cap key={id} action={id} device={device} />
        ))}
      </span>
    </span>
  );
}

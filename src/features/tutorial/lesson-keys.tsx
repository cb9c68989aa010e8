import type { VNode } from 'preact';
import { BUTTONS, DIRECTIONS, directionBits, numpad } from '../../core/motion/buttons.ts';
import { Arrow, Buttons } from '../../ui/art/glyphs.tsx';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';
import { ControlIcon } from '../../ui/widgets/prompts.tsx';

/**
 * One step of an input, as it is on screen for a fighter who faces `facing`, over the player's own keys or buttons for
 * it. `word` is written facing right. `isDue` is undefined unless one step of several is asked for.
 */
export function Keys({ word, facing, isDue }: { word: number; facing: number; isDue: boolean | undefined }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(0));
  const stick = directionBits(numpad(word, 1), facing);
  // Only a keyboard's direction keys are named. For a stick, the arrow is enough.
  const named = (word & BUTTONS) | (device.kind === 'keyboard' ? stick : 0);
  const actions = input.controls.actions.filter(({ bits }) => bits & named && (bits & (bits - 1)) === 0);
  return (
    <span class="keys" aria-current={isDue}>
      <span class="input">
        {(word & DIRECTIONS) !== 0 && <Arrow digit={numpad(stick, 1)} />}
        <Buttons bits={word} />
      </span>
      <span class="caps">
        {actions.map(({ id }) => (
          <ControlIcon key={id} action={id} device={device} />
        ))}
      </span>
    </span>
  );
}

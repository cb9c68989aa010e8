import type { VNode } from 'preact';
import { BUTTON_NAMES, buttonBit, numpad } from '../../core/motion/buttons.ts';
import type { Device } from '../../input/device.ts';
import { PRESS_POINT } from '../../input/sources/control-values.ts';
import { Arrow, ButtonFace } from '../../ui/art/glyphs.tsx';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';

/** What a device is sending: the stick, the buttons, and each control that the browser reports as held. */
export function LiveInput({ device }: { device: Device }): VNode {
  const { input } = useScreenContext();
  const [axis] = input.controls.axes;
  const word = usePolled(() => device.word);
  const tilt = usePolled(() => (axis ? device.tilt(axis) : [0, 0]).map((value) => Math.round(value * 40)).join(' '));
  const held = usePolled(() =>
    [...device.controlValues]
      .flatMap(([control, strength]) =>
        strength < PRESS_POINT || device.pad?.repeatsHat(control) ? [] : input.label(device, control),
      )
      .join('  '),
  );
  return (
    <div class="live-input">
      {device.pad && axis && (
        <svg viewBox="-50 -50 100 100" aria-hidden="true">
          <path class="gate" d="M0-46 33-33 46 0 33 33 0 46-33 33-46 0-33-33Z" />
          <circle class="dead-zone" r={device.deadZone(axis) * 40} />
          <circle class="knob" r="7" transform={`translate(${tilt})`} />
        </svg>
      )}
      <Arrow digit={numpad(word, 1)} />
      {BUTTON_NAMES.map((name, index) => (
        <b key={name} class={`glyph button ${word & buttonBit(index) ? `button-${name}` : 'off'}`}>
          <ButtonFace name={name} />
        </b>
      ))}
      <p>
        Held: <output aria-live="off">{held || 'nothing'}</output>
      </p>
    </div>
  );
}

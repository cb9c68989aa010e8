import type { VNode } from 'preact';
import { BUTTONS } from '../../core/motion/buttons.ts';
import type { Seat } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import { Buttons } from '../art/glyphs.tsx';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { ControlIcon } from './prompts.tsx';

function Directions({ device }: { device: Device }): VNode {
  if (device.kind !== 'keyboard') return <kbd>{device.layout === 'pad' ? 'Pad or stick' : 'Stick'}</kbd>;
  return (
    <span class="cluster">
      {['up', 'left', 'down', 'right'].map((action) => (
        <ControlIcon key={action} action={action} device={device} />
      ))}
    </span>
  );
}

/** A seat's controls at a glance. */
export function ControlsCard({ seat }: { seat: Seat }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(seat));
  usePolled(() => device.setup);
  const buttons = input.controls.actions.filter(({ bits }) => bits & BUTTONS).slice(0, 6);
  return (
    <div class="controls-card">
      <div class="directions">
        <Directions device={device} />
        Move
      </div>
      <ul>
        {buttons.map(({ id, name, bits, category }) => (
          <li key={id}>
            <ControlIcon action={id} device={device} />
            {category === 'attack' && <Buttons bits={bits} />}
            {name}
          </li>
        ))}
      </ul>
    </div>
  );
}

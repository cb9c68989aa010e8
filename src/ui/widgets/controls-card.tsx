import type { VNode } from 'preact';
import type { ControlAction } from '../../content/controls/load.ts';
import type { Seat } from '../../core/seat.ts';
import type { Device } from '../../input/device.ts';
import { shownButtons } from '../../input/shown-buttons.ts';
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

function Binding({ action: { id, name, bits, category }, device }: { action: ControlAction; device: Device }): VNode {
  return (
    <>
      {device.boundTo(id).length === 0 ? <em>None</em> : <ControlIcon action={id} device={device} />}
      {category === 'attack' && <Buttons bits={bits} />}
      {name}
    </>
  );
}

/** A seat's controls at a glance. */
export function ControlsCard({ seat }: { seat: Seat }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(seat));
  usePolled(() => device.setup);
  const { six, phase } = shownButtons(input.controls);
  return (
    <div class="controls-card">
      <div class="first">
        <div class="directions">
          <Directions device={device} />
          <span>Move</span>
        </div>
        {phase && (
          <p>
            <Binding action={phase} device={device} />
          </p>
        )}
      </div>
      <ul>
        {six.map((action) => (
          <li key={action.id}>
            <Binding action={action} device={device} />
          </li>
        ))}
      </ul>
    </div>
  );
}

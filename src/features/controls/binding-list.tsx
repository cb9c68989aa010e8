import type { VNode } from 'preact';
import { browserUseOf } from '../../content/controls/browser-keys.ts';
import type { ControlAction } from '../../content/controls/load.ts';
import { BUTTONS } from '../../core/motion/buttons.ts';
import type { Device } from '../../input/device.ts';
import { isFightAction } from '../../input/setup/bindings.ts';
import { type BindingSlot, conflictsOf } from '../../input/setup/rebind.ts';
import { Buttons } from '../../ui/art/glyphs.tsx';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';
import { ControlName } from '../../ui/widgets/control-name.tsx';
import { describeSlot } from './rebind-dialog.tsx';

interface BindingListProps {
  readonly device: Device;
  readonly actions: readonly ControlAction[];
  readonly onChoose: (slot: BindingSlot) => void;
  readonly onPoint: (slot: BindingSlot | undefined) => void;
}

function Row({ device, action, onChoose, onPoint }: BindingListProps & { action: ControlAction }): VNode {
  const { input } = useScreenContext();
  const isDown = usePolled(() => device.isDown(action.id));
  const bound = device.boundTo(action.id);
  const slots = Array.from({ length: action.most }, (_, index) => ({ device, action, index }));
  const shared = bound.flatMap((control, index) => conflictsOf({ device, action, index }, control, input.rebindable));
  const [conflict] = shared;
  return (
    <li class={isDown ? 'down' : ''}>
      <span class="name">
        {action.name} <Buttons bits={action.bits & BUTTONS} />
        {conflict && <em>Also {describeSlot(conflict, device)}</em>}
        {bound.some(browserUseOf) && <em>Browser key</em>}
        {bound.length === 0 && isFightAction(action) && <em>Not bound</em>}
      </span>
      {slots.map((slot) => {
        const control = bound[slot.index];
        const label = control && input.label(device, control);
        return (
          <button
            key={slot.index}
            type="button"
            class={label ? '' : 'empty'}
            aria-label={`${action.name}, binding ${slot.index + 1}: ${label ?? 'none'}`}
            onClick={() => onChoose(slot)}
            onFocus={() => onPoint(slot)}
            onBlur={() => onPoint(undefined)}
          >
            <ControlName label={label ?? '+'} />
          </button>
        );
      })}
    </li>
  );
}

/** Actions and their bindings on one device. Each lights up while it is held. */
export function BindingList(props: BindingListProps): VNode {
  return (
    <ul class="bindings panel">
      {props.actions.map((action) => (
        <Row key={action.id} action={action} {...props} />
      ))}
    </ul>
  );
}

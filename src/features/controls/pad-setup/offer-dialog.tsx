import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../../core/units.ts';
import type { Device } from '../../../input/device.ts';
import { identify } from '../../../input/models/pad-id.ts';
import { PRESS_POINT } from '../../../input/sources/control-values.ts';
import { useTick } from '../../../ui/screen-context.ts';
import { Dialog } from '../../../ui/widgets/dialog.tsx';
import { useCapture } from '../capture.ts';

const HOLD_TICKS = TICKS_PER_SECOND;

interface OfferDialogProps {
  readonly device: Device;
  readonly onAccept: () => void;
  readonly onDecline: () => void;
}

/** Asks whether to set a pad up. No button is known yet, so the answers are to hold any, or to wait. */
export function OfferDialog({ device, onAccept, onDecline }: OfferDialogProps): VNode {
  const isNew = device.isUnknown && !device.model?.bindings;
  const pressed = useRef('');
  const [held, setHeld] = useState(0);
  const onControl = (control: string): void => {
    pressed.current = control;
  };
  const seconds = useCapture({
    device,
    seconds: 10,
    takesPause: true,
    onControl,
    onConfirm: onAccept,
    onIdle: onDecline,
    onCancel: onDecline,
  });
  const ticks = useRef(0);
  useTick(() => {
    const isHeld = (device.controlValues.get(pressed.current) ?? 0) >= PRESS_POINT;
    ticks.current = isHeld ? ticks.current + 1 : 0;
    if (ticks.current === HOLD_TICKS) onAccept();
    // A pad that works may have asked by accident, so a tap of its Back is an answer too.
    else if (!isHeld && !isNew && device.boundTo('menu_back').includes(pressed.current)) onDecline();
    else setHeld(ticks.current);
  });
  const { name } = identify(device.pad?.id ?? '');
  return (
    <Dialog
      name="pad-offer"
      heading="Set up this pad?"
      answers={[{ label: 'Set up', run: onAccept }]}
      cancel="Leave it"
      onCancel={onDecline}
    >
      <p class="pad-name">{name}</p>
      <p>
        {isNew && 'The game does not know which of its buttons is which. '}
        <b>Hold any button on it</b> to set it up. Left as it is in {seconds}…
      </p>
      <div class="held-share" style={{ '--share': Math.min(1, held / HOLD_TICKS) }} />
    </Dialog>
  );
}

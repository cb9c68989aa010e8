import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Device } from '../../input/device.ts';
import { deviceName } from '../../input/labels.ts';
import { type BindingSlot, conflictsOf, rebind, refusalOf } from '../../input/setup/rebind.ts';
import { useScreenContext } from '../../ui/screen-context.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { ControlIcon } from '../../ui/widgets/prompts.tsx';
import { useCapture } from './capture.ts';

/** Names an action that shares a control with one of `device`'s. */
export function describeSlot(slot: BindingSlot, device: Device): string {
  return slot.device === device ? slot.action.name : `${slot.action.name} (${deviceName(slot.device)})`;
}

interface CaptureDialogProps {
  readonly slot: BindingSlot;
  readonly progress: string;
  readonly remark: string;
  readonly answers: readonly MenuEntry[];
  readonly onControl: (control: string) => void;
  readonly onIdle: () => void;
  readonly onCancel: () => void;
}

function CaptureDialog({ slot, progress, remark, answers, onControl, onIdle, onCancel }: CaptureDialogProps): VNode {
  const { input } = useScreenContext();
  const { device, action } = slot;
  const seconds = useCapture({ device, seconds: 6, onControl, onIdle, onCancel });
  const heading = `Press ${device.pad ? 'a button' : 'a key'} for ${action.name}`;
  return (
    <Dialog name="listening" heading={heading} answers={answers} onCancel={onCancel}>
      <p>
        {progress} <ControlIcon action="pause" device={device.pad ? device : input.sharedKeys} /> cancels. Left as it is
        in {seconds}…
      </p>
      <p class="remark" role="status">
        {remark}
      </p>
    </Dialog>
  );
}

/** Asks for a control for each slot in turn. Cancelling puts back every binding as it was. */
export function RebindDialog({ slots, onClose }: { slots: readonly BindingSlot[]; onClose: () => void }): VNode | null {
  const { input, sound } = useScreenContext();
  const [before] = useState(() => new Map(input.rebindable.map((device) => [device, device.setup])));
  const [step, setStep] = useState(0);
  const [contested, setContested] = useState<string | undefined>(undefined);
  const [remark, setRemark] = useState('');
  const given = useRef(new Set<string>());
  const slot = slots[step];
  if (!slot) return null;
  const { device } = slot;
  const isSequence = slots.length > 1;

  const next = (): void => {
    setContested(undefined);
    setRemark('');
    if (step + 1 < slots.length) setStep(step + 1);
    else onClose();
  };
  const cancel = (): void => {
    for (const [each, setup] of before) if (each.setup !== setup) input.configure(each, setup);
    onClose();
  };
  const bind = (control: string | undefined): void => {
    for (const [each, setup] of rebind(slot, control, input.rebindable)) input.configure(each, setup);
    if (control) given.current.add(control);
    next();
  };
  const offer = (control: string): void => {
    const reason = refusalOf(slot, control);
    const isRefused = reason !== undefined || given.current.has(control);
    sound.menu(isRefused ? 'deny' : 'confirm');
    // When rebinding all, a conflict on the same device is swapped without asking, since every action gets its turn.
    const needsAsking = (other: BindingSlot): boolean => !isSequence || other.device !== device;
    if (isRefused)
      setRemark(`${input.label(device, control)} ${reason ? `cannot be bound: ${reason}` : 'has just been used'}.`);
    else if (conflictsOf(slot, control, input.rebindable).some(needsAsking)) setContested(control);
    else bind(control);
  };

  if (contested === undefined) {
    return (
      <CaptureDialog
        slot={slot}
        progress={isSequence ? `${step + 1} of ${slots.length}.` : ''}
        remark={remark}
        answers={[isSequence ? { label: 'Skip', run: next } : { label: 'Clear', run: () => bind(undefined) }]}
        onControl={offer}
        onIdle={next}
        onCancel={cancel}
      />
    );
  }
  const others = conflictsOf(slot, contested, input.rebindable).map((other) => describeSlot(other, device));
  const old = device.boundTo(slot.action.id)[slot.index];
  return (
    <Dialog
      name="conflict"
      heading={`"${input.label(device, contested)}" is taken`}
      answers={[
        { label: 'Swap', run: () => bind(contested) },
        { label: 'Try another', run: () => setContested(undefined) },
      ]}
      onCancel={cancel}
    >
      <p>
        It is bound to {others.join(' and ')}. Swapping gives it to {slot.action.name}, and {others[0]}{' '}
        {old && old !== contested ? `gets ${input.label(device, old)}` : 'loses it'}.
      </p>
    </Dialog>
  );
}

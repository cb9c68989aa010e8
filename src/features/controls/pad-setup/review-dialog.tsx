import type { VNode } from 'preact';
import type { ControlAction } from '../../../content/controls/load.ts';
import type { Device } from '../../../input/device.ts';
import type { Bindings } from '../../../input/setup/setup.ts';
import { Dialog } from '../../../ui/widgets/dialog.tsx';
import { useCapture } from '../capture.ts';
import { plainLabel, questionName } from './question-dialog.tsx';

interface ReviewDialogProps {
  readonly device: Device;
  readonly actions: readonly ControlAction[];
  readonly bindings: Bindings;
  readonly onKeep: () => void;
  readonly onAgain: () => void;
  readonly onCancel: () => void;
}

/** Lists the answers. Keeping them takes the new Confirm, so a pad cannot save a set-up that locks it out. */
export function ReviewDialog({ device, actions, bindings, onKeep, onAgain, onCancel }: ReviewDialogProps): VNode {
  const [confirm, back] = [bindings.menu_confirm?.[0], bindings.menu_back?.[0]];
  const onControl = (control: string): void => {
    if (control === confirm) onKeep();
    else if (control === back) onAgain();
  };
  const seconds = useCapture({
    device,
    seconds: 20,
    takesPause: true,
    onControl,
    onConfirm: confirm ? onKeep : onAgain,
    onIdle: onCancel,
    onCancel,
  });
  return (
    <Dialog
      name="pad-review"
      heading="Keep this set-up?"
      answers={[...(confirm ? [{ label: 'Keep', run: onKeep }] : []), { label: 'Start again', run: onAgain }]}
      onCancel={onCancel}
    >
      <dl>
        {actions.map((action) => {
          const [control] = bindings[action.id] ?? [];
          return (
            <div key={action.id}>
              <dt>{questionName(action)}</dt>
              <dd class={control ? '' : 'none'}>{control ? plainLabel(control) : 'None'}</dd>
            </div>
          );
        })}
      </dl>
      <p>
        {confirm ? <b>Press your Confirm button to keep it</b> : <b>It cannot be kept without a Confirm button</b>}
        {back && ', or Back to start again'}. {device.setup.bindings && 'It replaces the bindings that you changed. '}
        Cancelled in {seconds}…
      </p>
    </Dialog>
  );
}

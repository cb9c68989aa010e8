import type { VNode } from 'preact';
import { usePolled, useScreenContext, useTick } from '../screen-context.ts';
import { ControlIcon } from './prompts.tsx';

/** A button over a running fight, which an action's key or pad button also presses. */
export function ShortcutButton({ action, label, run }: { action: string; label: string; run: () => void }): VNode {
  const { input } = useScreenContext();
  const device = usePolled(() => input.deviceAt(0));
  useTick(() => {
    const devices = [input.sharedKeys, ...input.devices];
    if (!devices.some((each) => each.consume(action))) return;
    // A control that the player has given to a fight action does only that.
    const fights = input.controls.actions.some(({ id, bits }) => bits && devices.some((each) => each.wasPressed(id)));
    if (!fights) run();
  });
  return (
    <button type="button" onClick={run}>
      <ControlIcon action={action} device={device.boundTo(action).length > 0 ? device : undefined} /> {label}
    </button>
  );
}

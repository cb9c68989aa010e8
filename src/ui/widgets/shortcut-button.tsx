import type { VNode } from 'preact';
import { useLive, useShell, useTick } from '../shell.ts';
import { Cap } from './prompts.tsx';

/** A button over a running fight, which an action's key or pad button also presses. */
export function Shortcut({ action, label, run }: { action: string; label: string; run: () => void }): VNode {
  const { input } = useShell();
  const device = useLive(() => input.deviceAt(0));
  useTick(() => {
    const devices = [input.sharedKeys, ...input.devices];
    if (!devices.some((each) => each.consume(action))) return;
    // A control that the player has given to a fight action does only that.
    const fights = input.controls.actions.some(({ id, bits }) => bits && devices.some((each) => each.wasPressed(id)));
    if (!fights) run();
  });
  return (
    <button type="button" onClick={run}>
      <Cap action={action} device={device.boundTo(action).length > 0 ? device : undefined} /> {label}
    </button>
  );
}

import type { Device } from '../device.ts';
import { deviceName } from '../labels.ts';

/** A sentence for each action that has given way and is left with no control, unless the player chose that. */
export function unboundNotices(device: Device): string[] {
  const { controls, setup, model } = device;
  return controls.actions.flatMap(({ id, name, spare }) => {
    const isChosen = setup.bindings?.[id] ?? model?.bindings?.[id];
    const isLeftOut = spare && !isChosen && device.boundTo(id).length === 0 && (setup.bindings ?? model?.bindings);
    return isLeftOut ? `${name} has no control on ${deviceName(device)}. You can give it one in Controls.` : [];
  });
}

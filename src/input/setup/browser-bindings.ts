import { browserUseOf } from '../../content/controls/browser-keys.ts';
import type { Device } from '../device.ts';
import { deviceName, type KeyLayout, keyLabel } from '../labels.ts';

/** A sentence for each key that a player has bound on a device and that the browser acts on too. */
export function browserKeyNotices(device: Device, keyLayout: KeyLayout): string[] {
  return device.controls.actions.flatMap(({ id, name }) =>
    device.boundTo(id).flatMap((control) => {
      const use = device.setup.bindings?.[id]?.includes(control) && browserUseOf(control);
      const binding = `${name} (${deviceName(device)}) is on ${keyLabel(control, keyLayout)}`;
      return use ? `${binding}, but ${use}. You can change it in Controls.` : [];
    }),
  );
}

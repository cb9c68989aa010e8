import type { ControlAction } from '../../content/controls/load.ts';
import type { Device } from '../device.ts';
import type { DeviceSetup } from './setup.ts';

/** One binding of an action on a device: `index` is its place in the action's list of controls. */
export interface BindingSlot {
  readonly device: Device;
  readonly action: ControlAction;
  readonly index: number;
}

/** The other actions that `control` already does, on this device or on one that shares its keys. */
export function conflictsOf(slot: BindingSlot, control: string, devices: readonly Device[]): BindingSlot[] {
  return devices
    .filter((device) => device.controlValues === slot.device.controlValues)
    .flatMap((device) =>
      device.controls.actions.map((action) => ({ device, action, index: device.boundTo(action.id).indexOf(control) })),
    )
    .filter(({ action, index }) => index >= 0 && action.category !== 'menu')
    .filter(({ device, action }) => device !== slot.device || action !== slot.action);
}

/**
 * The new setups when `control` goes in a slot, or the slot is emptied. Actions that had the control get the slot's
 * old one in exchange.
 */
export function rebind(
  slot: BindingSlot,
  control: string | undefined,
  devices: readonly Device[],
): Map<Device, DeviceSetup> {
  const setups = new Map<Device, DeviceSetup>();
  const put = ({ device, action, index }: BindingSlot, value: string | undefined): void => {
    const list = device.boundTo(action.id).toSpliced(index, 1, ...(value ? [value] : []));
    const setup = setups.get(device) ?? device.setup;
    setups.set(device, { ...setup, bindings: { ...setup.bindings, [action.id]: [...new Set(list)] } });
  };
  const bound = slot.device.boundTo(slot.action.id);
  const hasIt = control !== undefined && bound.includes(control);
  const conflicts = control ? conflictsOf(slot, control, devices) : [];
  conflicts.forEach((other, count) => {
    put(other, count === 0 && !hasIt ? bound[slot.index] : undefined);
  });
  if (!hasIt) put(slot, control);
  return setups;
}

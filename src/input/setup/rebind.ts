import { browserUseOf } from '../../content/controls/browser-keys.ts';
import type { ControlAction } from '../../content/controls/load.ts';
import type { Device } from '../device.ts';
import { isFightAction, isReadable } from './bindings.ts';
import type { DeviceSetup } from './setup.ts';

/** One binding of an action on a device: `index` is its place in the action's list of controls. */
export interface BindingSlot {
  readonly device: Device;
  readonly action: ControlAction;
  readonly index: number;
}

/** Why a control cannot go in a slot, as a clause. Undefined if it can. */
export function refusalOf({ device, action }: BindingSlot, control: string): string | undefined {
  const use = browserUseOf(control);
  if (use) return use;
  if (!device.layout || !isReadable(device.layout, control)) return 'the game cannot read it';
  // The press that closes the pause menu would work the tool too.
  const closesMenus = ['menu_confirm', 'menu_back'].some((id) => device.boundTo(id).includes(control));
  return closesMenus && !isFightAction(action) ? 'it works the menus' : undefined;
}

/**
 * The other actions that `control` already does, on this device or on one that shares its keys. Training's tools give
 * way to a fight action, so they are in conflict only with each other.
 */
export function conflictsOf(slot: BindingSlot, control: string, devices: readonly Device[]): BindingSlot[] {
  return devices
    .filter((device) => device.controlValues === slot.device.controlValues)
    .flatMap((device) =>
      device.controls.actions.map((action) => ({ device, action, index: device.boundTo(action.id).indexOf(control) })),
    )
    .filter(
      ({ action, index }) => index >= 0 && (isFightAction(action) || (action.rebind && !isFightAction(slot.action))),
    )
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
    const isFirstChange = device.pad && !setup.bindings;
    setups.set(device, {
      ...setup,
      ...(isFirstChange && { follows_model: true }),
      bindings: { ...setup.bindings, [action.id]: [...new Set(list)] },
    });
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

import { DIRECTIONS } from '../../../core/motion/buttons.ts';
import { TICKS_PER_SECOND } from '../../../core/units.ts';
import type { Device } from '../../../input/device.ts';
import { PRESS_POINT } from '../../../input/sources/control-values.ts';

export const HOLD_SECONDS = 3;

/** Directions are left out, since they are held to scroll. */
function heldButtons(device: Device): string[] {
  const directions = device.controls.actions.flatMap(({ id, bits }) => (bits & DIRECTIONS ? device.boundTo(id) : []));
  return [...device.controlValues].flatMap(([control, strength]) =>
    control.startsWith('button') && strength >= PRESS_POINT && !directions.includes(control) ? control : [],
  );
}

/**
 * Finds a pad to offer the set-up to: an unknown model at its first press, or any pad on which a button is held down.
 * That works however wrong the layout is. A pad that nobody touches is never asked about.
 */
export class SetupRequests {
  private readonly heldTicks = new Map<Device, ReadonlyMap<string, number>>();

  /** Call once a tick. */
  find(devices: readonly Device[]): Device | undefined {
    return devices.filter((device) => device.pad && this.isAsking(device))[0];
  }

  private isAsking(device: Device): boolean {
    const before = this.heldTicks.get(device);
    // Some devices report a button as always held. Once their owner has answered, that is no request.
    const start = !before && device.model ? Number.NEGATIVE_INFINITY : 0;
    const held = new Map(heldButtons(device).map((control) => [control, (before?.get(control) ?? start) + 1]));
    this.heldTicks.set(device, held);
    const wanted = device.isUnknown && !device.model ? 1 : HOLD_SECONDS * TICKS_PER_SECOND;
    return [...held.values()].includes(wanted);
  }
}

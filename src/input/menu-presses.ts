import { MENU_ACTIONS, type MenuAction } from '../content/controls/menu-actions.ts';
import type { Device } from './device.ts';

export interface MenuPress {
  readonly action: MenuAction;
  readonly device: Device;
}

const REPEATING: readonly MenuAction[] = ['menu_up', 'menu_down', 'menu_left', 'menu_right'];
/** Auto-repeat timing, in ticks. */
const REPEAT_AFTER = 24;
const REPEAT_EVERY = 6;

/** Turns menu actions into presses, repeating a direction that is held. */
export class MenuPresses {
  private readonly held = new Map<Device, { action: MenuAction; ticks: number }>();

  /** Call once a tick. */
  take(devices: readonly Device[]): MenuPress[] {
    const presses: MenuPress[] = [];
    for (const device of devices) {
      const held = this.held.get(device);
      if (held && device.wasReleased(held.action)) this.held.delete(device);
      else if (held && ++held.ticks >= REPEAT_AFTER && held.ticks % REPEAT_EVERY === 0) {
        presses.push({ action: held.action, device });
      }
      for (const action of MENU_ACTIONS) {
        if (!device.consume(action)) continue;
        presses.push({ action, device });
        if (REPEATING.includes(action)) this.held.set(device, { action, ticks: 0 });
      }
    }
    return presses;
  }

  stopRepeating(): void {
    this.held.clear();
  }
}

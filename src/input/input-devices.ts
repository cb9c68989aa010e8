import type { ControlsConfig } from '../content/controls/load.ts';
import type { Seat } from '../core/seat.ts';
import { Device } from './device.ts';
import { type KeyLayout, keyLabel, padLabel } from './labels.ts';
import { type MenuPress, MenuPresses } from './menu-presses.ts';
import { Seats } from './seats.ts';
import type { DeviceSetup } from './setup/setup.ts';
import type { ButtonSampler } from './sources/button-sampler.ts';
import { type ControlValues, PRESS_POINT } from './sources/control-values.ts';
import type { Pad } from './sources/pad.ts';
import type { Pads } from './sources/pads.ts';
import { TouchSource } from './sources/touch.ts';

/** Where each device's setup is kept, by device id. */
export interface SetupStore {
  load(id: string): DeviceSetup;
  save(id: string, setup: DeviceSetup): void;
}

/** Called with each newly pressed control, and a device that reads it. */
type Listener = (control: string, device: Device) => void;

/** Every device on the page, and who holds it. */
export class InputDevices {
  controls: ControlsConfig;
  readonly touch = new TouchSource();
  readonly seats: Seats;
  /** Keys such as Enter and Esc, which control the menus for both halves of the keyboard. */
  readonly sharedKeys: Device;
  readonly keyboardHalves: readonly [Device, Device];
  readonly touchScreen: Device;
  lastUsed: Device;
  keyLayout: KeyLayout = new Map();
  /** This tick's menu presses. */
  presses: readonly MenuPress[] = [];
  /** The devices that took a seat on this tick. */
  readonly joined: Device[] = [];
  private listener: Listener | undefined;
  private readonly all: Device[];
  private readonly menuPresses = new MenuPresses();
  private readonly heldControls = new Map<ControlValues, ReadonlySet<string>>();
  private readonly keys: ButtonSampler;
  private readonly pads: Pads;
  private readonly setups: SetupStore;

  constructor(controls: ControlsConfig, keys: ButtonSampler, pads: Pads, setups: SetupStore) {
    this.controls = controls;
    this.keys = keys;
    this.pads = pads;
    this.setups = setups;
    this.sharedKeys = new Device(controls, 'keys', 'keys', keys.controlValues);
    this.keyboardHalves = [
      new Device(controls, 'keys1', 'keys1', keys.controlValues),
      new Device(controls, 'keys2', 'keys2', keys.controlValues),
    ];
    this.touchScreen = new Device(controls, 'touch', undefined, this.touch.controlValues);
    this.all = [this.sharedKeys, ...this.keyboardHalves, this.touchScreen];
    for (const device of this.keyboardHalves) device.configure(setups.load(device.id));
    this.seats = new Seats(this.keyboardHalves);
    this.lastUsed = this.sharedKeys;
  }

  /** The devices that are plugged in and have bindings to change. */
  get devices(): Device[] {
    return [...this.keyboardHalves, ...this.all.filter(({ pad }) => pad?.connected)];
  }

  /** Takes new defaults, as when an author saves controls.yaml. What players have changed stays. */
  setControls(controls: ControlsConfig): void {
    this.controls = controls;
    for (const device of this.all) {
      device.controls = controls;
      device.configure(device.setup);
    }
  }

  /** Reads every device. Call once a tick, just before the tick is stepped. */
  poll(): void {
    this.keys.sample();
    this.touch.sample();
    this.pads.sample();
    for (const pad of this.pads.known) if (!this.all.some((device) => device.pad === pad)) this.addPad(pad);
    const { listener } = this;
    this.joined.length = 0;
    for (const device of this.all) {
      device.update();
      if (!listener && this.controls.actions.some(({ id }) => device.wasPressed(id))) this.use(device);
    }
    if (!this.lastUsed.connected) this.lastUsed = this.sharedKeys;
    const presses = this.menuPresses.take(this.all);
    this.presses = listener ? [] : presses;
    if (listener) this.findNewControls((control, device) => this.listener?.(control, device));
  }

  /** Until it is set to undefined again, the listener takes every press and the menus get none. */
  capture(listener: Listener | undefined): void {
    this.listener = listener;
    this.findNewControls(() => undefined);
  }

  /** Notes that someone has just used a device, which seats it if it is free. */
  use(device: Device): void {
    this.lastUsed = device;
    if (device !== this.sharedKeys && this.seats.join(device)) this.joined.push(device);
  }

  /** The device whose controls a seat's prompts should show. */
  deviceAt(seat: Seat): Device {
    if (this.seats.isTwoPlayer) return this.seats.device(seat);
    return this.lastUsed === this.sharedKeys ? this.keyboardHalves[0] : this.lastUsed;
  }

  /** A seat's input word for this tick. */
  word(seat: Seat): number {
    if (this.seats.isTwoPlayer) return this.seats.device(seat).word;
    return seat === 0 ? this.all.reduce((word, device) => word | device.word, 0) : 0;
  }

  /** As a fight starts or resumes: only buttons that the fighters were already holding stay held. */
  muteMenuButtons(held: readonly [number, number]): void {
    for (const device of this.all) device.mute(~held[this.seats.seatOf(device) ?? 0]);
  }

  /** A direction held as a screen opens does not scroll it. */
  stopRepeating(): void {
    this.menuPresses.stopRepeating();
  }

  releaseAll(): void {
    this.keys.releaseAll();
    this.touch.releaseAll();
  }

  rumble(seat: Seat, strength: number, milliseconds: number): void {
    const { pad, setup } = this.deviceAt(seat);
    if ((this.seats.isTwoPlayer || seat === 0) && setup.rumble !== false) pad?.rumble(strength, milliseconds);
  }

  configure(device: Device, setup: DeviceSetup): void {
    device.configure(setup);
    this.setups.save(device.id, setup);
  }

  /** Whether the game has a use for a key or mouse button, so that the browser should not act on it. */
  claims(control: string): boolean {
    if (this.listener && !/^(Tab|F\d+|(Control|Alt).*)$/.test(control)) return true;
    return this.all.some((device) => this.controls.actions.some(({ id }) => device.boundTo(id).includes(control)));
  }

  label(device: Device, control: string): string {
    return device.pad ? padLabel(control, device.pad) : keyLabel(control, this.keyLayout);
  }

  private addPad(pad: Pad): void {
    const device = new Device(this.controls, `pad${pad.ordinal}:${pad.id}`, pad.isStandard ? 'pad' : 'stick', pad);
    device.configure(this.setups.load(device.id));
    this.all.push(device);
  }

  private findNewControls(found: Listener): void {
    this.stopRepeating();
    for (const device of this.all) {
      if (this.keyboardHalves.includes(device)) continue;
      const before = this.heldControls.get(device.controlValues);
      // Hysteresis, so that a stick trembling at the press point is pressed once.
      const isHeld = ([control, strength]: [string, number]): boolean =>
        strength >= (before?.has(control) ? PRESS_POINT / 2 : PRESS_POINT * 1.5);
      const held = new Set([...device.controlValues].filter(isHeld).map(([control]) => control));
      this.heldControls.set(device.controlValues, held);
      const pressed = before && [...held].find((control) => !before.has(control));
      if (pressed) found(pressed, device);
    }
  }
}

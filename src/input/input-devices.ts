import type { ControlsConfig } from '../content/controls/load.ts';
import type { Seat } from '../core/seat.ts';
import { Device } from './device.ts';
import { controlLabel, type KeyLayout } from './labels.ts';
import { type MenuPress, MenuPresses } from './menu-presses.ts';
import type { ModelSetup } from './models/model-defaults.ts';
import { type NewPress, NewPresses } from './new-presses.ts';
import { Seats } from './seats.ts';
import { isFightAction } from './setup/bindings.ts';
import type { DeviceSetup } from './setup/setup.ts';
import type { ButtonSampler } from './sources/button-sampler.ts';
import type { Pad } from './sources/pad.ts';
import type { Pads } from './sources/pads.ts';
import { TouchSource } from './sources/touch.ts';

/** Where each device's setup is kept, by device id, and each model's, by the browser's id for the pad. */
export interface SetupStore {
  load(id: string): DeviceSetup;
  save(id: string, setup: DeviceSetup): void;
  loadModel(id: string): ModelSetup | undefined;
  saveModel(id: string, model: ModelSetup): void;
}

/** Called with each newly pressed control, and a device that reads it. */
type Listener = (press: NewPress, device: Device) => void;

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
  private readonly newPresses = new Map<Device, NewPresses>();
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
    for (const device of [this.sharedKeys, ...this.keyboardHalves]) device.configure(setups.load(device.id));
    this.shareKeys();
    this.seats = new Seats(this.keyboardHalves);
    this.lastUsed = this.sharedKeys;
  }

  /** The devices that are plugged in and have bindings to change. */
  get devices(): Device[] {
    return [...this.keyboardHalves, ...this.all.filter(({ pad }) => pad?.connected)];
  }

  /** `devices`, and the shared keys, which hold the keyboard's training tools. */
  get rebindable(): Device[] {
    return [...this.devices, this.sharedKeys];
  }

  /** Whether a listener is taking the presses. */
  get isCaptured(): boolean {
    return this.listener !== undefined;
  }

  /** Takes new defaults, as when an author saves controls.yaml. What players have changed stays. */
  setControls(controls: ControlsConfig): void {
    this.controls = controls;
    for (const device of this.all) {
      device.controls = controls;
      device.configure(device.setup);
    }
    this.shareKeys();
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
    if (listener) this.reportNewPresses();
  }

  /** Until it is set to undefined again, the listener takes every press and the menus get none. */
  capture(listener: Listener | undefined): void {
    this.listener = listener;
    this.newPresses.clear();
    this.reportNewPresses();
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
    this.shareKeys();
    this.setups.save(device.id, setup);
  }

  /** Remembers a set-up for every pad of this one's model. */
  configureModel({ id }: Pad, model: ModelSetup): void {
    for (const device of this.all.filter(({ pad }) => pad?.id === id)) {
      device.model = model;
      device.configure(device.setup);
      // A button that is held now would otherwise be a new press of whatever it has become.
      device.update();
    }
    this.setups.saveModel(id, model);
  }

  /** Whether the game has a use for a key or mouse button, so that the browser should not act on it. */
  claims(control: string): boolean {
    if (this.listener && !/^(Tab|(Control|Alt).*)$/.test(control)) return true;
    return this.all.some((device) => this.controls.actions.some(({ id }) => device.boundTo(id).includes(control)));
  }

  label(device: Device, control: string): string {
    return controlLabel(device, control, this.keyLayout);
  }

  private addPad(pad: Pad): void {
    const device = new Device(this.controls, `pad${pad.ordinal}:${pad.id}`, pad.isStandard ? 'pad' : 'stick', pad);
    device.model = this.setups.loadModel(pad.id);
    device.configure(this.setups.load(device.id));
    this.all.push(device);
  }

  /**
   * A key chosen anywhere on the keyboard is kept from the actions that give way. A key that a player fights with does
   * not pause, unless it is Pause's first.
   */
  private shareKeys(): void {
    const { sharedKeys, keyboardHalves, controls } = this;
    const fightActions = controls.actions.filter(isFightAction);
    const keyboard = [sharedKeys, ...keyboardHalves];
    const chosenOn = ({ setup }: Device): string[] =>
      controls.actions.flatMap(({ id, rebind }) => (rebind && setup.bindings?.[id]) || []);
    for (const device of keyboard)
      device.configure(device.setup, keyboard.filter((other) => other !== device).flatMap(chosenOn));
    sharedKeys.keepFromPause(keyboardHalves.flatMap((half) => fightActions.flatMap(({ id }) => half.boundTo(id))));
  }

  private reportNewPresses(): void {
    this.stopRepeating();
    for (const device of this.all) {
      if (this.keyboardHalves.includes(device)) continue;
      const known = this.newPresses.get(device);
      if (!known) this.newPresses.set(device, new NewPresses(device));
      const press = known?.take();
      if (press) this.listener?.(press, device);
    }
  }
}

import { diskFiles } from '../../cli/disk.ts';
import { loadControls } from '../../content/controls/load.ts';
import { loadPads } from '../../content/pads/load.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { InputDevices } from '../input-devices.ts';
import { ButtonSampler } from '../sources/button-sampler.ts';
import { Pads } from '../sources/pads.ts';
import { FakePad } from './fake-pads.ts';

const loading = { files: diskFiles, report: new Report() };
export const controls = {
  ...(await loadControls(loading, 'data/controls.yaml')),
  pads: await loadPads(loading, 'data/pads.yaml'),
};

/** The input layer with the shipped controls, over a fake keyboard and fake pads. `stored` is read and written. */
export function fakeDevices(players = 2, stored = {}) {
  const keys = new ButtonSampler();
  const slots = [];
  const list = () => slots.map((pad, index) => (pad instanceof FakePad ? pad.snapshot(index) : pad));
  const save = (id, value) => {
    stored[id] = JSON.parse(JSON.stringify(value));
  };
  const store = { load: (id) => stored[id] ?? {}, save, loadModel: (id) => stored[id], saveModel: save };
  const input = new InputDevices(controls, keys, new Pads(list), store);
  input.seats.open(players);
  /** Both players' words on the next tick. */
  const tick = () => {
    input.poll();
    return [input.word(0), input.word(1)];
  };
  const plug = (index, model = {}) => {
    const buttons = Array.from({ length: 16 }, () => ({ pressed: false, value: 0 }));
    slots[index] = { id: 'Pad', mapping: 'standard', connected: true, axes: [0, 0, 0, 0], index, buttons, ...model };
    return slots[index];
  };
  /** Taps a key by its code or a pad's button by its number, and gives the words while it was down. */
  const tap = (control, pad) => {
    if (pad) pad.buttons[control].pressed = true;
    else keys.press(control);
    const words = tick();
    if (pad) pad.buttons[control].pressed = false;
    else keys.release(control);
    tick();
    return words;
  };
  const wait = (ticks) => {
    for (let count = 0; count < ticks; count++) tick();
  };
  /** Plugs in a `FakePad`, and wakes it with its last button. */
  const connect = (model, index = 0) => {
    const pad = new FakePad(model);
    slots[index] = pad;
    pad.held.add(pad.buttons - 1);
    tick();
    pad.held.clear();
    tick();
    /** Taps a button, and gives the actions that it held. */
    const press = (button) => {
      pad.held.add(button);
      tick();
      const actions = held();
      pad.held.delete(button);
      tick();
      return actions;
    };
    /** Moves an axis through these values, one on each tick. */
    const move = (axis, ...values) => {
      for (const value of values) {
        pad.setAxis(axis, value);
        tick();
      }
    };
    const device = input.devices.findLast((each) => each.pad?.index === index);
    const held = () => input.controls.actions.flatMap(({ id }) => (device.isDown(id) ? id : []));
    return { pad, device, press, move, held };
  };
  return { input, keys, slots, tick, wait, plug, tap, connect };
}

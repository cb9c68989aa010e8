import { diskFiles } from '../../cli/disk.ts';
import { loadControls } from '../../content/controls/load.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { InputDevices } from '../input-devices.ts';
import { ButtonSampler } from '../sources/button-sampler.ts';
import { Pads } from '../sources/pads.ts';

export const controls = await loadControls({ files: diskFiles, report: new Report() }, 'data/controls.yaml');

/** The input layer with the shipped controls, over a fake keyboard and fake pads. */
export function fakeDevices(players = 2) {
  const keys = new ButtonSampler();
  const slots = [];
  const input = new InputDevices(controls, keys, new Pads(() => slots), { load: () => ({}), save() {} });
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
  return { input, keys, slots, tick, plug, tap };
}

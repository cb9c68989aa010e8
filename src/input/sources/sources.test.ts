import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Input } from '../../core/motion/buttons.ts';
import { fakeDevices } from '../testing/fake-devices.ts';
import { ButtonSampler } from './button-sampler.ts';
import { Pads } from './pads.ts';

const { Up, Down, Left, Right, L, M } = Input;
const CLOCKWISE = [Up, Up | Right, Right, Down | Right, Down, Down | Left, Left, Up | Left];

test('however presses and ticks interleave, every press is seen once and no key sticks', () => {
  const play = (steps) => {
    const buttons = new ButtonSampler();
    const [down, made, seen] = [new Set(), [], []];
    const tick = () => {
      const before = new Set(buttons.controlValues.keys());
      buttons.sample();
      seen.push(...[...buttons.controlValues.keys()].filter((key) => !before.has(key)));
    };
    for (const step of steps) {
      if (step === 'tick') tick();
      else if (down.delete(step)) buttons.release(step);
      else {
        down.add(step);
        made.push(step);
        buttons.press(step);
      }
    }
    for (let count = 0; count <= steps.length; count++) tick();
    expect(seen).toEqual(made);
    expect(new Set(buttons.controlValues.keys())).toEqual(down);
  };
  fc.assert(fc.property(fc.array(fc.constantFrom('a', 'b', 'c', 'tick'), { maxLength: 40, size: 'max' }), play), {
    seed: 1,
  });
});

test('a tap shorter than a tick is held for the next tick, and delays no other key', () => {
  const { keys, tick } = fakeDevices();
  keys.press('KeyF');
  keys.release('KeyF');
  keys.press('Period');
  expect([tick(), tick()]).toEqual([
    [L, M],
    [0, M],
  ]);
});

test('a flick of the touch stick within one tick counts', () => {
  const { input, tick } = fakeDevices(1);
  input.touch.tilt(1, 0);
  input.touch.tilt(0, 0);
  expect([tick()[0], tick()[0]]).toEqual([Right, 0]);
});

test.each([0.4, 1])('at a tilt of %d, each direction of a stick spans 45 degrees', (tilt) => {
  const { plug, tick } = fakeDevices(1);
  const pad = plug(0);
  for (let degrees = 0; degrees < 360; degrees++) {
    const angle = (degrees * Math.PI) / 180;
    pad.axes = [tilt * Math.sin(angle), -tilt * Math.cos(angle)];
    expect(tick()[0], `${degrees} degrees`).toBe(CLOCKWISE[Math.round(degrees / 45) % 8]);
  }
});

test('a hat gives eight directions, and none before it reports or at either neutral', () => {
  const { plug, tick } = fakeDevices(1);
  const stick = plug(0, { mapping: '', axes: Array(10).fill(0) });
  const words = [0, ...CLOCKWISE.map((_, step) => -1 + (2 * step) / 7), 1.2857, 3.2857].map((value) => {
    stick.axes[9] = value;
    return tick()[0];
  });
  expect(words).toEqual([0, ...CLOCKWISE, 0, 0]);
});

test('a hat on another axis is found by its neutral, and a trigger resting at -1 is not held', () => {
  const { plug, tick, input } = fakeDevices(1);
  const stick = plug(0, { mapping: '', axes: [0, 0, -1, 1.2857] });
  tick();
  const device = input.devices[2];
  expect([...device.controlValues.keys()]).toEqual([]);
  stick.axes = [0, 0, 1, -1];
  tick();
  expect([...device.controlValues.keys()]).toEqual(['axis2+', 'hat_up']);
});

test('eight pads are read, and a ninth waits for a place', () => {
  const { plug, tick, input, slots } = fakeDevices();
  for (const index of [0, 1, 2, 3, 4, 5, 6, 7, 8]) plug(index, { id: `Pad ${index}` });
  const ids = () => tick() && input.devices.flatMap(({ pad }) => pad?.id.at(-1) ?? []).join('');
  expect(ids()).toBe('01234567');
  slots[1] = null;
  expect(ids()).toBe('02345678');
});

test('a browser that forbids pads has none', () => {
  const pads = new Pads(() => {
    throw new Error('SecurityError');
  });
  pads.sample();
  expect(pads.known).toEqual([]);
});

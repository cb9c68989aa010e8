import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Input } from '../../core/motion/buttons.ts';
import { fakeDevices } from '../testing/fake-devices.ts';
import { AXES } from '../testing/fake-pads.ts';
import { importProfile } from './profiles.ts';
import { unboundNotices } from './unbound.ts';

const fixture = (path) => readFileSync(`fixtures/format-1/${path}`, 'utf8');
const STICK = 'USB Gamepad (Vendor: 1234 Product: 5678)';

function withPad(stored, model = {}) {
  const devices = fakeDevices(1, stored);
  const pad = devices.plug(0, model);
  devices.tick();
  return { ...devices, device: devices.input.devices.at(-1), press: (button) => devices.tap(button, pad)[0] };
}

test('Phase has a default on every kind of device', () => {
  const { tap, input, tick } = fakeDevices();
  expect([tap('KeyB'), tap('KeyJ')]).toEqual([
    [Input.Z, 0],
    [0, Input.Z],
  ]);
  input.touch.buttons.press('phase');
  tick();
  expect(input.touchScreen.word).toBe(Input.Z);
  expect([withPad({}).press(7), withPad({}, { id: STICK, mapping: '' }).press(7)]).toEqual([Input.Z, Input.Z]);
});

test('every pad in the table has a control for Phase that does nothing else', () => {
  const { actions, pads } = fakeDevices().input.controls;
  const others = actions.flatMap(({ id, pad = [] }) => (id === 'phase' ? [] : pad));
  for (const { controls } of pads) {
    expect(controls.button7).toBeDefined();
    expect(others.map((control) => controls[control])).not.toContain(controls.button7);
  }
});

test('the first release’s stored controls and profile keep their bindings, and gain Phase', () => {
  const { tap } = fakeDevices(2, JSON.parse(fixture('storage/controls.json')).devices);
  expect([tap('Space')[0], tap('KeyB')[0]]).toEqual([Input.Up, Input.Z]);
  const [stored] = JSON.parse(fixture('storage/profiles.json')).profiles;
  for (const profile of [stored, importProfile(fixture('stick.profile.json')).value]) {
    const { input, device, press } = withPad({}, { id: STICK, mapping: '' });
    input.configure(device, profile);
    expect([device.boundTo('up'), press(7), unboundNotices(device)]).toEqual([['hat_up', 'button4'], Input.Z, []]);
  }
});

test.each([
  ['its own half', { keys1: { bindings: { light: ['KeyB'] } } }, [Input.L, 0]],
  ['the other half', { keys2: { bindings: { light: ['KeyB'] } } }, [0, Input.L]],
  ['a training tool', { keys: { bindings: { training_reset: ['KeyB'] } } }, [0, 0]],
])('a key stored for %s keeps its one use, and Phase takes a spare', (_, stored, words) => {
  const { tap } = fakeDevices(2, stored);
  expect([tap('KeyB'), tap('KeyE')]).toEqual([words, [Input.Z, 0]]);
});

test('with every spare key taken, the player is told', () => {
  const { input } = fakeDevices(2, { keys1: { bindings: { light: ['KeyB', 'KeyE'], medium: ['KeyQ', 'KeyZ'] } } });
  expect(input.keyboardHalves.map(unboundNotices)).toEqual([[expect.stringContaining('Phase has no control')], []]);
});

test('a profile that spells out the first release’s Heavy keeps both buttons, until the player binds Phase', () => {
  const bindings = { heavy: ['button5', 'button7'] };
  const { input, device, press } = withPad({ 'pad1:Pad': { bindings } });
  expect([press(7), unboundNotices(device)]).toEqual([
    Input.H,
    ['Phase has no control on Pad. You can give it one in Controls.'],
  ]);
  input.configure(device, { bindings: { ...bindings, phase: ['button10'] } });
  expect([press(10), unboundNotices(device)]).toEqual([Input.Z, []]);
  input.configure(device, { bindings: { ...bindings, phase: [] } });
  expect(unboundNotices(device)).toEqual([]);
});

test('a set-up that uses the button keeps it', () => {
  const { device, press } = withPad({ [STICK]: { bindings: { medium: ['button7'] } } }, { id: STICK, mapping: '' });
  expect([press(7), unboundNotices(device).length]).toEqual([Input.M, 1]);
});

test('bindings from before the pad table do not put Phase on a listed pad’s Start', () => {
  const id = 'pad1:USB Gamepad (Vendor: 0f0d Product: 0001)';
  const { connect } = fakeDevices(1, { [id]: { bindings: { light: ['button2'] } } });
  expect(connect({ usb: '0f0d:0001', buttons: 11, axes: AXES.hatOn6And7 }).press(7)).toEqual(['pause']);
});

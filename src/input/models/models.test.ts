import { expect, test } from 'vitest';
import { deviceName } from '../labels.ts';
import { controls, fakeDevices } from '../testing/fake-devices.ts';
import { AXES, IDS } from '../testing/fake-pads.ts';
import { identify } from './pad-id.ts';

test.each([
  ...Object.values(IDS).map((idOf) => [idOf('0f0d', '0088', 'Stick (PS3) 2-in-1'), 'Stick (PS3) 2-in-1', '0f0d:0088']),
  ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09CC)', 'Wireless Controller', '054c:09cc'],
  ['Xbox 360 Controller (XInput STANDARD GAMEPAD)', 'Xbox 360 Controller (XInput STANDARD GAMEPAD)', undefined],
  ['8BitDo Pro 2 Extended Gamepad', '8BitDo Pro 2 Extended Gamepad', undefined],
  ['xinput', 'xinput', undefined],
])('%s is identified', (id, name, usb) => {
  expect(identify(id)).toEqual({ name, usb });
});

// The buttons are Light, Medium, Heavy, Special and Pause.
test.each([
  ['8BitDo', { usb: '2dc8:3012', buttons: 15, axes: AXES.oneAxisHat }, [3, 4, 7, 0, 11]],
  ['8BitDo', { usb: '2dc8:6006', buttons: 15, axes: AXES.oneAxisHat, browser: 'firefox' }, [4, 3, 7, 1, 11]],
  ['8BitDo', { usb: '2dc8:310a', buttons: 11, axes: AXES.hatOn6And7 }, [2, 3, 5, 0, 7]],
  ['Hori', { usb: '0f0d:0011', axes: AXES.hatOn4And5 }, [0, 3, 5, 1, 9]],
  ['Hori', { usb: '0f0d:0067', buttons: 11, axes: AXES.hatOn6And7 }, [2, 3, 5, 0, 7]],
  ['Qanba', { usb: '2c22:2302', axes: AXES.oneAxisHat }, [0, 3, 5, 1, 9]],
  ['Brook', { usb: '0c12:0ef7', buttons: 14, axes: AXES.oneAxisHat, browser: 'firefox' }, [0, 3, 5, 1, 9]],
  ['GP2040', { usb: '10c4:82c0', buttons: 32, axes: AXES.hatOn4And5 }, [0, 3, 5, 1, 9]],
])('%s %j has its buttons where a standard pad does', (name, model, buttons) => {
  const { device, press } = fakeDevices(1).connect(model);
  expect(deviceName(device)).toBe(name);
  expect(buttons.map((button) => press(button)[0])).toEqual(['light', 'medium', 'heavy', 'special', 'pause']);
});

test('a listed pad’s trigger can be an axis, and its controls have their makers’ names', () => {
  const { connect, input } = fakeDevices(1);
  const { device, move, held } = connect({ usb: '2dc8:310a', buttons: 11, axes: AXES.hatOn6And7 });
  move(5, -0.6, 0.04, 1);
  expect(held()).toEqual(['phase']);
  move(5, 0.2, -1);
  expect(held()).toEqual([]);
  expect(['axis5+', 'button7', 'axis0-'].map((control) => input.label(device, control))).toEqual([
    'RT',
    'Menu',
    'Stick ←',
  ]);
});

test.each([
  ['an unlisted vendor', { axes: AXES.oneAxisHat }],
  ['too few buttons for its vendor’s layouts', { usb: '0f0d:0138', buttons: 10, axes: AXES.oneAxisHat }],
  ['no hat, as in Safari', { usb: '0f0d:0011', axes: AXES.noHat, browser: 'safari' }],
  ['triggers and no hat', { usb: '2c22:2300', axes: [0, 0, 0, 0, -1, -1], browser: 'safari' }],
])('a pad with %s is unknown', (_, model) => {
  expect(fakeDevices(1).connect(model).device.isUnknown).toBe(true);
});

test('the browser’s standard layout comes before the table', () => {
  const { press } = fakeDevices(1).connect({ usb: '2dc8:3012', buttons: 17, axes: AXES.noHat, mapping: 'standard' });
  expect(press(9)).toEqual(['pause']);
});

test('without a table, a listed pad has the defaults of any other stick', () => {
  const { connect, input } = fakeDevices(1);
  const { device, press } = connect({ usb: '2dc8:3012', buttons: 15, axes: AXES.oneAxisHat });
  input.setControls({ ...controls, pads: [] });
  expect([device.isUnknown, press(9)]).toEqual([true, ['pause']]);
});

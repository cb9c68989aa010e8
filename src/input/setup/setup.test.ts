import { expect, test } from 'vitest';
import { MENU_ACTIONS } from '../../content/controls/menu-actions.ts';
import { Input } from '../../core/motion/buttons.ts';
import { controls, fakeDevices } from '../testing/fake-devices.ts';
import { AXES } from '../testing/fake-pads.ts';
import { browserKeyNotices } from './browser-bindings.ts';
import { exportProfile, importProfile, withFreeName, withoutBrowserKeys } from './profiles.ts';
import { conflictsOf, rebind, refusalOf } from './rebind.ts';

const slot = (device, id, index = 0) => ({ device, action: controls.actions.find((each) => each.id === id), index });
function bind(input, where, control) {
  for (const [device, setup] of rebind(where, control, input.rebindable)) input.configure(device, setup);
}

test('the default bindings have no conflict, and need no number pad', () => {
  const { input, plug, tick } = fakeDevices();
  plug(0);
  plug(1, { id: 'Stick', mapping: '' });
  tick();
  for (const device of input.devices) {
    for (const { id } of controls.actions.filter((action) => action.bits)) {
      expect(device.boundTo(id).join()).toMatch(/^(?!.*Numpad).+/);
      expect(device.boundTo(id).flatMap((control) => conflictsOf(slot(device, id), control, input.devices))).toEqual(
        [],
      );
    }
  }
});

test('taking the other player’s key gives them yours', () => {
  const { input } = fakeDevices();
  const [left, right] = input.keyboardHalves;
  bind(input, slot(left, 'light'), 'KeyK');
  expect([left.boundTo('light'), right.boundTo('special')]).toEqual([['KeyK'], ['KeyF']]);
});

test('binding what an action already has loses nothing, and two pads never conflict', () => {
  const { input, plug, tick } = fakeDevices();
  plug(0);
  plug(1);
  tick();
  const [, , one, two] = input.devices;
  bind(input, slot(one, 'up'), 'axis1-');
  bind(input, slot(one, 'light'), 'button3');
  expect(one.boundTo('up')).toEqual(['button12', 'axis1-']);
  expect([one.boundTo('medium'), two.boundTo('medium')]).toEqual([['button2'], ['button3']]);
});

test.each([
  ['keys1', ['Escape', 'Tab', 'F5', 'button1', 'KeyQ'], 'KeyQ'],
  ['pad', ['button9', 'KeyQ', 'button10'], 'button10'],
])('no setup changes the menu controls of %s, or takes its pause', (layout, light, kept) => {
  const emptied = Object.fromEntries(MENU_ACTIONS.map((id) => [id, []]));
  const { input, plug, tick } = fakeDevices();
  plug(0);
  tick();
  const device = input.devices.find((each) => each.layout === layout);
  const bindings = () => Object.fromEntries(controls.actions.map(({ id }) => [id, device.boundTo(id)]));
  const before = bindings();
  input.configure(device, { bindings: { ...emptied, light } });
  expect(bindings()).toEqual({ ...before, light: [kept] });
});

test('a profile survives export, and an import never replaces one', () => {
  const profile = { name: 'Zoë <b>', device: 'pad', bindings: { light: ['axis2+'] }, rumble: false };
  expect(importProfile(`\uFEFF${exportProfile(profile)}`).value).toEqual(profile);
  expect(withFreeName(profile, [profile]).name).toBe('Zoë <b> 2');
});

test.each([
  ['{', 'not valid JSON'],
  ['null', 'not a controls profile'],
  ['{"format":2}', 'newer version'],
  ['{"format":1,"profile":{"name":"A","device":"pad","dead_zone":7}}', 'profile.dead_zone'],
])('importing %s says why it cannot', (text, reason) => {
  expect(importProfile(text).reason).toContain(reason);
});

test('Backspace pauses too, unless a stored binding has it', () => {
  const pauses = (stored, key) => {
    const { input, keys, tick } = fakeDevices(2, stored);
    keys.press(key);
    return [tick()[1], input.presses.some(({ action }) => action === 'pause')];
  };
  const stored = { keys2: { bindings: { light: ['Backspace'], medium: ['Escape'] } } };
  expect([pauses({}, 'Backspace'), pauses(stored, 'Backspace'), pauses(stored, 'Escape')]).toEqual([
    [0, true],
    [Input.L, false],
    [0, true],
  ]);
});

test.each([
  ['ControlLeft', 'Ctrl+W closes the tab'],
  ['AltRight', 'leaves the page'],
  ['MetaLeft', 'the system keeps it'],
  ['Tab', 'moves the focus'],
  ['F5', 'reloads'],
  ['F11', 'full screen'],
  ['F12', 'developer tools'],
  ['F3', 'function keys'],
  ['ContextMenu', 'opens its menu'],
  ['BrowserBack', 'the system acts on it'],
])('%s is refused with the reason, and left out of an imported profile', (code, reason) => {
  const [left] = fakeDevices().input.keyboardHalves;
  expect([refusalOf(slot(left, 'light'), code), refusalOf(slot(left, 'light'), 'ShiftLeft')]).toEqual([
    expect.stringContaining(reason),
    undefined,
  ]);
  expect(withoutBrowserKeys({ name: 'A', device: 'keyboard', bindings: { light: [code, 'KeyQ'] } })).toEqual({
    profile: { name: 'A', device: 'keyboard', bindings: { light: ['KeyQ'] } },
    refused: [code],
  });
});

test('a stored Ctrl keeps working, and gets a notice', () => {
  const { input, tap } = fakeDevices(2, { keys1: { bindings: { light: ['ControlLeft'] } } });
  expect(tap('ControlLeft')).toEqual([Input.L, 0]);
  expect(input.keyboardHalves.map((half) => browserKeyNotices(half, input.keyLayout))).toEqual([
    [expect.stringMatching(/^Light \(Left keys\) is on Left Ctrl, but .*closes the tab/)],
    [],
  ]);
});

test('training’s keys can be rebound and swapped, and are stored', () => {
  const stored = {};
  const { input } = fakeDevices(2, stored);
  const reset = slot(input.sharedKeys, 'training_reset');
  const rivals = (control) => conflictsOf(reset, control, input.rebindable).map(({ action }) => action.id);
  expect([rivals('Digit2'), rivals('KeyF'), refusalOf(reset, 'Enter')]).toEqual([
    ['training_record'],
    ['light'],
    'it works the menus',
  ]);
  bind(input, reset, 'Digit2');
  const { sharedKeys } = fakeDevices(2, stored).input;
  expect([sharedKeys.boundTo('training_reset'), sharedKeys.boundTo('training_record')]).toEqual([
    ['Digit2'],
    ['Digit1'],
  ]);
});

const EIGHT_BIT_DO = { usb: '2dc8:3012', buttons: 15, axes: AXES.oneAxisHat };
const storedFor = (usb, setup) => ({ [`pad1:USB Gamepad (Vendor: ${usb.replace(':', ' Product: ')})`]: setup });

test('a listed pad with bindings from before the table fights exactly as it did, and pauses with Start', () => {
  const { press } = fakeDevices(1, storedFor('2dc8:3012', { bindings: { heavy: ['button7'] } })).connect(EIGHT_BIT_DO);
  const fights = (button) => press(button).filter((id) => controls.actions.find((each) => each.id === id).bits);
  expect([0, 1, 2, 3, 4, 5, 6, 7].map(fights).join(' ')).toBe('light special enhance medium throw  tech heavy');
  expect([press(9), press(11)]).toEqual([[], ['pause']]);
});

test('a stored binding to what is now Start keeps it, and Pause stays where it was', () => {
  const { press } = fakeDevices(1, storedFor('2dc8:3012', { bindings: { tech: ['button11'] } })).connect(EIGHT_BIT_DO);
  expect([press(11), press(9)]).toEqual([['tech'], ['pause']]);
});

test('rebinding one action of a listed pad leaves the others on its layout', () => {
  const stored = {};
  const { input, connect } = fakeDevices(1, stored);
  bind(input, slot(connect(EIGHT_BIT_DO).device, 'tech'), 'button2');
  const { press } = fakeDevices(1, stored).connect(EIGHT_BIT_DO);
  expect([press(2), press(9), press(3)]).toEqual([['tech'], ['phase'], ['light', 'menu_swap']]);
});

test('a stored binding to an axis of a two-axis hat does only what it did, in a fight', () => {
  const setup = { bindings: { throw: ['axis7-'], down: ['axis7+'] } };
  const { connect, tick } = fakeDevices(1, storedFor('1234:5678', setup));
  const { pad } = connect({ axes: AXES.hatOn6And7 });
  const words = [-1, 1].map((y) => {
    pad.setHat(0, y);
    return tick()[0];
  });
  expect(words).toEqual([Input.L | Input.M, Input.Down]);
});

import { expect, test } from 'vitest';
import { MENU_ACTIONS } from '../../content/controls/menu-actions.ts';
import { controls, fakeDevices } from '../testing/fake-devices.ts';
import { exportProfile, importProfile, withFreeName } from './profiles.ts';
import { conflictsOf, rebind } from './rebind.ts';
import { bindingsOf } from './setup.ts';

const slot = (device, id, index = 0) => ({ device, action: controls.actions.find((each) => each.id === id), index });
function bind(input, where, control) {
  for (const [device, setup] of rebind(where, control, input.devices)) input.configure(device, setup);
}

test('the default bindings have no conflict, and need no number pad', () => {
  const { input, plug, tick } = fakeDevices();
  plug(0);
  plug(1, { id: 'Stick', mapping: '' });
  tick();
  for (const device of input.devices) {
    for (const { id } of controls.actions.filter((action) => action.rebind)) {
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
  const bindings = bindingsOf(controls, layout, { bindings: { ...emptied, light } });
  expect(bindings).toEqual({ ...bindingsOf(controls, layout, {}), light: [kept] });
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

import { describe, expect, test } from 'vitest';
import { Input } from '../core/motion/buttons.ts';
import { keyLabel, padLabel, readKeyLayout } from './labels.ts';
import { controls, fakeDevices } from './testing/fake-devices.ts';

const { Up, Down, Left, Right, L, M, H } = Input;
const LIGHT = 2;

describe('actions', () => {
  test('an action is pressed, down and released, and a consumed press is seen once', () => {
    const { input, keys, tick } = fakeDevices();
    const [device] = input.keyboardHalves;
    const state = () => [device.wasPressed('heavy'), device.isDown('heavy'), device.wasReleased('heavy')];
    keys.press('KeyH');
    tick();
    expect(state()).toEqual([true, true, false]);
    expect([device.consume('heavy'), device.consume('heavy')]).toEqual([true, false]);
    expect(state()).toEqual([false, true, false]);
    keys.release('KeyH');
    tick();
    expect(state()).toEqual([false, false, true]);
  });

  test('macros hold their buttons together, and menu keys hold nothing', () => {
    const { tap } = fakeDevices();
    expect([tap('KeyY'), tap('KeyM'), tap('Enter')]).toEqual([
      [L | M, 0],
      [0, L | M | H],
      [0, 0],
    ]);
  });

  test.each([
    [{}, Left | Right | Up | Down],
    [{ left_right: 'neutral', up_down: 'neutral' }, 0],
    [{ left_right: 'last', up_down: 'last' }, Right | Down],
    [{ left_right: 'neutral', up_down: 'up' }, Up],
  ])('opposite directions follow %j', (setup, word) => {
    const { input, keys, tick } = fakeDevices();
    input.configure(input.keyboardHalves[0], setup);
    for (const key of ['KeyA', 'KeyW', 'KeyD', 'KeyS']) {
      keys.press(key);
      tick();
    }
    expect(tick()).toEqual([word, 0]);
  });

  test('scale multiplies a stick’s tilt, and the player’s dead zone is for the fight alone', () => {
    const { input, plug, tick } = fakeDevices(1);
    plug(0, { axes: [0.7, 0] });
    tick();
    const device = input.devices[2];
    input.configure(device, { dead_zone: 0.8 });
    expect([tick()[0], device.isDown('menu_right')]).toEqual([0, true]);
    expect(device.tilt({ ...controls.axes[0], scale: 0.5 })).toEqual([0.35, 0]);
  });

  test('the button that leaves a menu throws no punch, while a charge and a held button carry on', () => {
    const { input, keys, tick } = fakeDevices();
    for (const key of ['KeyA', 'KeyH', 'KeyF']) keys.press(key);
    tick();
    input.muteMenuButtons([Left | H, 0]);
    expect([input.word(0), tick()[0]]).toEqual([Left | H, Left | H]);
    keys.release('KeyF');
    tick();
    keys.press('KeyF');
    expect(tick()[0]).toBe(Left | H | L);
  });

  test('a held direction repeats in menus, and a held confirm does not', () => {
    const { input, keys, tick } = fakeDevices();
    keys.press('KeyS');
    keys.press('Enter');
    const actions = Array.from({ length: 31 }, () => tick() && input.presses.map(({ action }) => action)).flat();
    expect(actions).toEqual(['menu_confirm', 'menu_down', 'menu_down', 'menu_down']);
  });

  test('a listener takes new presses, and the menus get none', () => {
    const { input, keys, tick } = fakeDevices();
    const heard = [];
    keys.press('Enter');
    tick();
    input.capture(({ control }) => heard.push(control));
    keys.press('KeyS');
    tick();
    expect([heard, input.presses]).toEqual([['KeyS'], []]);
  });
});

describe('seats', () => {
  test('alone, every device is player 1’s and prompts follow the last', () => {
    const { input, plug, tap, slots, tick } = fakeDevices(1);
    expect([tap(LIGHT, plug(0)), input.deviceAt(0).kind]).toEqual([[L, 0], 'pad']);
    expect([tap('Comma'), input.deviceAt(0).id]).toEqual([[L, 0], 'keys2']);
    tap(LIGHT, slots[0]);
    slots[0] = null;
    expect([tick(), input.deviceAt(0).id]).toEqual([[0, 0], 'keys1']);
  });

  test('together, presses fill the seats, and a third device does nothing', () => {
    const { plug, tap } = fakeDevices();
    expect([tap(LIGHT, plug(2)), tap('KeyF'), tap('Comma'), tap(LIGHT, plug(0))]).toEqual([
      [L, 0],
      [0, L],
      [0, 0],
      [0, 0],
    ]);
  });

  test('sides can be swapped, even before anyone has joined', () => {
    const { input, tap } = fakeDevices();
    input.seats.swap();
    expect([tap('KeyF'), tap('Comma')]).toEqual([
      [0, L],
      [L, 0],
    ]);
  });

  test('of two identical pads, the one plugged back in gets its own seat, at any index', () => {
    const { plug, tap, slots, tick } = fakeDevices();
    tap(LIGHT, plug(0));
    const second = plug(1);
    tap(LIGHT, second);
    slots[0] = null;
    tick();
    expect([tap(LIGHT, plug(3)), tap(LIGHT, second)]).toEqual([
      [L, 0],
      [0, L],
    ]);
  });

  test('the keyboard stands in for a lost pad without taking its seat, and another pad may take it', () => {
    const { plug, tap, slots } = fakeDevices();
    tap(LIGHT, plug(0));
    slots[0] = null;
    expect([tap('KeyF'), tap(LIGHT, plug(0))]).toEqual([
      [L, 0],
      [L, 0],
    ]);
    expect(tap(LIGHT, plug(0, { id: 'Other' }))).toEqual([L, 0]);
  });
});

describe('labels', () => {
  test.each([
    ['Xbox Wireless Controller', 'standard', 'A RT'],
    ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)', 'standard', '✕ R2'],
    ['057e-2009-Pro Controller', 'standard', 'B ZR'],
    ['054c-0268-Fight stick', '', 'B1 B8'],
  ])('%s', (id, mapping, labels) => {
    const pad = { id, isStandard: mapping === 'standard' };
    expect(['button0', 'button7'].map((control) => padLabel(control, pad)).join(' ')).toBe(labels);
  });

  test('keys are named by the user’s layout, or by a US one where the browser refuses', async () => {
    const french = await readKeyLayout({ keyboard: { getLayoutMap: async () => new Map([['KeyW', 'z']]) } });
    const refused = await readKeyLayout({ keyboard: { getLayoutMap: () => Promise.reject(new Error('blocked')) } });
    expect(keyLabel('KeyW', french)).toBe('Z');
    const labels = ['KeyW', 'Digit1', 'ShiftLeft', 'Numpad4', 'Mouse2'].map((code) => keyLabel(code, refused));
    expect(labels).toEqual(['W', '1', 'Left Shift', 'Num 4', 'Right click']);
  });
});

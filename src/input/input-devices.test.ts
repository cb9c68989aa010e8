import { describe, expect, test } from 'vitest';
import { Input } from '../core/motion/buttons.ts';
import { keyLabel, padLabel, readKeyLayout } from './labels.ts';
import { controls, fakeDevices } from './testing/fake-devices.ts';

const { Up, Down, Left, Right, L, M, H } = Input;
const LIGHT = 2;

describe('reserved seats', () => {
  function sixPads() {
    const fake = fakeDevices(1);
    const pads = [0, 1, 2, 3, 4, 5].map((index) => fake.plug(index, { id: `Pad ${index}` }));
    fake.tick();
    return { ...fake, pads, devices: fake.input.devices.slice(2) };
  }

  test('only those who fight are heard, and nobody takes the place of a CPU', () => {
    const { input, pads, devices, tap } = sixPads();
    const { seats } = input;
    seats.reserve([undefined, { player: 6, device: devices[5] }]);
    expect([tap(LIGHT, pads[0]), tap(LIGHT, pads[5])]).toEqual([
      [0, 0],
      [0, L],
    ]);
    expect([seats.played, seats.playerAt(1), seats.holder(0)]).toEqual([[1], 6, undefined]);
    const waiting = [devices[0], input.keyboardHalves[0], devices[5], input.sharedKeys];
    expect(waiting.map((device) => seats.isWaiting(device))).toEqual([true, true, false, false]);
    seats.reserve([undefined, undefined]);
    expect(seats.isWaiting(devices[0])).toBe(false);
  });

  test('a pad may stand in for one that is unplugged, until that one is back', () => {
    const { input, pads, devices, slots, tap, tick } = sixPads();
    input.seats.reserve([0, 1].map((index) => ({ player: index + 1, device: devices[index] })));
    slots[0] = null;
    tick();
    expect(tap(LIGHT, pads[2])).toEqual([L, 0]);
    slots[0] = pads[0];
    tick();
    expect([tap(LIGHT, pads[0])[0], tap(LIGHT, pads[2])[0]]).toEqual([L, 0]);
  });
});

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

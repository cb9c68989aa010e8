import { expect, test } from 'vitest';
import { controls, fakeDevices } from '../../../input/testing/fake-devices.ts';
import { AXES } from '../../../input/testing/fake-pads.ts';
import { Questionnaire } from './questionnaire.ts';
import { SetupRequests } from './setup-requests.ts';

const DIRECTIONS = { up: 'button16', down: 'button17', left: 'button18', right: 'button19' };
const SAFARI_STICK = { browser: 'safari', buttons: 20, axes: AXES.noHat };

/** Gives these answers by action, skips the rest, and keeps the result. */
function setUp(input, device, answers) {
  const questionnaire = new Questionnaire(device);
  for (const { id } of questionnaire.questions) {
    if (answers[id]) expect(questionnaire.answer(answers[id])).toBeUndefined();
    else questionnaire.skip();
  }
  input.configureModel(device.pad, { bindings: questionnaire.bindings() });
}

test('it asks for every action of the fight, whatever their number, and for Pause and the menus', () => {
  const { input, connect } = fakeDevices(1);
  const extra = { ...controls.actions.find(({ id }) => id === 'light'), id: 'extra', bits: 512 };
  input.setControls({ ...controls, actions: [...controls.actions, extra] });
  const asked = new Questionnaire(connect(SAFARI_STICK).device).questions.map(({ id }) => id);
  expect(asked.slice(0, 6)).toEqual(['up', 'down', 'left', 'right', 'pause', 'light']);
  expect(asked.slice(-5)).toEqual(['extra', 'menu_confirm', 'menu_back', 'menu_swap', 'menu_controls']);
  expect(asked).toEqual(expect.arrayContaining(controls.actions.flatMap(({ id, bits }) => (bits ? id : []))));
});

test('a set-up works the fight and the menus, on every pad of the model, now and on a later visit', () => {
  const stored = {};
  const { input, connect } = fakeDevices(2, stored);
  const [first, second] = [connect(SAFARI_STICK, 0), connect(SAFARI_STICK, 1)];
  setUp(input, first.device, {
    ...DIRECTIONS,
    pause: 'button8',
    light: 'button9',
    heavy: 'button2',
    menu_confirm: 'button9',
    menu_back: 'button5',
  });
  for (const { press, move, held } of [first, second, fakeDevices(1, stored).connect(SAFARI_STICK, 3)]) {
    expect([16, 8, 9, 2, 5, 3].map(press)).toEqual([
      ['up', 'menu_up'],
      ['pause'],
      ['light', 'menu_confirm'],
      ['heavy'],
      ['menu_back'],
      [],
    ]);
    move(1, 1);
    expect(held()).toEqual(['down', 'menu_down']);
  }
  expect(
    fakeDevices(1, stored)
      .connect({ ...SAFARI_STICK, usb: '1234:9999' })
      .press(9),
  ).toEqual(['pause']);
});

test('a standard pad’s wrong layout can be replaced, and the button that kept it is not pressed again', () => {
  const { input, connect, tick } = fakeDevices(1);
  const { pad, device, press } = connect({ ...SAFARI_STICK, mapping: 'standard' });
  pad.held.add(5);
  tick();
  setUp(input, device, { pause: 'button11', light: 'button9', menu_confirm: 'button5' });
  tick();
  expect(input.presses).toEqual([]);
  pad.held.clear();
  expect([press(11), press(9), press(12), input.label(device, 'button5')]).toEqual([
    ['pause'],
    ['light', 'menu_back'],
    ['up', 'menu_up'],
    'B6',
  ]);
});

test('a pad with two buttons skips the rest, and confirms and goes back with those two', () => {
  const { input, connect } = fakeDevices(1);
  const { device, press } = connect({ buttons: 2, axes: AXES.noHat });
  setUp(input, device, { light: 'button1', medium: 'button0' });
  expect([press(1), press(0)]).toEqual([
    ['light', 'menu_confirm'],
    ['medium', 'menu_back'],
  ]);
});

test('an action that is added after a set-up has those of its defaults that are free', () => {
  const { input, connect } = fakeDevices(1);
  const { device } = connect(SAFARI_STICK);
  setUp(input, device, { light: 'button12' });
  const extra = { ...controls.actions.find(({ id }) => id === 'light'), id: 'extra', stick: ['button12', 'button13'] };
  input.setControls({ ...controls, actions: [...controls.actions, extra] });
  expect(device.boundTo('extra')).toEqual(['button13']);
});

test('an earlier profile that names few actions takes the rest from the set-up', () => {
  const { input, connect } = fakeDevices(1);
  const { device, press } = connect(SAFARI_STICK);
  setUp(input, device, { pause: 'button3', medium: 'button7', menu_confirm: 'button1', menu_back: 'button2' });
  input.configure(device, { bindings: { light: ['button6'] } });
  expect([3, 7, 6].map(press)).toEqual([['pause'], ['medium'], ['light']]);
});

test('a control is refused if it already has a use in the same place', () => {
  const questionnaire = new Questionnaire(fakeDevices(1).connect(SAFARI_STICK).device);
  const answers = [16, 16, 17, 18, 19, 8, 8, 0, 0].map((button) => questionnaire.answer(`button${button}`)?.id);
  expect(answers).toEqual([undefined, 'up', undefined, undefined, undefined, undefined, 'pause', undefined, 'light']);
});

/** The ticks of a hold on which the set-up is offered. */
function offersWhileHolding({ input, tick }, requests, pad, button) {
  pad.held.add(button);
  const ticks = Array.from({ length: 400 }, (_, count) => (tick() && requests.find(input.devices) ? count + 1 : []));
  pad.held.clear();
  tick();
  requests.find(input.devices);
  return ticks.flat();
}

test('an unknown pad is offered the set-up at its first press, and once declined, when a button is held', () => {
  const [devices, requests] = [fakeDevices(1), new SetupRequests()];
  const { pad, device } = devices.connect(SAFARI_STICK);
  expect(requests.find(devices.input.devices)).toBeUndefined();
  expect(offersWhileHolding(devices, requests, pad, 3)).toEqual([1]);
  devices.input.configureModel(device.pad, {});
  expect(offersWhileHolding(devices, requests, pad, 3)).toEqual([180]);
  // A button that is held from the start may be one that never comes up.
  expect(offersWhileHolding(devices, new SetupRequests(), pad, 3)).toEqual([]);
});

test('a standard pad is offered it when a button is held, but not a direction', () => {
  const [devices, requests] = [fakeDevices(1), new SetupRequests()];
  const { pad } = devices.connect({ ...SAFARI_STICK, mapping: 'standard' });
  expect([13, 3].map((button) => offersWhileHolding(devices, requests, pad, button))).toEqual([[], [180]]);
});

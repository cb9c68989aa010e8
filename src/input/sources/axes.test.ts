import { describe, expect, test } from 'vitest';
import { Input } from '../../core/motion/buttons.ts';
import { fakeDevices } from '../testing/fake-devices.ts';
import { AXES, CENTRE, HAT_POSITIONS } from '../testing/fake-pads.ts';

const { Up, Down, Left, Right } = Input;
const CLOCKWISE = [Up, Up | Right, Right, Down | Right, Down, Down | Left, Left, Up | Left];

/** A pad whose presses are being captured, as they are for a rebind. */
function listening(model) {
  const devices = fakeDevices(1);
  const connected = devices.connect(model);
  const heard = [];
  devices.input.capture(({ control, isAlone }) => isAlone && heard.push(control));
  return {
    ...devices,
    ...connected,
    heard,
    pressed: () => [...connected.device.controlValues].filter(([, value]) => value >= 0.5).map(([control]) => control),
  };
}

describe.each(['oneAxisHat', 'hatOn4And5', 'hatOn6And7'])('%s', (kind) => {
  test.each(['chrome', 'firefox'])('gives eight directions in %s, however long each is held', (browser) => {
    const { connect, tick, wait } = fakeDevices(1);
    const { pad } = connect({ axes: AXES[kind], browser });
    const words = [...HAT_POSITIONS, [0, 0]].map(([x, y]) => {
      pad.setHat(x, y);
      wait(600);
      return tick()[0];
    });
    expect(words).toEqual([...CLOCKWISE, 0]);
  });

  test('is heard once for each push, even one that rolls through a diagonal', () => {
    const { pad, tick, heard } = listening({ axes: AXES[kind] });
    for (const [x, y] of [
      [0, -1],
      [1, -1],
      [1, 0],
      [0, 0],
      [-1, 0],
      [0, 0],
    ]) {
      pad.setHat(x, y);
      tick();
    }
    expect(heard).toEqual(['hat_up', 'hat_left']);
  });
});

test.each([9 / 7, 23 / 7, -9 / 7])('a hat on any axis is found by its rest of %d', (rest) => {
  const { move, pressed } = listening({ axes: [CENTRE, CENTRE, CENTRE, CENTRE, CENTRE, rest], browser: 'firefox' });
  expect(pressed()).toEqual([]);
  move(5, -1);
  expect(pressed()).toEqual(['hat_up']);
});

test('a stick or triggers on the last two axes are no hat', () => {
  const stick = listening({ axes: [CENTRE, CENTRE, CENTRE, 0, 0, CENTRE] });
  stick.move(5, 1);
  const triggers = listening({ axes: [0, 0, 0, 0, -1, -1], browser: 'safari' });
  triggers.move(4, 1);
  expect([stick.pressed(), triggers.pressed()]).toEqual([['axis5+'], ['axis4+']]);
});

const withAxis2 = (rest, browser) => ({ axes: AXES.oneAxisHat.with(2, rest), browser });

describe.each(['chrome', 'firefox'])('a trigger in %s', (browser) => {
  test.each([
    [-1, [-0.5, 0.05, 0.6, 1], 'axis2+'],
    [0, [0.3, 0.6, 1], 'axis2+'],
    [1, [0.5, -0.05, -0.6, -1], 'axis2-'],
  ])('that rests at %d is heard once for each pull, and is not held at rest', (rest, pull, control) => {
    const { move, wait, heard, pressed } = listening(withAxis2(rest, browser));
    for (const count of [1, 2]) {
      move(2, ...pull);
      wait(8);
      expect(pressed()).toEqual([control]);
      move(2, ...pull.toReversed(), rest);
      wait(120);
      expect([heard, pressed()]).toEqual([Array(count).fill(control), []]);
    }
  });

  test('stays pressed through a long first pull', () => {
    const { move, wait, heard, pressed } = listening(withAxis2(-1, browser));
    move(2, 0.05, 1);
    wait(600);
    expect(pressed()).toEqual(['axis2+']);
    move(2, 0, -1);
    wait(120);
    expect([heard, pressed()]).toEqual([['axis2+'], []]);
  });

  test('that is also a button is heard as the button alone', () => {
    const { pad, move, wait, heard, press } = listening(withAxis2(-1, browser));
    pad.held.add(7);
    move(2, -0.8, 0.05, 1, 0.2, -0.8);
    pad.held.clear();
    move(2, -1);
    press(0);
    wait(120);
    expect(heard).toEqual(['button7', 'button0']);
  });
});

test('a trigger that Chrome first shows on its way back is not heard at its rest', () => {
  const { move, wait, heard } = listening(withAxis2(-1, 'chrome'));
  move(2, -0.4, 0.4, 1, 0.5, -0.05, -1);
  wait(120);
  expect(heard).toEqual([]);
  move(2, 1, -1);
  expect(heard).toEqual(['axis2+']);
});

test('a known trigger is not half pulled when Chrome hides it again after a replug', () => {
  const { pad, slots, move, wait, pressed } = listening(withAxis2(-1, 'chrome'));
  move(2, 0.05, 1, -1);
  wait(120);
  slots[0] = null;
  wait(1);
  pad.replug();
  slots[0] = pad;
  wait(30);
  expect(pressed()).toEqual([]);
});

test('a second stick that rests at exactly 0 is heard at both ends', () => {
  const { move, wait, heard } = listening(withAxis2(0, 'chrome'));
  for (const end of [-1, 1]) {
    move(2, end / 2, end, end, end / 2, 0);
    wait(15);
  }
  expect(heard).toEqual(['axis2-', 'axis2+']);
});

test('an axis that is bound to directions is never taken for a trigger', () => {
  const { connect, input, tick, wait } = fakeDevices(1);
  const { device, move } = connect(withAxis2(0, 'chrome'));
  input.configure(device, { bindings: { left: ['axis2-'], right: ['axis2+'] } });
  move(2, -0.5, -1);
  wait(600);
  expect(tick()[0]).toBe(Left);
});

import { afterEach, expect, test, vi } from 'vitest';
import { fakeDevices } from '../input/testing/fake-devices.ts';
import { watchWindow } from './window-events.ts';

afterEach(() => vi.unstubAllGlobals());

/** A match in full screen, with a key held down. */
function inFullScreen(isUnpausable) {
  const page = Object.assign(new EventTarget(), { fullscreenElement: {} });
  const displayMode = new EventTarget();
  vi.stubGlobal('document', page);
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('matchMedia', (query) => (query.includes('display-mode') ? displayMode : new EventTarget()));
  const { input, keys, tick } = fakeDevices();
  const context = { input, pause: vi.fn(), notify: vi.fn() };
  watchWindow({ context, fights: { isFighting: true, isUnpausable } });
  page.dispatchEvent(new Event('fullscreenchange'));
  keys.press('KeyD');
  tick();
  const ways = {
    Esc: () => Object.assign(page, { fullscreenElement: null }).dispatchEvent(new Event('fullscreenchange')),
    F11: () => displayMode.dispatchEvent(Object.assign(new Event('change'), { matches: false })),
  };
  return { ...context, keys, tick, ways };
}

test.each(['Esc', 'F11'])('leaving full screen by %s pauses, and an Esc that arrives too does not resume', (way) => {
  const { pause, input, keys, tick, ways } = inFullScreen(false);
  expect(pause).not.toHaveBeenCalled();
  keys.press('Escape');
  ways[way]();
  expect([pause.mock.calls.length, tick(), input.presses]).toEqual([1, [0, 0], []]);
});

test('an online match goes on with its keys still held, and says so', () => {
  const { pause, notify, tick, ways } = inFullScreen(true);
  const held = tick();
  ways.Esc();
  expect([pause.mock.calls, notify.mock.calls, tick()]).toEqual([[], [['An online match cannot pause.']], held]);
});

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Sound } from './sound.ts';
import { newMatch, setEvents } from './testing/matches.ts';

// Stand-ins for the browser. A file's `type` carries its name, and Howler records what it was asked to play.
const browser = vi.hoisted(() => ({ isRunning: true, onChange: undefined, played: [] }));

vi.mock('./playback/audio-output.ts', () => ({
  AudioOutput: { open: (onChange) => Object.assign(browser, { onChange }) },
}));
vi.mock('./playback/synthesize.ts', () => ({
  synthesize: ({ track }, deliver) => {
    for (const name of track ? [track] : ['hit_light', 'wind', 'menu_move']) deliver({ name, file: { type: name } });
    return () => {};
  },
}));
vi.mock('./playback/load-howl.ts', () => ({
  loadHowl: (file) => ({
    state: () => 'loaded',
    play: () => browser.played.push(file.type),
    once(_, then) {
      setTimeout(then);
      return this;
    },
    ...Object.fromEntries(['volume', 'stereo', 'rate', 'fade', 'stop', 'unload'].map((name) => [name, () => 0])),
  }),
}));

beforeEach(() => {
  vi.useFakeTimers();
  Object.assign(browser, { isRunning: true, played: [] });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function hear(sound: Sound, fields) {
  const match = newMatch();
  setEvents(match, 1, [fields]);
  sound.playTick(match, () => undefined);
}

test('nothing queues up while sound is blocked, and the music starts once it is allowed', () => {
  browser.isRunning = false;
  const sound = new Sound();
  sound.music('menu');
  sound.menu('move');
  hear(sound, { type: 'hit' });
  vi.runAllTimers();
  expect([sound.blocked, browser.played]).toEqual([true, []]);
  browser.isRunning = true;
  browser.onChange();
  expect([sound.blocked, browser.played]).toEqual([false, ['menu']]);
});

test('a track plays on when asked for again, and one passed over never starts', () => {
  const sound = new Sound();
  for (const track of ['menu', 'harbour']) sound.music(track);
  vi.runAllTimers();
  sound.music('harbour');
  vi.runAllTimers();
  expect(browser.played).toEqual(['harbour']);
});

test('ticks run back to back do not stack one sound on itself', () => {
  const sound = new Sound();
  for (const wait of [0, 0, 50]) {
    vi.advanceTimersByTime(wait);
    hear(sound, { type: 'hit' });
  }
  expect(browser.played).toEqual(['hit_light', 'hit_light']);
});

test("a player's own file replaces the stock sound, which stands in when the file is missing", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubGlobal('fetch', async (url) => ({ ok: url === 'gale.ogg', status: 404, blob: async () => ({ type: url }) }));
  const sound = new Sound();
  sound.setCustomSounds(1, { wind: 'gale.ogg' });
  sound.setCustomSounds(2, { wind: 'lost.ogg' });
  await vi.runAllTimersAsync();
  for (const player of [1, 2]) hear(sound, { type: 'sound', name: 'wind', player });
  expect(browser.played).toEqual(['gale.ogg', 'wind']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"wind" from lost.ogg'), expect.any(Error));
});

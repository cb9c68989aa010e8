import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { staticImportsOf } from '../util/testing/imports.ts';
import { toAudioBuffer } from './playback/audio-buffer.ts';
import { Sound } from './sound.ts';
import { fakeAudio } from './testing/fake-audio.ts';
import { newMatch, setEvents } from './testing/matches.ts';

// The worker's stand-in spells each sound's name in its samples.
const workers = vi.hoisted(() => ({ made: [], running: 0, onMake: undefined }));

vi.mock('./playback/start-worker.ts', () => {
  const make = async (name) => {
    if (name === 'unknown') throw new Error('There is no such track');
    workers.made.push(name);
    workers.onMake?.(name);
    const samples = Float32Array.from(new TextEncoder().encode(name));
    return [samples, samples];
  };
  const synthesis = { effectNames: async () => ['menu_move', 'hit_light', 'wind'], effect: make, track: make };
  return {
    startWorker() {
      workers.running++;
      return { run: (call) => call(synthesis), stop: () => workers.running-- };
    },
  };
});

let browser: ReturnType<typeof fakeAudio>;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance'] });
  browser = fakeAudio();
  Object.assign(workers, { made: [], running: 0, onMake: undefined });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const settle = () => vi.dynamicImportSettled();
const played = () => browser.sources.map(({ buffer }) => String.fromCharCode(...buffer.channels[0]));
const press = () => browser.window.dispatchEvent(new Event('keydown'));

async function unlocked() {
  const sound = new Sound();
  press();
  await settle();
  return sound;
}

function hear(sound: Sound, fields) {
  const match = newMatch();
  setEvents(match, 1, [fields]);
  sound.playTick(match, () => undefined);
}

test('the title loads none of the code that plays sound', () => {
  expect(staticImportsOf('audio/sound.ts')).toEqual(['audio/playback/audio-access.ts', 'audio/sound.ts']);
});

test('nothing is made before a gesture; then the first effects, the last track asked for, and the rest', async () => {
  const sound = new Sound();
  for (const track of ['harbour', 'menu']) sound.music(track);
  sound.setVolumes({ master: 1, music: 0.5, effects: 1 });
  await settle();
  expect([browser.contexts, workers.made, sound.blocked]).toEqual([[], [], true]);
  press();
  await settle();
  expect([workers.made[0], ...workers.made.slice(-4)]).toEqual(['menu_move', 'fight', 'menu', 'hit_light', 'wind']);
  expect([played(), browser.sources[0].next.gain.value, workers.running]).toEqual([['menu'], 0.125, 0]);
});

test("a fight's first tick has the sounds made, and nothing queues up while sound is blocked", async () => {
  browser.allows = false;
  const sound = new Sound();
  sound.music('harbour');
  hear(sound, { type: 'hit' });
  await settle();
  sound.menu('move');
  hear(sound, { type: 'hit' });
  expect([sound.blocked, workers.made.includes('harbour'), played()]).toEqual([true, true, []]);
  browser.allows = true;
  press();
  expect([sound.blocked, played(), browser.contexts.length]).toEqual([false, ['harbour'], 1]);
});

test('without Web Audio, sound is not blocked and nothing is made', async () => {
  vi.stubGlobal('AudioContext', undefined);
  const sound = await unlocked();
  hear(sound, { type: 'hit' });
  await settle();
  expect([sound.blocked, workers.made]).toEqual([false, []]);
});

test('a track plays on when asked for again, and one passed over never starts', async () => {
  const sound = await unlocked();
  workers.onMake = () => sound.music('harbour');
  sound.music('menu');
  await settle();
  sound.music('harbour');
  expect([workers.made.slice(-2), played()]).toEqual([['menu', 'harbour'], ['harbour']]);
});

test('the two latest tracks are kept, and each stops the one before', async () => {
  const sound = await unlocked();
  workers.made = [];
  for (const track of ['menu', 'harbour', 'menu', 'foundry', 'menu', 'harbour']) {
    sound.music(track);
    await settle();
  }
  expect(workers.made).toEqual(['menu', 'harbour', 'foundry', 'harbour']);
  expect(browser.sources.map(({ isStopped }) => !isStopped)).toEqual([false, false, false, false, false, true]);
});

test('a track that cannot be made is logged, and the effects still are', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const sound = new Sound();
  sound.music('unknown');
  press();
  await settle();
  hear(sound, { type: 'hit' });
  expect(played()).toEqual(['hit_light']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('track "unknown"'), expect.any(Error));
});

test('ticks run back to back do not stack one sound on itself', async () => {
  const sound = await unlocked();
  for (const wait of [0, 0, 50]) {
    vi.advanceTimersByTime(wait);
    hear(sound, { type: 'hit' });
  }
  expect(played()).toEqual(['hit_light', 'hit_light']);
});

test("pausing stops the fight's sounds, and not the menus'", async () => {
  const sound = await unlocked();
  hear(sound, { type: 'hit' });
  sound.menu('move');
  sound.setPaused(true);
  expect(browser.sources.map(({ isStopped }) => isStopped)).toEqual([true, undefined]);
});

test("a player's own file replaces the stock sound, which stands in when the file is missing", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const arrayBufferOf = (url) => async () => new TextEncoder().encode(url).buffer;
  vi.stubGlobal('fetch', async (url) => ({ ok: url === 'gale.ogg', status: 404, arrayBuffer: arrayBufferOf(url) }));
  const sound = new Sound();
  sound.setCustomSounds(1, { wind: 'gale.ogg' });
  sound.setCustomSounds(2, { wind: 'lost.ogg' });
  press();
  await settle();
  for (const player of [1, 2]) hear(sound, { type: 'sound', name: 'wind', player });
  expect(played()).toEqual(['gale.ogg', 'wind']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"wind" from lost.ogg'), expect.any(Error));
});

test('a long sound is copied whole, slice by slice', async () => {
  const left = Float32Array.from({ length: 150_001 }, (_, index) => index);
  const sound = [left, left.map((sample) => -sample)];
  const { channels } = await toAudioBuffer(sound, 48_000);
  const bytes = (samples) => Buffer.from(samples.buffer);
  expect(sound.map((samples, side) => bytes(samples).equals(bytes(channels[side])))).toEqual([true, true]);
});

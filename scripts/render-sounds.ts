// Writes sounds and tracks to out/sound/ as WAV files and prints their measurements. Give names to render only those.
import { mkdirSync, writeFileSync } from 'node:fs';
import { EFFECTS } from '../assets/sound/effects.ts';
import { TRACKS } from '../assets/sound/music.ts';
import { renderSong } from '../src/audio/music/mixdown.ts';
import { LOUDNESS_WINDOW, loudnessOf } from '../src/audio/synth/loudness.ts';
import { renderEffect } from '../src/audio/synth/render.ts';
import { peakOf, type Stereo } from '../src/audio/synth/signal.ts';
import { encodeWav } from '../src/audio/synth/wav.ts';

const RATE = 48_000;
const FOLDER = 'out/sound';

const renderers = new Map<string, () => Stereo>();
for (const [name, recipe] of Object.entries(EFFECTS)) renderers.set(name, () => renderEffect(recipe, RATE, name));
for (const [name, song] of TRACKS) renderers.set(name, () => renderSong(song, RATE));

const asked = process.argv.slice(2);
const table: Record<string, Record<string, number>> = {};
mkdirSync(FOLDER, { recursive: true });
for (const name of asked.length > 0 ? asked : renderers.keys()) {
  const began = performance.now();
  const sound = renderers.get(name)?.();
  const took = performance.now() - began;
  if (!sound) {
    console.error(`No sound is called "${name}". There are: ${[...renderers.keys()].join(', ')}.`);
    process.exit(1);
  }
  const seconds = sound[0].length / RATE;
  writeFileSync(`${FOLDER}/${name}.wav`, encodeWav(sound, RATE));
  table[name] = {
    seconds: Number(seconds.toFixed(2)),
    'loudness dB': Number(loudnessOf(sound, RATE, TRACKS.has(name) ? seconds : LOUDNESS_WINDOW).toFixed(1)),
    'peak dB': Number((20 * Math.log10(peakOf(sound))).toFixed(1)),
    'render ms': Math.round(took),
  };
}
console.table(table);

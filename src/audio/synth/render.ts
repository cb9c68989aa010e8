import { applyEnvelope, durationOf } from './envelope.ts';
import { filter } from './filter.ts';
import { LOUDNESS_WINDOW, limit, setLoudness } from './loudness.ts';
import { oscillate } from './oscillator.ts';
import type { Recipe, SynthLayer, SynthNote } from './recipe.ts';
import { addReverb } from './reverb.ts';
import { fadeOut, mixInto, type Random, type Stereo, saturate, seeded, silence } from './signal.ts';

const DEFAULT_RELEASE = 0.04;
const LAST_FADE = 0.008;

/** Hands back one channel, or two for a wide layer. */
function renderLayer(layer: SynthLayer, length: number, rate: number, pitch: number, random: Random): Float32Array[] {
  const channels = Array.from({ length: layer.wide ? 2 : 1 }, () => {
    const samples = oscillate(layer, length, rate, pitch, random);
    if (layer.filter) filter(samples, rate, ...layer.filter);
    applyEnvelope(samples, rate, layer);
    fadeOut(samples, LAST_FADE * rate);
    return samples;
  });
  saturate(channels, layer.drive);
  return channels;
}

/** A recipe at its stated loudness. With a `note` it is an instrument; the same seed gives the same samples. */
export function renderRecipe(recipe: Recipe, rate: number, seed: string, note?: SynthNote): Stereo {
  const { layers, drive, tone, reverb, release = DEFAULT_RELEASE } = recipe;
  const random = seeded(seed);
  const natural = Math.max(...layers.map((layer) => (layer.at ?? 0) + durationOf(layer)));
  const seconds = note ? Math.min(natural, note.seconds + release) : natural;
  const sound = silence(Math.ceil((seconds + (reverb?.[1] ?? 0) * 0.7) * rate));

  for (const layer of layers) {
    const { at = 0, gain = 1 } = layer;
    const length = Math.max(0, Math.floor(Math.min(durationOf(layer), seconds - at) * rate));
    const channels = renderLayer(layer, length, rate, note?.hz ?? 1, random);
    for (const [side, out] of sound.entries()) {
      mixInto(out, channels[side % channels.length] as Float32Array, Math.round(at * rate), gain);
    }
  }
  saturate(sound, drive);
  if (reverb) {
    const send = new Float32Array(sound[0].length);
    for (const samples of sound) mixInto(send, samples, 0, reverb[0] / 2);
    addReverb(sound, send, rate, reverb[1]);
  }
  for (const samples of sound) {
    if (tone) filter(samples, rate, 'lowpass', tone);
    // Frequencies below 28 Hz are inaudible, and would use up headroom.
    filter(samples, rate, 'highpass', 28);
    fadeOut(samples, (seconds < natural ? release : LAST_FADE) * rate);
  }
  setLoudness(sound, rate, LOUDNESS_WINDOW, recipe.loudness);
  return sound;
}

export function renderEffect(recipe: Recipe, rate: number, seed: string): Stereo {
  const sound = renderRecipe(recipe, rate, seed);
  limit(sound, rate, false);
  return sound;
}

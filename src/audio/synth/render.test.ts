import { describe, expect, test } from 'vitest';
import { EFFECTS } from '../../../assets/sound/effects.ts';
import { WEIGHT_NAMES } from '../../core/definitions/attack.ts';
import { crossingHz, decibels } from '../testing/measures.ts';
import { filter } from './filter.ts';
import { LOUDNESS_WINDOW, limit, loudnessOf } from './loudness.ts';
import { renderEffect, renderRecipe } from './render.ts';
import { peakOf } from './signal.ts';
import { encodeWav } from './wav.ts';

const RATE = 22_050;
const sounds = Object.fromEntries(
  Object.entries(EFFECTS).map(([name, recipe]) => [name, renderEffect(recipe, RATE, name)]),
);
const loudness = (name) => loudnessOf(sounds[name], RATE, LOUDNESS_WINDOW);

function onLaptopSpeakers(name) {
  const thin = sounds[name].map((samples) => samples.slice());
  for (const samples of [...thin, ...thin]) filter(samples, RATE, 'highpass', 300);
  return loudnessOf(thin, RATE, LOUDNESS_WINDOW);
}

describe('effects', () => {
  test.each(Object.keys(EFFECTS))('%s is audible, unclipped, and starts and ends without a click', (name) => {
    expect(Math.abs(loudness(name) - EFFECTS[name].loudness)).toBeLessThan(1);
    expect(onLaptopSpeakers(name)).toBeGreaterThan(Math.max(-37, loudness(name) - 8));
    expect(peakOf(sounds[name])).toBeLessThan(0.9);
    for (const samples of sounds[name]) {
      expect(Math.abs(samples[0])).toBeLessThan(0.001);
      expect(peakOf([samples.subarray(-20)])).toBeLessThan(0.001);
    }
  });

  test.each(['swing', 'hit', 'block'])('a %s grows louder with weight in even steps, on any speakers', (family) => {
    const names = WEIGHT_NAMES.map((weight) => `${family}_${weight}`);
    for (const [index, name] of names.slice(1).entries()) {
      expect(loudness(name) - loudness(names[index])).toBeGreaterThan(1.5);
      expect(loudness(name) - loudness(names[index])).toBeLessThan(3.5);
      expect(onLaptopSpeakers(name)).toBeGreaterThan(onLaptopSpeakers(names[index]));
    }
  });

  test.each(WEIGHT_NAMES)('a %s hit is louder and brighter than its block, and both are instant', (weight) => {
    const [hit, block] = [`hit_${weight}`, `block_${weight}`];
    const opening = (name, seconds) => sounds[name][0].subarray(0, seconds * RATE);
    expect(loudness(hit)).toBeGreaterThan(loudness(block) + 3);
    expect(loudness(block)).toBeGreaterThan(loudness(`swing_${weight}`) + 3);
    expect(crossingHz(opening(hit, 0.06), RATE)).toBeGreaterThan(1.5 * crossingHz(opening(block, 0.06), RATE));
    for (const name of [hit, block]) expect(peakOf([opening(name, 0.005)])).toBeGreaterThan(peakOf(sounds[name]) / 2);
  });

  test.each([
    [['step_left', 'step_right'], 1],
    [['menu_move', 'menu_confirm', 'menu_back', 'menu_deny'], 6],
    [['round', 'fight', 'time_up', 'round_win', 'draw', 'match_win'], 4],
    [['wind', 'charge', 'bow', 'arrow', 'teleport', 'zap', 'fire', 'shield', 'heal', 'servo', 'dice', 'metal'], 6],
  ])('%j are within %d dB of each other', (names, spread) => {
    const levels = names.map(loudness);
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(spread);
  });
});

describe('the synthesiser', () => {
  test('gives the same samples for a seed, and others for another', () => {
    expect(renderEffect(EFFECTS.block_light, RATE, 'block_light')).toEqual(sounds.block_light);
    expect(renderEffect(EFFECTS.block_light, RATE, 'other')).not.toEqual(sounds.block_light);
  });

  test.each(['sine', 'triangle', 'saw', 'square'])('plays a %s in tune, for as long as its note', (wave) => {
    const recipe = { loudness: -20, release: 0.1, layers: [{ wave, decay: 1, sustain: 1 }] };
    const [samples] = renderRecipe(recipe, RATE, '', { hz: 440, seconds: 0.9 });
    expect(samples.length).toBe(RATE);
    expect(Math.abs(crossingHz(samples, RATE) - 440)).toBeLessThan(2);
  });

  test('limits a peak and leaves the rest alone', () => {
    const wave = Float32Array.from({ length: RATE }, (_, index) => Math.sin(index / 9) * (index < 999 ? 4 : 0.5));
    const sound = [wave.slice(), wave.slice()];
    limit(sound, RATE, false);
    expect(decibels([peakOf(sound)])).toBeCloseTo(-1);
    expect(sound[0].subarray(-100)).toEqual(wave.subarray(-100));
  });

  test('writes a WAV file with left and right interleaved', () => {
    const file = Buffer.from(encodeWav([Float32Array.of(1, 0), Float32Array.of(-1, 0.25)], 48_000));
    expect(file.toString('latin1', 0, 16)).toBe('RIFF,\0\0\0WAVEfmt ');
    expect([file.readUInt32LE(24), file.readUInt32LE(40)]).toEqual([48_000, 8]);
    expect([44, 46, 48, 50].map((offset) => file.readInt16LE(offset))).toEqual([32_767, -32_767, 0, 8192]);
  });
});

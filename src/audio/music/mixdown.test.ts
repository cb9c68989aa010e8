import { describe, expect, test } from 'vitest';
import { TRACKS } from '../../../assets/sound/music.ts';
import { loudnessOf } from '../synth/loudness.ts';
import { peakOf } from '../synth/signal.ts';
import { acrossSeam, crossingHz, decibels, largestStep } from '../testing/measures.ts';
import { renderSong } from './mixdown.ts';

const RATE = 8000;

describe.each([...TRACKS])('the %s track', (_, song) => {
  const loop = renderSong(song, RATE);
  const seconds = loop[0].length / RATE;

  test('lasts 30 to 60 seconds, as loud as the others and unclipped', () => {
    expect(Math.abs(seconds - 45)).toBeLessThan(15);
    expect(Math.abs(loudnessOf(loop, RATE, seconds) + 15)).toBeLessThan(1);
    expect(peakOf(loop)).toBeLessThan(0.9);
  });

  test('never drops out', () => {
    const levels = Array.from({ length: seconds }, (_, at) => decibels(loop[0].subarray(at * RATE, (at + 1) * RATE)));
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(8);
  });

  test('has neither a gap nor a click where it loops', () => {
    for (const samples of loop) {
      const ending = samples.subarray(-RATE / 50);
      expect(decibels(ending)).toBeGreaterThan(-40);
      expect(largestStep(acrossSeam(samples, 1))).toBeLessThan(largestStep(ending));
    }
  });
});

test('a note that rings past the end of a loop carries on, unbroken, at its start', () => {
  const instrument = { loudness: -20, release: 1, layers: [{ wave: 'sine', decay: 1, sustain: 1 }] };
  const sections = [{ chords: 'A', grids: {}, tunes: { flute: 'r:13 a3:3' } }];
  const [samples] = renderSong(
    { bpm: 121, reverbSeconds: 1, parts: { flute: { instrument, reverb: 0.3 } }, sections },
    RATE,
  );
  const seam = acrossSeam(samples, 400);
  expect(Math.abs(crossingHz(seam, RATE) - 220)).toBeLessThan(6);
  expect(Math.abs(decibels(seam.subarray(0, 400)) - decibels(seam.subarray(400)))).toBeLessThan(2);
  expect(largestStep(seam)).toBeLessThan((1.1 * peakOf([seam]) * 2 * Math.PI * 220) / RATE);
});

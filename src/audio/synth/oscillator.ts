import { type SynthLayer, sweepAt, type Wave } from './recipe.ts';
import { BLOCK, type Random } from './signal.ts';

const TURN = 2 * Math.PI;

/** A PolyBLEP saw: its jump is smoothed over two samples, which removes most aliasing. */
function saw(phase: number, step: number): number {
  if (phase < step) return 2 * phase - 1 + (1 - phase / step) ** 2;
  if (phase > 1 - step) return 2 * phase - 1 - (1 - (1 - phase) / step) ** 2;
  return 2 * phase - 1;
}

function sample(wave: Wave, phase: number, step: number, random: Random): number {
  switch (wave) {
    case 'sine':
      return Math.sin(TURN * phase);
    case 'triangle':
      return 4 * Math.abs(((phase + 0.75) % 1) - 0.5) - 1;
    case 'saw':
      return saw(phase, step);
    case 'square':
      return saw(phase, step) - saw(phase < 0.5 ? phase + 0.5 : phase - 0.5, step);
    case 'noise':
      return random() * 2 - 1;
    case 'crackle':
      return random() < step ? random() * 2 - 1 : 0;
  }
}

function addVoice(out: Float32Array, rate: number, layer: SynthLayer, pitch: number, random: Random): void {
  const { wave, hz = 1, fm, vibrato } = layer;
  // Unison voices start at random phases, or they would flange. A single voice starts at zero, to avoid a click.
  let phase = layer.unison ? random() : 0;
  let modulator = 0;
  for (let start = 0; start < out.length; start += BLOCK) {
    const time = start / rate;
    const bend = vibrato ? 2 ** ((Math.sin(TURN * vibrato[0] * time) * sweepAt(vibrato[1], time)) / 1200) : 1;
    const step = Math.min(0.49, (sweepAt(hz, time) * pitch * bend) / rate);
    const depth = fm ? sweepAt(fm[1], time) / TURN : 0;
    const modulatorStep = fm ? step * fm[0] * TURN : 0;
    const end = Math.min(out.length, start + BLOCK);
    for (let index = start; index < end; index++) {
      const bent = depth ? phase + depth * Math.sin(modulator) : phase;
      out[index] = (out[index] as number) + sample(wave, bent - Math.floor(bent), step, random);
      modulator += modulatorStep;
      phase += step;
      if (phase >= 1) phase -= 1;
    }
  }
}

/** A layer's raw wave, with its `hz` multiplied by `pitch`. */
export function oscillate(
  layer: SynthLayer,
  length: number,
  rate: number,
  pitch: number,
  random: Random,
): Float32Array {
  const out = new Float32Array(length);
  const [voices, cents] = layer.unison ?? [1, 0];
  for (let voice = 0; voice < voices; voice++) {
    const detune = voices > 1 ? cents * ((2 * voice) / (voices - 1) - 1) : 0;
    addVoice(out, rate, layer, pitch * 2 ** (detune / 1200), random);
  }
  return out;
}

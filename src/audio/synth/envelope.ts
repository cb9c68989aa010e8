import { type SynthLayer, sweepAt } from './recipe.ts';
import { BLOCK } from './signal.ts';

const SHORTEST_ATTACK = 0.0005;
const SIXTY_DECIBELS = Math.log(1000);

/** A layer's length in seconds: infinite if it sustains. */
export function durationOf({ attack = SHORTEST_ATTACK, hold = 0, decay, sustain }: SynthLayer): number {
  return sustain ? Number.POSITIVE_INFINITY : attack + hold + decay;
}

function levelAt({ attack = SHORTEST_ATTACK, hold = 0, decay, sustain = 0 }: SynthLayer, time: number): number {
  if (time < attack) return (time / attack) ** 2;
  return sustain + (1 - sustain) * Math.exp((-SIXTY_DECIBELS * Math.max(0, time - attack - hold)) / decay);
}

/** Applies a layer's attack, hold, decay and tremolo in place. */
export function applyEnvelope(samples: Float32Array, rate: number, layer: SynthLayer): void {
  const [tremoloHz, tremoloDepth] = layer.tremolo ?? [0, 0];
  let tremoloPhase = 0;
  let level = 0;
  for (let start = 0; start < samples.length; start += BLOCK) {
    const time = (start + BLOCK) / rate;
    tremoloPhase += (Math.PI * sweepAt(tremoloHz, time) * BLOCK) / rate;
    const slope = (levelAt(layer, time) * (1 - tremoloDepth * Math.sin(tremoloPhase) ** 2) - level) / BLOCK;
    const end = Math.min(samples.length, start + BLOCK);
    for (let index = start; index < end; index++) {
      samples[index] = (samples[index] as number) * level;
      level += slope;
    }
  }
}

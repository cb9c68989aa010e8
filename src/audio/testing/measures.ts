export function decibels(samples) {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** Half the zero crossings in a second: a tone's pitch, and a noise's brightness. */
export function crossingHz(samples, rate) {
  const crossings = samples.filter((sample, index) => index > 0 && sample < 0 !== samples[index - 1] < 0).length;
  return (crossings * rate) / samples.length / 2;
}

export function largestStep(samples) {
  return samples.reduce((most, sample, index) => Math.max(most, Math.abs(sample - (samples[index - 1] ?? sample))), 0);
}

/** What is heard as a loop goes round: `length` samples of its end, then as many of its start. */
export function acrossSeam(samples, length) {
  return Float32Array.of(...samples.subarray(-length), ...samples.subarray(0, length));
}

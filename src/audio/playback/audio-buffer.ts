import { nextTask } from '../../browser/next-task.ts';
import type { Stereo } from '../synth/signal.ts';

/** Samples copied in one task. A whole track would take several frames. */
const SLICE = 65_536;

/** Copies samples into a buffer that can be played, a slice at a time. */
export async function toAudioBuffer(channels: Stereo, sampleRate: number): Promise<AudioBuffer> {
  const { length } = channels[0];
  const buffer = new AudioBuffer({ length, sampleRate, numberOfChannels: channels.length });
  for (let start = 0; start < length; start += SLICE) {
    if (start > 0) await nextTask();
    for (const [channel, samples] of channels.entries())
      buffer.copyToChannel(samples.subarray(start, start + SLICE) as Float32Array<ArrayBuffer>, channel, start);
  }
  return buffer;
}

export interface PlayOptions {
  readonly volume: number;
  readonly pan?: number;
  readonly pitch?: number;
  readonly loop?: boolean;
}

/** One playing of a buffer, which starts at once. */
export class Voice {
  private readonly source: AudioBufferSourceNode;
  private readonly gain: GainNode;

  constructor(output: AudioNode, buffer: AudioBuffer, { volume, pan = 0, pitch = 1, loop = false }: PlayOptions) {
    const { context } = output;
    this.source = new AudioBufferSourceNode(context, { buffer, playbackRate: pitch, loop });
    this.gain = new GainNode(context, { gain: volume });
    const panner = new StereoPannerNode(context, { pan });
    this.source.connect(this.gain).connect(panner).connect(output);
    this.source.onended = () => {
      panner.disconnect();
      // A sampler keeps its latest voices long after they have ended.
      this.source.onended = null;
    };
    this.source.start();
  }

  /** It replaces any fade that is under way. */
  fadeTo(volume: number, seconds: number): void {
    const { gain, context } = this.gain;
    const from = gain.value;
    gain.cancelScheduledValues(context.currentTime);
    gain.setValueAtTime(from, context.currentTime);
    gain.linearRampToValueAtTime(volume, context.currentTime + seconds);
  }

  /** Fades out and ends. It does nothing to a voice that has ended. */
  stop(seconds: number): void {
    this.fadeTo(0, seconds);
    this.source.stop(this.source.context.currentTime + seconds);
  }
}

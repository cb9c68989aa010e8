/** Higher rates would take longer to synthesise and sound no better. */
const HIGHEST_RATE = 48_000;

const THRESHOLD = -5;
const RATIO = 20;
/** The make-up gain, in dB, that the Web Audio standard has every compressor node add. */
const MAKE_UP = -0.6 * THRESHOLD * (1 - 1 / RATIO);
const KNEE = 0.75;

/** A soft-clipping curve: linear up to the knee, then bending so as never to reach full scale. */
function softClipCurve(): Float32Array<ArrayBuffer> {
  const points = 1025;
  return Float32Array.from({ length: points }, (_, index) => {
    const input = (2 * index) / (points - 1) - 1;
    const over = Math.max(0, Math.abs(input) - KNEE);
    return input - Math.sign(input) * (over - (1 - KNEE) * Math.tanh(over / (1 - KNEE)));
  });
}

/** Stops stacked sounds from clipping: a compressor holds the level, and a soft clipper catches faster peaks. */
function connectThroughLimiter(input: AudioNode): void {
  const { context } = input;
  input
    .connect(new DynamicsCompressorNode(context, { threshold: THRESHOLD, ratio: RATIO, knee: 0, release: 0.12 }))
    .connect(new GainNode(context, { gain: 10 ** (-MAKE_UP / 20) }))
    .connect(new WaveShaperNode(context, { curve: softClipCurve() }))
    .connect(context.destination);
}

/** The way to the speakers: master volume, muting in a hidden tab, and the limiter. */
export class AudioOutput {
  readonly context: AudioContext;
  /** What voices connect to. */
  readonly input: GainNode;
  private volume = 1;

  constructor(context: AudioContext) {
    this.context = context;
    this.input = new GainNode(context);
    connectThroughLimiter(this.input);
    document.addEventListener('visibilitychange', () => this.setVolume(this.volume));
    this.setVolume(this.volume);
  }

  /** Play nothing while this is false: the sounds would all be heard at once later. */
  get isRunning(): boolean {
    return this.context.state === 'running';
  }

  /** The sample rate to synthesise at. Matching the context avoids resampling, which clicks where a track loops. */
  get rate(): number {
    return Math.min(this.context.sampleRate, HIGHEST_RATE);
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.input.gain.value = document.hidden ? 0 : volume;
  }
}

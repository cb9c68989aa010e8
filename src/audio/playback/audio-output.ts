import { Howler } from 'howler';

/** Higher rates would take longer to synthesise and sound no better. */
const HIGHEST_RATE = 48_000;
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'];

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
function insertLimiter(context: AudioContext): void {
  Howler.masterGain.disconnect();
  Howler.masterGain
    .connect(new DynamicsCompressorNode(context, { threshold: THRESHOLD, ratio: RATIO, knee: 0, release: 0.12 }))
    .connect(new GainNode(context, { gain: 10 ** (-MAKE_UP / 20) }))
    .connect(new WaveShaperNode(context, { curve: softClipCurve() }))
    .connect(context.destination);
}

/** Owns Howler's audio context: autoplay unlocking, muting in a hidden tab, master volume and the limiter. */
export class AudioOutput {
  private readonly context: AudioContext;

  /** Undefined where the browser has no Web Audio. `onChange` is called when the context starts or stops running. */
  static open(onChange: () => void): AudioOutput | undefined {
    Howler.autoSuspend = false;
    // Howler's own unlocking replaces any context that is not at 44.1 kHz, and the limiter would go with it.
    Howler.autoUnlock = false;
    try {
      // Any call makes Howler create its context.
      Howler.volume(1);
      return Howler.usingWebAudio ? new AudioOutput(Howler.ctx, onChange) : undefined;
    } catch (cause) {
      console.warn('Could not start the sound:', cause);
      return undefined;
    }
  }

  private constructor(context: AudioContext, onChange: () => void) {
    this.context = context;
    insertLimiter(context);
    context.addEventListener('statechange', onChange);
    for (const gesture of GESTURES) window.addEventListener(gesture, () => this.unlock(), { capture: true });
    const muteIfHidden = (): void => void Howler.mute(document.hidden);
    document.addEventListener('visibilitychange', muteIfHidden);
    muteIfHidden();
  }

  /** Play nothing while this is false: Howler would queue the sounds and play them all at once later. */
  get isRunning(): boolean {
    const running = this.context.state === 'running';
    // Howler goes by its own copy of the state, which it updates only when it resumes the context itself.
    Object.assign(Howler, { state: running ? 'running' : 'suspended' });
    return running;
  }

  /** The sample rate to synthesise at. Matching the context avoids resampling, which clicks where a track loops. */
  get rate(): number {
    return Math.min(this.context.sampleRate, HIGHEST_RATE);
  }

  unlock(): void {
    // If the browser refuses, `isRunning` stays false.
    if (!this.isRunning) this.context.resume().catch(() => {});
  }

  setVolume(volume: number): void {
    Howler.volume(volume);
  }
}

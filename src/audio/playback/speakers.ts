import { Howler } from 'howler';

/** Higher rates would take longer to synthesise and sound no better. */
const HIGHEST_RATE = 48_000;
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'];

const THRESHOLD = -5;
const RATIO = 20;
/** A compressor node always adds this many dB back, by the Web Audio standard's formula. */
const MAKE_UP = -0.6 * THRESHOLD * (1 - 1 / RATIO);
const KNEE = 0.75;

/** Straight up to the knee, then curving so as never to reach full scale. */
function softCeiling(): Float32Array<ArrayBuffer> {
  const points = 1025;
  return Float32Array.from({ length: points }, (_, index) => {
    const input = (2 * index) / (points - 1) - 1;
    const over = Math.max(0, Math.abs(input) - KNEE);
    return input - Math.sign(input) * (over - (1 - KNEE) * Math.tanh(over / (1 - KNEE)));
  });
}

/** However many sounds stack, the compressor holds their level and the curve catches what is too quick for it. */
function insertLimiter(context: AudioContext): void {
  Howler.masterGain.disconnect();
  Howler.masterGain
    .connect(new DynamicsCompressorNode(context, { threshold: THRESHOLD, ratio: RATIO, knee: 0, release: 0.12 }))
    .connect(new GainNode(context, { gain: 10 ** (-MAKE_UP / 20) }))
    .connect(new WaveShaperNode(context, { curve: softCeiling() }))
    .connect(context.destination);
}

/** Howler's audio context, from the browser's permission to the limiter. */
export class Speakers {
  private readonly context: AudioContext;

  /** Gives nothing where the browser has no Web Audio. `onChange` is called when sound starts or stops being allowed. */
  static open(onChange: () => void): Speakers | undefined {
    Howler.autoSuspend = false;
    // Howler's own unlocking replaces any context that is not at 44.1 kHz, and the limiter would go with it.
    Howler.autoUnlock = false;
    try {
      // Any call makes Howler create its context.
      Howler.volume(1);
      return Howler.usingWebAudio ? new Speakers(Howler.ctx, onChange) : undefined;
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

  /** Nothing may be played unless this holds: Howler would queue it, and all would burst out together later. */
  get live(): boolean {
    const running = this.context.state === 'running';
    // Howler goes by its own copy of the state, which it updates only when it resumes the context itself.
    Object.assign(Howler, { state: running ? 'running' : 'suspended' });
    return running;
  }

  /** Sounds made at the context's own rate are not resampled, which would put a click in a loop's seam. */
  get rate(): number {
    return Math.min(this.context.sampleRate, HIGHEST_RATE);
  }

  unlock(): void {
    // A refusal shows as `live` staying false.
    if (!this.live) this.context.resume().catch(() => {});
  }

  setVolume(volume: number): void {
    Howler.volume(volume);
  }
}

const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'];

/**
 * Chromium's first audio context blocks the page for about 75 ms while the browser starts its audio process. Listing
 * the devices starts that process in the background, and asks for no permission. The list is not read. A page that is
 * not served securely has no `mediaDevices`.
 */
function startAudioProcess(): void {
  navigator.mediaDevices?.enumerateDevices().catch(() => {});
}

/** Makes the page's audio context when it is first wanted, and starts it as soon as the browser allows. */
export class AudioAccess {
  private readonly onOpen: (context: AudioContext) => void;
  private context: AudioContext | undefined;
  private isAvailable = typeof AudioContext === 'function';

  /** `onOpen` is called at most once, and never where the browser has no Web Audio. */
  constructor(onOpen: (context: AudioContext) => void) {
    this.onOpen = onOpen;
    if (!this.isAvailable) return;
    startAudioProcess();
    for (const gesture of GESTURES) window.addEventListener(gesture, () => this.unlock(), { capture: true });
  }

  get isBlocked(): boolean {
    return this.isAvailable && this.context?.state !== 'running';
  }

  /** The context runs at once if the browser allows sound without a gesture. */
  open(): void {
    if (this.context || !this.isAvailable) return;
    try {
      this.context = new AudioContext();
    } catch (cause) {
      this.isAvailable = false;
      console.warn('Could not start the sound:', cause);
      return;
    }
    this.onOpen(this.context);
  }

  unlock(): void {
    this.open();
    // If the browser refuses, sound stays blocked.
    if (this.isBlocked) this.context?.resume().catch(() => {});
  }
}

import { Pad } from './pad.ts';

const MOST_PADS = 8;

/** Keeps track of which pad is which, while the browser reuses indexes and gives two pads one id. */
export class Pads {
  /** Every pad seen, plugged in or not. */
  readonly known: Pad[] = [];
  private readonly list: () => readonly (Gamepad | null)[];

  constructor(list: () => readonly (Gamepad | null)[]) {
    this.list = list;
  }

  /** Call once a tick: what the browser returns is a snapshot. */
  sample(): void {
    const present = this.present();
    const found = new Map<Pad, Gamepad>();
    for (const gamepad of present) {
      const same = this.known.find((pad) => pad.connected && pad.index === gamepad.index && pad.id === gamepad.id);
      if (same) found.set(same, gamepad);
    }
    for (const gamepad of present) {
      if (found.size < MOST_PADS && ![...found.values()].includes(gamepad)) {
        found.set(this.recognise(gamepad, found), gamepad);
      }
    }
    for (const pad of this.known) pad.read(found.get(pad));
  }

  private present(): Gamepad[] {
    try {
      return [...this.list()].filter((gamepad): gamepad is Gamepad => gamepad?.connected === true);
    } catch {
      // A permissions policy or an insecure page forbids pads; the keyboard still works.
      return [];
    }
  }

  private recognise(gamepad: Gamepad, taken: ReadonlyMap<Pad, Gamepad>): Pad {
    const alike = this.known.filter(({ id }) => id === gamepad.id);
    const missing = alike.filter((pad) => !taken.has(pad));
    const returning = missing.find(({ index }) => index === gamepad.index) ?? missing[0];
    if (returning) return returning;
    const pad = new Pad(gamepad, alike.length + 1);
    this.known.push(pad);
    return pad;
  }
}

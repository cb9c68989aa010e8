import type { SongPart } from '../../../src/audio/music/song.ts';
import { band, crack, cymbal, ring, thump } from '../effects/layers.ts';

function tom(hz: number, pan: number): SongPart {
  const layers = [thump(hz * 1.9, hz, 0.35), band(hz * 8, 1, 0.06, { gain: 0.5 })];
  return { instrument: { loudness: -20, layers }, pan, reverb: 0.2 };
}

export const KIT = {
  kick: {
    instrument: { loudness: -16.5, layers: [thump(210, 47, 0.3), band(3200, 1, 0.02, { gain: 0.35 })] },
  },
  snare: {
    instrument: {
      loudness: -17.5,
      drive: 1.8,
      layers: [
        thump(340, 175, 0.14, { gain: 0.9 }),
        band(2100, 0.7, 0.24),
        band(7000, 0.8, 0.2, { gain: 0.4, wide: true }),
      ],
    },
    reverb: 0.22,
  },
  clap: {
    instrument: {
      loudness: -20,
      layers: [0, 0.011, 0.023].map((at) => band(1350, 1.4, at > 0.02 ? 0.22 : 0.03, { at, wide: true, drive: 2 })),
    },
    reverb: 0.3,
  },
  hat: { instrument: { loudness: -29, layers: [band(9000, 1.6, 0.07)] }, pan: 0.3 },
  open: { instrument: { loudness: -28, layers: [band(8500, 1.8, 0.32), ...ring(3100, 0.2, 0.15)] }, pan: 0.3 },
  crash: {
    instrument: { loudness: -23, layers: [cymbal(2.4, { gain: 1 }), crack(3000, 0.15, { gain: 0.3 })] },
    reverb: 0.15,
  },
  highTom: tom(140, -0.35),
  lowTom: tom(92, 0.35),
} satisfies Record<string, SongPart>;

export const SHAKER: SongPart = {
  instrument: { loudness: -31, layers: [band(6500, 2, 0.07, { attack: 0.012 })] },
  pan: -0.45,
};

export const CONGA: SongPart = {
  instrument: { loudness: -25, layers: [thump(330, 215, 0.17, { drive: 1 }), band(1700, 2, 0.03, { gain: 0.5 })] },
  pan: -0.4,
  reverb: 0.15,
};

export const ANVIL: SongPart = {
  instrument: { loudness: -24, drive: 1.5, layers: [crack(2500, 0.03), ...ring(659, 0.55, 1.4)] },
  pan: -0.3,
  reverb: 0.4,
};

function escapement(hz: number, pan: number): SongPart {
  const layers = [band(hz * 2, 6, 0.04), thump(hz * 1.2, hz, 0.06, { gain: 0.7 })];
  return { instrument: { loudness: -26, layers }, pan, reverb: 0.25 };
}

export const TICK = escapement(1250, -0.4);
export const TOCK = escapement(830, 0.4);

/** Noise that swells for `seconds`, to lead into the next section. */
export function riser(seconds: number): SongPart {
  const layers = [band([400, 7000, seconds], 2, 0.1, { attack: seconds, wide: true })];
  return { instrument: { loudness: -24, layers }, reverb: 0.3 };
}

const REST = '.'.repeat(16);

/** Eight bars: `bar` seven times, then `fill`. */
export function withFill(bar: string, fill: string): string {
  return bar.repeat(7) + fill;
}

/** Eight bars: seven of rests, then `grid`. */
export function lastBar(grid: string): string {
  return withFill(REST, grid);
}

/** One drum hit at the start of eight bars. */
export const DOWNBEAT = 'x'.padEnd(8 * REST.length, '.');

export const TOM_FILL = { highTom: lastBar('.... .... ..xx x...'), lowTom: lastBar('.... .... .... .xxx') };

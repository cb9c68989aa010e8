import type { Song } from '../../../src/audio/music/song.ts';
import { DOWNBEAT, KIT, lastBar, riser, TOM_FILL, withFill } from './drums.ts';
import { GLASS_LEAD, PAD, PLUCK, SAW_LEAD, STAB, SYNTH_BASS } from './instruments.ts';

const BPM = 126;

const pulse = { kick: 'x...', pad: 'x--- ---- ---- ----', crash: DOWNBEAT };

/** A heroic synth anthem in D minor. */
export const MENU: Song = {
  bpm: BPM,
  reverbSeconds: 1.9,
  parts: {
    ...KIT,
    riser: riser(240 / BPM),
    bass: { instrument: SYNTH_BASS, lowest: 'g1' },
    pad: { instrument: PAD, lowest: 'a3', reverb: 0.4 },
    stabs: { instrument: STAB, lowest: 'a3', reverb: 0.25 },
    arpeggio: { instrument: PLUCK, lowest: 'f3', pan: -0.3, echo: 0.4, reverb: 0.2 },
    lead: { instrument: SAW_LEAD, echo: 0.28, reverb: 0.3 },
    glass: { instrument: GLASS_LEAD, level: -2, echo: 0.4, reverb: 0.45 },
  },
  sections: [
    {
      chords: 'Dm Bb F C Dm Bb Gm A',
      grids: {
        ...pulse,
        ...TOM_FILL,
        snare: '.... x...',
        hat: 'o.xo',
        bass: '1.11 1.11 1.11 8.1.',
        arpeggio: '1585 3585',
      },
      tunes: {
        lead: `d5:3 a4:3 d5:2 e5:2 f5:4 e5:2 | d5:6 bb4:2 f4:4 r:2 bb4:2 | c5:3 a4:3 c5:2 f5:2 g5:2 a5:4
          | g5:6 e5:2 c5:6 r:2 | d5:3 a4:3 d5:2 e5:2 f5:4 e5:2 | d5:3 f5:3 bb5:6 a5:2 g5:2
          | g5:3 f5:3 d5:2 bb4:4 d5:4 | e5:6 c#5:2 a4:6 r:2`,
      },
    },
    {
      chords: 'Bb C Am Dm Gm C Asus4 A',
      grids: {
        ...pulse,
        snare: withFill('.... x... .... x...', '.... x... x.x. xxxx'),
        clap: '.... x...',
        hat: 'oo.o',
        open: '..x.',
        bass: '1-8. 1-88',
        stabs: 'x-.x -.x- ..x. x-..',
      },
      tunes: {
        lead: `f5:6 g5:2 a5:4 bb5:4 | c6:6 bb5:2 g5:4 e5:4 | a5:6 g5:2 e5:4 c5:2 e5:2 | f5:3 e5:3 d5:8 r:2
          | d5:2 g5:4 a5:2 bb5:4 d6:4 | c6:3 bb5:3 g5:2 e5:4 g5:4 | a5:12 d6:4 | c#6:8 a5:4 e5:4`,
      },
    },
    {
      chords: 'Dm7 Dm7 Bbmaj7 Bbmaj7 Gm7 Gm7 Asus4 A',
      grids: {
        ...pulse,
        kick: withFill('x... ..x. ..x. ....', 'x... x... x... x...'),
        clap: '.... .... x... ....',
        snare: lastBar('o.o. o.o. oooo xxxx'),
        riser: lastBar('x... .... .... ....'),
        hat: 'x.o.',
        bass: '1--- --1- ..1- 5-8-',
        arpeggio: '1358 5385',
      },
      tunes: {
        glass: `a5:3 f5:3 d5:10 | r:8 c5:2 d5:2 e5:2 f5:2 | a5:3 f5:3 d5:10 | r:8 d5:2 f5:2 a5:2 c6:2
          | bb5:3 g5:3 d5:10 | r:8 f5:2 g5:2 a5:2 bb5:2 | a5:8 e5:8 | c#5:8 r:8`,
      },
    },
  ],
};

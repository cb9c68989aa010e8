import type { Song } from '../../../src/audio/music/song.ts';
import { DOWNBEAT, KIT, lastBar, riser, SHAKER, TOM_FILL, withFill } from './drums.ts';
import { ELECTRIC_PIANO, GLASS_LEAD, GROWL_BASS, PAD, PLUCK, SAW_LEAD } from './instruments.ts';

const BPM = 172;
const VERSE = 'F#m7 F#m7 Dmaj7 Dmaj7 Bm7 Bm7 C#m7 C#m7';

const breakbeat = {
  kick: 'x... .... ..x. .... x.o. .... ..x. .o..',
  snare: withFill('.... x..o .o.. x...', '.o.. x.ox .ox. xoxx'),
  hat: 'x.xo x.x. xox. x.xo',
  bass: '1--- --1- --1- ---- 1--- ---- ..8- 7-5-',
  pad: 'x--- ---- ---- ----',
  crash: DOWNBEAT,
};

const theme = `c#5:6 f#5:6 g#5:4 | a5:6 g#5:2 e5:4 c#5:4 | f#5:12 e5:2 f#5:2 | c#5:8 r:4 a4:2 c#5:2
  | d5:6 f#5:6 a5:4 | b5:6 a5:2 f#5:4 d5:4 | e5:6 g#5:6 b5:4 | g#5:12 r:4`;

/** Night-time drum and bass in F sharp minor. */
export const ROOFTOP: Song = {
  bpm: BPM,
  reverbSeconds: 2.4,
  parts: {
    ...KIT,
    shaker: SHAKER,
    riser: riser(240 / BPM),
    bass: { instrument: GROWL_BASS, lowest: 'e1' },
    pad: { instrument: PAD, lowest: 'g#3', reverb: 0.5 },
    piano: { instrument: ELECTRIC_PIANO, lowest: 'c#4', pan: 0.25, reverb: 0.4, echo: 0.3 },
    arpeggio: { instrument: PLUCK, lowest: 'b3', pan: -0.35, echo: 0.45, reverb: 0.3 },
    glass: { instrument: GLASS_LEAD, echo: 0.35, reverb: 0.4 },
    lead: { instrument: SAW_LEAD, echo: 0.3, reverb: 0.35 },
  },
  sections: [
    { chords: VERSE, grids: { ...breakbeat, piano: 'x--- --o- .... ....' }, tunes: { glass: theme } },
    {
      chords: 'Dmaj7 E C#m7 F#m7 Bm7 E C#sus4 C#7',
      grids: {
        ...breakbeat,
        shaker: 'xoxo',
        open: '.... ..x. .... ..x.',
        bass: '1--1 --1- --1- 8-1-',
        arpeggio: '1585 3581',
      },
      tunes: {
        lead: `a5:3 a5:3 f#5:2 a5:4 c#6:4 | b5:6 g#5:6 e5:4 | g#5:3 g#5:3 e5:2 g#5:4 b5:4 | a5:6 g#5:2 f#5:8
          | f#5:3 a5:3 b5:2 d6:4 c#6:4 | b5:6 g#5:2 e5:4 b5:4 | c#6:12 f#5:4 | f5:6 g#5:6 b5:4`,
      },
    },
    {
      chords: 'Dmaj7 Dmaj7 F#m9 F#m9 Dmaj7 Dmaj7 Bm7 C#7',
      grids: {
        kick: withFill('x... .... .... ..o.', 'x... x... x.x. x.x.'),
        clap: '.... .... x... ....',
        snare: lastBar('o.o. oooo xoxo xxxx'),
        riser: lastBar('x... .... .... ....'),
        crash: DOWNBEAT,
        shaker: 'x.ox',
        bass: '1--- ---- ---- ----',
        pad: breakbeat.pad,
        piano: 'x--- --x- ---- o---',
        arpeggio: '1.5. 8.9. 8.5. 7.5.',
      },
    },
    {
      chords: VERSE,
      grids: { ...breakbeat, ...TOM_FILL, shaker: 'xoxo', clap: '.... x...', arpeggio: '8575 3575' },
      tunes: { lead: theme },
    },
  ],
};

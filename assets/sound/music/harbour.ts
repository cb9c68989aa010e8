import type { Song } from '../../../src/audio/music/song.ts';
import { CONGA, DOWNBEAT, KIT, lastBar, SHAKER, TOM_FILL, withFill } from './drums.ts';
import { ELECTRIC_PIANO, HORNS, ORGAN, SLAP_BASS, STEEL_PAN } from './instruments.ts';

const groove = {
  kick: 'x..x ..x. ..x. .o..',
  hat: 'xoxo xoxo xoxo xo..',
  open: '.... .... .... ..x.',
  conga: '..o. .x.o ..xx ..o.',
  bass: '1-.1 ..8. .1-. 578. 1-.1 ..8. 7-5. 3.5.',
  piano: 'x-.. ..x- .o.. x-.. ..x- .o.. x--. ..o.',
  crash: DOWNBEAT,
};

/** Dockside funk in G minor, with horns, slap bass and a steel pan. */
export const HARBOUR: Song = {
  bpm: 128,
  swing: 0.14,
  reverbSeconds: 1.2,
  parts: {
    ...KIT,
    conga: CONGA,
    shaker: SHAKER,
    bass: { instrument: SLAP_BASS, lowest: 'f1' },
    piano: { instrument: ELECTRIC_PIANO, lowest: 'a3', pan: -0.3, reverb: 0.2 },
    organ: { instrument: ORGAN, lowest: 'd4', pan: 0.4, reverb: 0.25 },
    horns: { instrument: HORNS, pan: 0.1, reverb: 0.3, echo: 0.1 },
    section: { instrument: HORNS, lowest: 'f4', level: -2, pan: 0.25, reverb: 0.3 },
    pan: { instrument: STEEL_PAN, pan: -0.1, reverb: 0.35, echo: 0.22 },
  },
  sections: [
    {
      chords: 'Gm7 C9 Gm7 C9 Ebmaj7 Dm7 Cm7 D7',
      grids: { ...groove, snare: withFill('.... x..o .o.. x...', '.... x..o .oxo xxox') },
      tunes: {
        horns: `r:2 d5:1 f5:1 g5:2 r:1 g5:1 r:2 f5:2 g5:2 bb5:2 | a5:3 g5:3 e5:2 r:4 d5:2 e5:2
          | f5:3 d5:3 bb4:2 c5:1 c#5:1 d5:2 f5:2 d5:2 | c5:2 bb4:1 g4:5 r:8
          | r:2 g4:1 bb4:1 d5:2 r:1 d5:1 r:2 eb5:2 g5:2 bb5:2 | a5:3 f5:3 d5:2 r:4 c5:2 d5:2
          | eb5:3 g5:3 bb5:2 c6:3 bb5:3 g5:2 | a5:2 r:1 a5:1 r:2 f#5:2 d5:4 r:4`,
      },
    },
    {
      chords: 'Ebmaj7 F Dm7 Gm7 Cm7 F Bbmaj7 D7',
      grids: {
        ...groove,
        ...TOM_FILL,
        kick: 'x...',
        snare: '.... x...',
        clap: '.... x...',
        hat: 'xo.o',
        open: '..x.',
        bass: '1-.8 1.8. 1-.8 5.8.',
        piano: '..x. .x.. x-.x ..x.',
        organ: 'x--- ---- ---- ----',
      },
      tunes: {
        pan: `g5:4 bb5:2 d6:4 c6:2 bb5:4 | a5:3 c6:3 a5:2 f5:6 r:2 | f5:4 a5:2 c6:4 bb5:2 a5:4
          | g5:3 bb5:3 g5:2 d5:6 r:2 | eb5:2 g5:2 bb5:2 c6:4 bb5:2 g5:4 | a5:3 bb5:3 c6:2 f5:4 a5:4
          | d6:6 c6:2 a5:4 f5:4 | f#5:3 a5:3 c6:2 d6:4 r:4`,
      },
    },
    {
      chords: 'Gm7 Gm7 C9 C9 Gm7 Gm7 Eb9 D7',
      grids: {
        kick: groove.kick,
        crash: DOWNBEAT,
        clap: '.... x...',
        snare: lastBar('.... .... x.ox xoxx'),
        shaker: 'xoox',
        conga: 'x.ox .xo. x.xo .oxx',
        bass: '1-81 .18. 7-8. 1157 1-.1 ..8. .78. 5.35',
        section: 'x-.. ..x. .... .... .... .... .... x.x.',
      },
      tunes: {
        pan: `r:8 d5:1 f5:1 g5:2 bb5:2 g5:2 | d6:3 c6:1 bb5:2 g5:4 r:6 | r:8 e5:1 g5:1 a5:2 c6:2 a5:2
          | d6:3 c6:1 a5:2 g5:4 r:6 | r:8 g5:1 bb5:1 c6:2 d6:2 f6:2 | d6:2 c6:1 bb5:1 c6:2 g5:4 r:6
          | r:8 bb5:2 g5:2 f5:2 eb5:2 | d5:2 f#5:2 a5:2 d6:4 r:6`,
      },
    },
  ],
};

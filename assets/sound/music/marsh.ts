import type { Song } from '../../../src/audio/music/song.ts';
import { CONGA, DOWNBEAT, KIT, lastBar, SHAKER, TOM_FILL, withFill } from './drums.ts';
import { BANJO, ROUND_BASS, SQUEEZEBOX, WHISTLE } from './instruments.ts';

const stomp = {
  kick: 'x...',
  clap: '.... x...',
  shaker: 'xoxo',
  crash: DOWNBEAT,
  bass: '1-.. 5-.. 1-.1 5-8.',
  chords: '..x.',
};

/** A reel in D major, for whistle, squeezebox and banjo over a stamping beat. */
export const MARSH: Song = {
  bpm: 120,
  swing: 0.1,
  reverbSeconds: 1.1,
  parts: {
    ...KIT,
    shaker: SHAKER,
    drum: CONGA,
    bass: { instrument: ROUND_BASS, lowest: 'g1' },
    banjo: { instrument: BANJO, lowest: 'g3', pan: -0.4, reverb: 0.15 },
    chords: { instrument: SQUEEZEBOX, lowest: 'a3', level: -4, pan: 0.35, reverb: 0.15 },
    box: { instrument: SQUEEZEBOX, pan: 0.15, reverb: 0.25 },
    whistle: { instrument: WHISTLE, pan: -0.1, reverb: 0.3, echo: 0.15 },
  },
  sections: [
    {
      chords: 'D G D A D G Em,A D',
      grids: { ...stomp, snare: lastBar('.... .... x.xo x.xx'), banjo: '1.58 .585' },
      tunes: {
        whistle: `d5:2 f#5:1 a5:1 d6:2 a5:2 b5:1 a5:1 f#5:2 a5:4 | b5:2 g5:1 b5:1 d6:2 b5:2 a5:1 g5:1 e5:2 g5:4
          | f#5:2 a5:1 f#5:1 d5:2 f#5:2 a5:2 d6:2 c#6:1 b5:1 a5:2 | e5:2 a5:2 c#6:1 b5:1 a5:2 e5:6 r:2
          | d5:2 f#5:1 a5:1 d6:2 a5:2 b5:1 a5:1 f#5:2 a5:4 | b5:2 d6:2 e6:2 d6:1 b5:1 g5:2 a5:2 b5:4
          | g5:2 b5:1 g5:1 e5:2 g5:2 a5:2 c#6:1 a5:1 e5:2 c#5:2 | d5:2 f#5:2 d5:8 r:4`,
      },
    },
    {
      chords: 'Bm G D A Bm G C A',
      grids: {
        kick: 'x..x ..x. x... ..x.',
        clap: '.... x...',
        drum: 'x.oo x.o. xoo. x.xo',
        crash: DOWNBEAT,
        ...TOM_FILL,
        bass: '1--1 --5- 1--- 8-5-',
        banjo: '1585 3585',
      },
      tunes: {
        box: `b4:3 d5:3 f#5:2 e5:1 d5:1 c#5:2 b4:4 | b4:3 d5:3 g5:2 f#5:1 e5:1 d5:2 b4:4 | a4:3 d5:3 f#5:2 a5:4 f#5:4
          | e5:2 f#5:1 e5:1 c#5:2 a4:2 e5:6 r:2 | b4:3 d5:3 f#5:2 b5:4 a5:2 f#5:2 | g5:3 f#5:3 e5:2 d5:4 b4:4
          | c5:2 e5:2 g5:4 e5:1 g5:1 a5:2 g5:4 | a5:4 e5:2 c#5:2 a4:2 c#5:2 e5:2 g5:2`,
      },
    },
    {
      chords: 'G A D Bm G A G,A D',
      grids: {
        ...stomp,
        snare: withFill('.... x... .... x..o', '.... x... x.xo xxxx'),
        open: '..x.',
        bass: '1-8. 1-8. 5-8. 1.58',
        banjo: '8535 1535',
      },
      tunes: {
        whistle: `d6:6 b5:2 g5:2 b5:2 d6:4 | e6:6 c#6:2 a5:2 c#6:2 e6:4 | f#6:4 e6:1 d6:1 a5:2 d6:4 f#5:2 a5:2
          | b5:2 d6:1 b5:1 f#5:2 a5:2 b5:6 r:2 | d6:6 b5:2 g5:2 b5:2 d6:4 | e6:4 f#6:1 e6:1 c#6:2 a5:4 c#6:4
          | d6:2 b5:2 g5:2 b5:2 c#6:2 e6:2 a5:2 c#6:2 | d6:8 a5:2 f#5:2 e5:2 c#5:2`,
        box: `b4:8 d5:8 | c#5:8 e5:8 | d5:8 a4:8 | d5:8 f#4:8 | b4:8 d5:8 | c#5:8 e5:8 | b4:8 c#5:8 | d5:12 r:4`,
      },
    },
  ],
};

import type { Song } from '../../../src/audio/music/song.ts';
import { DOWNBEAT, KIT, SHAKER, withFill } from './drums.ts';
import { ELECTRIC_PIANO, GLASS_LEAD, ORGAN, PLUCK, ROUND_BASS, VIBES } from './instruments.ts';

const VERSE = 'Am9 Am9 D9 D9 Fmaj7 Em7 Dm7 E7';

const beat = {
  kick: 'x... ...o x.x. .... x..o ..x. ..x. ....',
  snare: withFill('.... x... .... x..o', '.... x..o .o.o x.xo'),
  hat: 'x.xo x.x. x.xo x.xo',
  bass: '1--. ...1 5-8- ..7. 1--1 ..5- ..8- 7-5-',
  piano: 'x--- --o- .... x--.',
};

/** A swung, jazzy breakbeat in A minor that leaves room to hear a combo's rhythm. */
export const TRAINING: Song = {
  bpm: 106,
  swing: 0.22,
  reverbSeconds: 1.3,
  parts: {
    ...KIT,
    crash: { ...KIT.crash, level: -5 },
    shaker: SHAKER,
    bass: { instrument: ROUND_BASS, lowest: 'g1' },
    piano: { instrument: ELECTRIC_PIANO, lowest: 'g3', pan: -0.25, reverb: 0.25 },
    organ: { instrument: ORGAN, lowest: 'c4', level: -2, pan: 0.4, reverb: 0.3 },
    pluck: { instrument: PLUCK, lowest: 'a3', level: 5, pan: 0.35, echo: 0.35 },
    vibes: { instrument: VIBES, pan: 0.15, reverb: 0.35, echo: 0.15 },
    glass: { instrument: GLASS_LEAD, level: -1, reverb: 0.3, echo: 0.25 },
  },
  sections: [
    {
      chords: VERSE,
      grids: { ...beat, crash: DOWNBEAT },
      tunes: {
        vibes: `r:2 e5:2 g5:1 a5:3 g5:2 e5:2 d5:2 e5:2 | c5:3 a4:5 r:8 | r:2 e5:2 f#5:1 a5:3 b5:2 a5:2 f#5:2 e5:2
          | f#5:3 d5:5 r:8 | r:2 c5:2 e5:1 a5:3 g5:4 e5:4 | g5:3 e5:3 d5:2 b4:6 r:2
          | r:2 a4:2 c5:1 f5:3 e5:2 d5:2 c5:2 a4:2 | b4:3 d5:3 g#5:2 e5:6 r:2`,
      },
    },
    {
      chords: 'Dm9 G9 Cmaj7 Fmaj7 Dm9 G9 Esus4 E7',
      grids: {
        ...beat,
        crash: DOWNBEAT,
        clap: '.... o...',
        shaker: 'oxox',
        open: '.... .... .... ..o.',
        bass: '1--1 ..5- 8-.5 ..3-',
        piano: 'x-.x -... x-.o -...',
        organ: 'x--- ---- ---- ----',
      },
      tunes: {
        glass: `a5:6 f5:2 d5:3 f5:3 a5:2 | b5:6 a5:2 g5:4 d5:4 | g5:6 e5:2 b4:3 e5:3 g5:2 | a5:6 g5:2 e5:6 r:2
          | f5:3 a5:3 c6:6 a5:2 c6:2 | d6:3 b5:3 a5:2 g5:4 f5:4 | e5:4 a5:4 b5:8 | g#5:6 e5:2 d5:2 b4:2 r:4`,
      },
    },
    { chords: VERSE, grids: { ...beat, shaker: 'o.ox', pluck: '..5. 78.5 ..3. 5... ..5. 78.8 .7.5 3...' } },
  ],
};

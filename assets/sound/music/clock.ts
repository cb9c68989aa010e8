import type { Song } from '../../../src/audio/music/song.ts';
import { DOWNBEAT, KIT, lastBar, riser, TICK, TOCK, TOM_FILL, withFill } from './drums.ts';
import { BELL, GROWL_BASS, HORNS, MUSIC_BOX, PAD, PIPE_ORGAN, PLUCK } from './instruments.ts';

const BPM = 144;
const THEME_CHORDS = 'Dm Dm Bb Gm Dm F Gm A7';

/** The escapement never stops, whatever is played over it. */
const escapement = { tick: 'x... ..o.', tock: '.... x...' };

const march = {
  ...escapement,
  kick: 'x..x ..x. x... ..x.',
  snare: withFill('.... x... .... x..o', '.... x... x.xo xxxx'),
  crash: DOWNBEAT,
  bass: '1-.1 -.1- 1-.1 8-5-',
};

const theme = `d5:4 a5:4 f5:3 e5:1 d5:4 | e5:2 f5:2 g5:2 a5:6 a4:4 | bb4:4 f5:4 d5:3 c5:1 bb4:4
  | g5:6 f5:2 e5:2 d5:2 bb4:4 | d5:4 a5:4 d6:6 c6:2 | c6:4 a5:4 f5:3 g5:1 a5:4
  | bb5:6 a5:2 g5:4 d5:4 | e5:4 g5:4 c#5:6 r:2`;

/** A clockwork toccata in D minor, for pipe organ, music box and the tower's bell. */
export const CLOCK: Song = {
  bpm: BPM,
  reverbSeconds: 2.6,
  parts: {
    ...KIT,
    tick: TICK,
    tock: TOCK,
    riser: riser(240 / BPM),
    bass: { instrument: GROWL_BASS, lowest: 'f1' },
    bell: { instrument: BELL, lowest: 'f3', pan: 0.15, reverb: 0.5 },
    box: { instrument: MUSIC_BOX, lowest: 'f4', pan: 0.3, reverb: 0.35, echo: 0.3 },
    gears: { instrument: PLUCK, lowest: 'f3', pan: -0.35, echo: 0.2 },
    choir: { instrument: PAD, lowest: 'a3', reverb: 0.5 },
    organ: { instrument: PIPE_ORGAN, reverb: 0.4 },
    horns: { instrument: HORNS, shift: -12, level: -3, pan: -0.15, reverb: 0.35 },
  },
  sections: [
    {
      chords: THEME_CHORDS,
      grids: { ...march, gears: '1585 3585', bell: `1--- ---- ---- ----${'.'.repeat(16)}` },
      tunes: { organ: theme },
    },
    {
      chords: 'Gm C F Bb Gm Dm E7 A7',
      grids: { ...march, ...TOM_FILL, hat: 'xoxo', bass: '1-1- 8-1- 1-1- 5-8-', choir: 'x--- ---- ---- ----' },
      tunes: {
        organ: `g5:1 d5:1 bb4:1 d5:1 g5:1 d5:1 a5:1 d5:1 bb5:4 a5:2 g5:2 | e5:1 c5:1 g4:1 c5:1 e5:1 c5:1 f5:1 c5:1 g5:8
          | f5:1 c5:1 a4:1 c5:1 f5:1 c5:1 g5:1 c5:1 a5:4 g5:2 f5:2 | d5:1 bb4:1 f4:1 bb4:1 d5:1 bb4:1 e5:1 bb4:1 f5:8
          | g5:2 a5:2 bb5:2 d6:6 bb5:4 | a5:6 f5:2 d5:4 f5:4 | g#5:4 b5:4 d6:4 b5:4 | c#6:8 a5:4 e5:4`,
      },
    },
    {
      chords: 'Dm Bbmaj7 Gm7 A Dm Bbmaj7 Eb A7',
      grids: {
        tick: 'x.o.',
        tock: '.... x...',
        kick: withFill('x..o .... x... ....', 'x... x... x.x. x.x.'),
        lowTom: '.... .... .... x.o.',
        snare: lastBar('o.o. oooo xoxo xxxx'),
        riser: lastBar('x... .... .... ....'),
        bass: '1--- ---- ---- ----',
        bell: '1--- ---- ---- ----',
        choir: 'x--- ---- ---- ----',
      },
      tunes: {
        box: `a5:2 d6:2 f6:2 d6:2 e6:2 d6:2 a5:4 | a5:2 d6:2 f6:2 d6:2 a6:4 f6:4 | g6:2 f6:2 d6:2 bb5:2 g5:2 bb5:2 d6:4
          | c#6:4 e6:4 a5:8 | a5:2 d6:2 f6:2 d6:2 e6:2 f6:2 a6:4 | a6:2 f6:2 d6:2 bb5:2 a5:4 f5:4
          | g5:2 bb5:2 eb6:2 g6:6 eb6:4 | e6:4 c#6:4 a5:4 g5:4`,
      },
    },
    {
      chords: THEME_CHORDS,
      grids: {
        ...march,
        ...TOM_FILL,
        kick: 'x.xx ..x. x.x. ..xo',
        open: '..x.',
        gears: '8535 1535',
        bell: '1--- ---- ---- ----',
        choir: 'x--- ---- ---- ----',
      },
      tunes: { organ: theme, horns: theme },
    },
  ],
};

import type { Song } from '../../../src/audio/music/song.ts';
import { ANVIL, DOWNBEAT, KIT, lastBar, TOM_FILL, withFill } from './drums.ts';
import { GUITAR, LEAD_GUITAR, MUTED_GUITAR, PAD, SYNTH_BASS } from './instruments.ts';

const RIFF_CHORDS = 'Em Em Em Em Em Em Em Em';

/** The muted string fills the gaps between the riff's chords. */
const riff = {
  chug: '..11 ..11 ..11 .... ..11 ..11 ..1. ....',
  guitar: `e2:2 r:2 g2:2 r:2 e2:2 r:2 f2:4 | e2:2 r:2 g2:2 r:2 bb2:2 r:2 a2:2 g2:2
    | e2:2 r:2 g2:2 r:2 e2:2 r:2 f2:4 | e2:2 r:2 d3:2 r:2 b2:2 r:2 g2:2 f2:2`,
  bass: `e2:2 e2:2 g2:2 e2:2 e2:2 e2:2 f2:4 | e2:2 e2:2 g2:2 e2:2 bb2:2 e2:2 a2:2 g2:2
    | e2:2 e2:2 g2:2 e2:2 e2:2 e2:2 f2:4 | e2:2 e2:2 d3:2 e2:2 b2:2 e2:2 g2:2 f2:2`,
};

const stomp = {
  kick: 'x.xx ..xx x.xx ..x.',
  snare: withFill('.... x... .... x...', '.... x... xx.. ....'),
  hat: 'x.o.',
  anvil: '.... x... .... x..o',
  crash: DOWNBEAT,
  chug: riff.chug,
  ...TOM_FILL,
};

/** Industrial metal in E, beaten out on an anvil. */
export const FOUNDRY: Song = {
  bpm: 152,
  reverbSeconds: 1.5,
  parts: {
    ...KIT,
    kick: { ...KIT.kick, level: -2.5 },
    anvil: { ...ANVIL, level: 2 },
    bass: { instrument: SYNTH_BASS, lowest: 'e2', shift: -12, level: -1 },
    guitar: { instrument: GUITAR, lowest: 'e2', reverb: 0.08 },
    chug: { instrument: MUTED_GUITAR, lowest: 'e2' },
    choir: { instrument: PAD, lowest: 'b3', reverb: 0.5 },
    lead: { instrument: LEAD_GUITAR, echo: 0.25, reverb: 0.3 },
  },
  sections: [
    { chords: RIFF_CHORDS, grids: stomp, tunes: { guitar: riff.guitar, bass: riff.bass } },
    {
      chords: RIFF_CHORDS,
      grids: { ...stomp, hat: 'xo.o', open: '..x.' },
      tunes: {
        guitar: riff.guitar,
        bass: riff.bass,
        lead: `e5:6 g5:2 e5:2 d5:2 c5:2 a4:2 | b4:8 bb4:2 r:2 a4:2 g4:2 | e4:2 g4:2 b4:2 e5:6 f5:2 a5:2
          | e5:8 r:4 d5:2 c5:2 | b4:2 e5:2 g5:2 b5:6 a5:4 | g5:6 e5:2 bb5:2 r:2 a5:2 g5:2
          | e5:2 g5:1 e5:1 d5:2 e5:6 c5:2 a4:2 | b4:12 r:4`,
      },
    },
    {
      chords: 'C D Em Em C D F B',
      grids: {
        kick: 'xoxo',
        snare: withFill('.... x... .... x...', '.... x... x.xx xxxx'),
        open: 'x...',
        crash: 'x... .... .... .... .... .... .... ....',
        guitar: '1--- --1- ---- 1---',
        bass: '1-1- 1-1- 1-1- 1-8-',
        choir: 'x--- ---- ---- ----',
      },
      tunes: {
        lead: `g5:6 e5:6 g5:4 | a5:6 f#5:6 a5:4 | b5:12 a5:2 g5:2 | e5:8 r:2 e5:2 f#5:2 g5:2
          | c6:6 b5:2 g5:4 e5:4 | d6:6 c6:2 a5:4 f#5:4 | a5:6 c6:6 a5:4 | b5:8 f#5:4 d#5:4`,
      },
    },
    {
      chords: 'Em Em F Em Em Em F B',
      grids: {
        kick: 'x..x ..x. .... xx..',
        snare: withFill('.... .... x... ....', 'x... x... x.x. xxxx'),
        anvil: '..o. o... x... ..oo',
        lowTom: '.... .... ..o. ..xo',
        highTom: lastBar('..x. ..x. .x.x ....'),
        open: 'o...',
        crash: DOWNBEAT,
        chug: '1..1 ..1. .... 11..',
        guitar: '.... .... 1--- ....',
        bass: '1-.1 -.1- 1--- 11..',
        choir: 'x--- ---- ---- ----',
      },
    },
  ],
};

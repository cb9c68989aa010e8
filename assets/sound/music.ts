import type { Song } from '../../src/audio/music/song.ts';
import { CLOCK } from './music/clock.ts';
import { FOUNDRY } from './music/foundry.ts';
import { HARBOUR } from './music/harbour.ts';
import { MARSH } from './music/marsh.ts';
import { MENU } from './music/menu.ts';
import { ROOFTOP } from './music/rooftop.ts';
import { TRAINING } from './music/training.ts';

export const TRACKS: ReadonlyMap<string, Song> = new Map([
  ['menu', MENU],
  ['harbour', HARBOUR],
  ['rooftop', ROOFTOP],
  ['foundry', FOUNDRY],
  ['marsh', MARSH],
  ['clock', CLOCK],
  ['training', TRAINING],
]);

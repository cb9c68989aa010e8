import type { Song } from '../../src/audio/music/song.ts';
import { FOUNDRY } from './music/foundry.ts';
import { HARBOUR } from './music/harbour.ts';
import { MENU } from './music/menu.ts';
import { ROOFTOP } from './music/rooftop.ts';
import { TRAINING } from './music/training.ts';

export const TRACKS: ReadonlyMap<string, Song> = new Map([
  ['menu', MENU],
  ['harbour', HARBOUR],
  ['rooftop', ROOFTOP],
  ['foundry', FOUNDRY],
  ['training', TRAINING],
]);

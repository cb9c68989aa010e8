import { EFFECTS } from '../../../assets/sound/effects.ts';
import { TRACKS } from '../../../assets/sound/music.ts';
import { renderSong } from '../music/mixdown.ts';
import { renderEffect } from '../synth/render.ts';
import type { Stereo } from '../synth/signal.ts';
import { encodeWav } from '../synth/wav.ts';
import type { Order, Recording } from './studio.ts';

self.onmessage = ({ data: { track, rate } }: MessageEvent<Order>): void => {
  const deliver = (name: string, sound: Stereo): void => {
    const recording: Recording = { name, file: new Blob([encodeWav(sound, rate)], { type: 'audio/wav' }) };
    self.postMessage(recording);
  };
  if (track === undefined) {
    for (const [name, recipe] of Object.entries(EFFECTS)) deliver(name, renderEffect(recipe, rate, name));
  } else {
    const song = TRACKS.get(track);
    if (song) deliver(track, renderSong(song, rate));
    else console.warn(`No music is called "${track}". There is: ${[...TRACKS.keys()].join(', ')}.`);
  }
  self.close();
};

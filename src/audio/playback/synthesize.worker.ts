import { expose } from 'comlink';
import { EFFECTS } from '../../../assets/sound/effects.ts';
import { TRACKS } from '../../../assets/sound/music.ts';
import { renderSong } from '../music/mixdown.ts';
import { renderEffect } from '../synth/render.ts';
import type { Stereo } from '../synth/signal.ts';
import { encodeWav } from '../synth/wav.ts';

/** Asks for one music track, or with none named, for every sound effect. */
export interface SynthesisRequest {
  readonly rate: number;
  readonly track?: string;
}

export interface SoundFile {
  readonly name: string;
  readonly file: Blob;
}

async function renderSounds({ track, rate }: SynthesisRequest, onSound: (sound: SoundFile) => void): Promise<void> {
  // Callbacks travel on another port than the result. All are awaited, or the worker could be terminated first.
  const deliver = async (name: string, sound: Stereo): Promise<void> => {
    await onSound({ name, file: new Blob([encodeWav(sound, rate)], { type: 'audio/wav' }) });
  };
  if (track === undefined) {
    const deliveries: Promise<void>[] = [];
    for (const [name, recipe] of Object.entries(EFFECTS)) {
      deliveries.push(deliver(name, renderEffect(recipe, rate, name)));
      // A browser may hold a new port's messages until the worker yields. Later sounds do not wait for the page.
      if (deliveries.length === 1) await deliveries[0];
    }
    await Promise.all(deliveries);
  } else {
    const song = TRACKS.get(track);
    if (song) await deliver(track, renderSong(song, rate));
    else console.warn(`No music is called "${track}". There is: ${[...TRACKS.keys()].join(', ')}.`);
  }
}

export type RenderSounds = typeof renderSounds;
expose(renderSounds);

import { expose, transfer } from 'comlink';
import { EFFECTS } from '../../../assets/sound/effects.ts';
import { TRACKS } from '../../../assets/sound/music.ts';
import { renderSong } from '../music/mixdown.ts';
import type { Recipe } from '../synth/recipe.ts';
import { renderEffect } from '../synth/render.ts';
import type { Stereo } from '../synth/signal.ts';

const RECIPES: ReadonlyMap<string, Recipe> = new Map(Object.entries(EFFECTS));

/** The samples' memory moves to the page, which would otherwise spend a frame receiving a copy. */
function moved(sound: Stereo): Stereo {
  return transfer(sound, [...new Set(sound.map(({ buffer }) => buffer))]);
}

function find<T>(table: ReadonlyMap<string, T>, name: string): T {
  const found = table.get(name);
  if (!found) throw new Error(`There is no "${name}". There is: ${[...table.keys()].join(', ')}.`);
  return found;
}

const synthesis = {
  effectNames: (): string[] => [...RECIPES.keys()],
  effect: (name: string, rate: number): Stereo => moved(renderEffect(find(RECIPES, name), rate, name)),
  track: (name: string, rate: number): Stereo => moved(renderSong(find(TRACKS, name), rate)),
};

export type Synthesis = typeof synthesis;
expose(synthesis);

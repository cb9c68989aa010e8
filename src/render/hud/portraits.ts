import type { LoadedCharacter } from '../../content/character/load.ts';
import { svgImage } from '../paint/svg.ts';
import { type Crop, portraitSvg } from '../puppet/portrait.ts';

export interface Portraits {
  readonly face: HTMLImageElement;
  readonly bust: HTMLImageElement;
}

const SIDE = 512;

/** One set for each of a fighter's forms. */
export function loadPortraits(loaded: LoadedCharacter, palette: number): Promise<Portraits[]> {
  const load = (crop: Crop, form: number): Promise<HTMLImageElement> =>
    svgImage(portraitSvg(loaded, palette, crop, form), [0, 0, SIDE, SIDE], SIDE, SIDE);
  return Promise.all(
    loaded.character.forms.map(async (_, form) => ({ face: await load('face', form), bust: await load('bust', form) })),
  );
}

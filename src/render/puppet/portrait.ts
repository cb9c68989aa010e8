import type { LoadedCharacter } from '../../content/character/load.ts';

export type Crop = 'face' | 'bust' | 'full';

/** A standalone SVG of the fighter, facing right. `face` and `bust` are square; `full` is 3 wide to 4 high. */
export function portraitSvg(_loaded: LoadedCharacter, _palette: number, _crop: Crop = 'face'): string {
  return '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
}

export function paletteCount(_loaded: LoadedCharacter): number {
  return 1;
}

import type { LoadedCharacter } from '../character/load.ts';

export function paletteCount(loaded: LoadedCharacter): number {
  return Math.max(...loaded.look.puppets.map(({ palettes }) => palettes.length));
}

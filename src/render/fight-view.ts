import { Container } from 'pixi.js';
import type { LoadedCharacter } from '../content/character/load.ts';
import type { Stage } from '../content/stage/load.ts';
import type { Match } from '../core/match.ts';
import type { Display } from './display.ts';

export interface Cast {
  readonly stage: Stage;
  readonly fighters: readonly [LoadedCharacter, LoadedCharacter];
  readonly palettes: readonly [number, number];
}

export interface FightView {
  readonly pace: number;
  options: { hud: boolean; boxes: boolean; shake: boolean; flashes: boolean; reducedMotion: boolean };
  tick(match: Match): void;
  draw(match: Match, blend: number): void;
  destroy(): void;
}

export async function createFightView(display: Display, _cast: Cast): Promise<FightView> {
  const scene = new Container();
  return {
    pace: 1,
    options: { hud: true, boxes: false, shake: true, flashes: true, reducedMotion: false },
    tick() {},
    draw: () => display.show(scene),
    destroy: () => scene.destroy(),
  };
}

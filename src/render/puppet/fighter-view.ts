import { Container } from 'pixi.js';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Fighter } from '../../core/match.ts';

/** A fighter on screen. */
export class FighterView {
  /** Its origin is at the feet; one unit is a centimetre, and y points down. */
  readonly root = new Container();

  constructor(_loaded: LoadedCharacter, _palette: number) {}

  /** Call once after every stepped tick. */
  tick(_fighter: Fighter): void {}

  /** Call once per displayed frame; `blend` is the way from the previous tick to this one, 0 to 1. */
  draw(fighter: Fighter, _blend: number): void {
    this.root.scale.x = fighter.facing;
  }

  destroy(): void {
    this.root.destroy({ children: true });
  }
}

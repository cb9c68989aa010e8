import { dummyCharacter } from '../../content/character/dummy.ts';
import type { Blueprint } from '../../content/edit/moves/blueprint.ts';
import { Rehearsal } from '../../content/measure/rehearsal.ts';
import type { Move } from '../../core/definitions/move.ts';
import { CM } from '../../core/units.ts';

export interface Flier {
  readonly kind: number;
  /** From the fighter's feet. */
  readonly x: number;
  readonly y: number;
  readonly age: number;
  /** Degrees clockwise. */
  readonly heading: number;
}

/** Where things are on one frame. Centimetres, y up. */
export interface Still {
  readonly x: number;
  readonly y: number;
  readonly fliers: readonly Flier[];
}

/** How high an air move is shown. */
const AIR = 70;

/** Plays the move at nothing on the real core, so that travel, leaps, scripts and shots are as in a fight. */
export function film({ game, loaded }: Blueprint, move: Move): Still[] {
  const stills: Still[] = [];
  let start: number | undefined;
  new Rehearsal(game.rules, loaded.character, dummyCharacter(game)).whiff(move, (fighter, frame) => {
    if (frame > move.duration) return;
    start ??= fighter.previousX;
    const fliers = fighter.owner.entities
      .filter(({ alive }) => alive)
      .map(({ kind, x, y, vx, vy, frame: age }) => ({
        kind,
        age,
        x: (x - fighter.x) / CM,
        y: (y - fighter.y) / CM,
        heading: (Math.atan2(-vy, vx) * 180) / Math.PI,
      }));
    stills.push({ x: (fighter.x - start) / CM, y: move.stance === 'air' ? AIR : fighter.y / CM, fliers });
  });
  return stills;
}

import { dummyCharacter } from '../../content/character/dummy.ts';
import type { EditableCharacter } from '../../content/edit/moves/editable-character.ts';
import { MoveSimulator } from '../../content/measure/move-simulator.ts';
import type { Move } from '../../core/definitions/move.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { CM } from '../../core/units.ts';

export interface EntitySnapshot {
  readonly kind: number;
  /** Relative to the fighter's feet. */
  readonly x: number;
  readonly y: number;
  readonly age: number;
  /** Degrees clockwise. */
  readonly heading: number;
}

/** Where the fighter and its entities are on one frame, in centimetres with y up. */
export interface FrameSnapshot {
  readonly x: number;
  readonly y: number;
  readonly entities: readonly EntitySnapshot[];
  /** In the order of the character's gauges. */
  readonly gauges: readonly number[];
}

/** The height at which an air move is shown, in centimetres. */
const AIR_HEIGHT = 70;

/** Whiffs the move on the real core, so that travel, jumps, scripts and projectiles are as in a fight. */
export function simulateMove({ ruleset, loaded }: EditableCharacter, move: Move): FrameSnapshot[] {
  const snapshots: FrameSnapshot[] = [];
  let start: number | undefined;
  new MoveSimulator(ruleset.rules, loaded.character, dummyCharacter(ruleset)).whiff(move, (fighter, frame) => {
    if (frame > move.duration) return;
    start ??= fighter.previousX;
    const entities = fighter.owner.entities
      .filter(({ alive }) => alive)
      .map(({ kind, x, y, vx, vy, frame: age }) => ({
        kind,
        age,
        x: (x - fighter.x) / CM,
        y: (y - fighter.y) / CM,
        heading: (Math.atan2(-vy, vx) * 180) / Math.PI,
      }));
    const gauges = loaded.character.gauges.map((gauge) => gaugeValue(fighter, gauge));
    snapshots.push({
      x: (fighter.x - start) / CM,
      y: move.stance === 'air' ? AIR_HEIGHT : fighter.y / CM,
      entities,
      gauges,
    });
  });
  return snapshots;
}

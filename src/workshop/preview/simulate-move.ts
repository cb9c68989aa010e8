import { dummyCharacter } from '../../content/character/dummy.ts';
import type { EditableCharacter } from '../../content/edit/moves/editable-character.ts';
import { lengthOf } from '../../content/look/frame-list.ts';
import type { SpriteParticle } from '../../content/look/named-particles.ts';
import { MoveSimulator } from '../../content/measure/move-simulator.ts';
import type { Move } from '../../core/definitions/move.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { CM, NONE } from '../../core/units.ts';

export interface EntitySnapshot {
  readonly kind: number;
  /** Relative to the fighter's feet. */
  readonly x: number;
  readonly y: number;
  readonly age: number;
  /** Degrees clockwise. */
  readonly heading: number;
}

/** A frame of a particle from the character's sheet, placed relative to the fighter's feet. */
export interface ParticleSnapshot {
  readonly particle: SpriteParticle;
  readonly x: number;
  readonly y: number;
  readonly age: number;
}

/** Where the fighter and its entities are on one frame, in centimetres with y up. */
export interface FrameSnapshot {
  readonly x: number;
  readonly y: number;
  readonly entities: readonly EntitySnapshot[];
  readonly particles: readonly ParticleSnapshot[];
  /** In the order of the character's gauges. */
  readonly gauges: readonly number[];
}

/** The height at which an air move is shown, in centimetres. */
const AIR_HEIGHT = 70;

/** Whiffs the move on the real core, so that travel, jumps, scripts and projectiles are as in a fight. */
export function simulateMove({ ruleset, loaded }: EditableCharacter, move: Move): FrameSnapshot[] {
  const snapshots: FrameSnapshot[] = [];
  let start: number | undefined;
  /** Each is placed in the arena, or from the fighter if it follows the fighter. */
  const played: { particle: SpriteParticle; frame: number; x: number; y: number; follows: boolean }[] = [];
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
    for (const { type, name, slot, x, y } of fighter.owner.match.events) {
      const particle = type === 'particle' && loaded.look.particles.get(name);
      if (!particle) continue;
      const follows = particle.follows && slot === NONE;
      const from = follows ? { x: fighter.previousX, y: fighter.previousY } : { x: 0, y: 0 };
      played.push({ particle, frame, x: x - from.x, y: y - from.y, follows });
    }
    const particles = played
      .map(({ particle, frame: first, x, y, follows }) => ({
        particle,
        age: frame - first,
        x: (follows ? x : x - fighter.x) / CM,
        y: (follows ? y : y - fighter.y) / CM,
      }))
      .filter(({ particle, age }) => age < lengthOf(particle));
    const gauges = loaded.character.gauges.map((gauge) => gaugeValue(fighter, gauge));
    snapshots.push({
      x: (fighter.x - start) / CM,
      y: move.stance === 'air' ? AIR_HEIGHT : fighter.y / CM,
      entities,
      particles,
      gauges,
    });
  });
  return snapshots;
}

import { dummyCharacter } from '../content/character/dummy.ts';
import { MoveSimulator, type SimulationResult } from '../content/measure/move-simulator.ts';
import { timingOf } from '../content/measure/timing.ts';
import type { Ruleset } from '../content/ruleset.ts';
import type { Character } from '../core/definitions/character.ts';
import type { Move } from '../core/definitions/move.ts';
import { NONE } from '../core/units.ts';

/** One move's frame data. A value is null where it does not apply. */
export interface MoveFrames {
  readonly id: string;
  readonly name: string;
  readonly input: string | null;
  readonly startup: number | null;
  readonly active: number | null;
  readonly recovery: number | null;
  readonly total: number | null;
  readonly damage: number | null;
  readonly onHit: number | null;
  readonly onBlock: number | null;
  /** When true, `onHit` runs to the moment the victim has got up by itself. */
  readonly knockdown: boolean;
}

export interface FrameData {
  readonly character: string;
  readonly moves: readonly MoveFrames[];
}

function measure(rehearsal: MoveSimulator, move: Move): MoveFrames {
  const timing = timingOf(rehearsal, move);
  const spot = rehearsal.findPositions(move, timing.startup ?? 1);
  const hit = rehearsal.play(move, spot, false);
  const blocked = hit.contact === undefined ? undefined : rehearsal.play(move, spot, true);
  // In the air, advantage depends on the height of the hit.
  const advantage = (take: SimulationResult): number | null =>
    spot.attackerY > 0 || spot.dummyY > 0 || move.performer !== NONE ? null : take.advantage;
  return {
    id: move.id,
    name: move.name,
    input: move.inputs.length > 0 ? move.inputs.join(', ') : null,
    ...timing,
    damage: hit.contact !== undefined || hit.damage > 0 ? hit.damage : null,
    onHit: hit.wasHit ? advantage(hit) : null,
    onBlock: blocked?.contact !== undefined && !blocked.wasHit ? advantage(blocked) : null,
    knockdown: hit.knockdown,
  };
}

/** Plays every move on the real core: on whiff, on hit and on block. The system's are left out unless asked for. */
export function measureFrames(ruleset: Ruleset, character: Character, withSystem = false): FrameData {
  const rehearsal = new MoveSimulator(ruleset.rules, character, dummyCharacter(ruleset));
  const moves = character.moves
    .filter((move) => !move.isState && (withSystem || !move.isSystem))
    .map((move) => measure(rehearsal, move));
  return { character: character.name, moves };
}

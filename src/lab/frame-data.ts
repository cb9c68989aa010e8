import { dummyCharacter } from '../content/character/dummy.ts';
import type { Game } from '../content/game.ts';
import { hitboxesOf } from '../core/body/boxes.ts';
import type { Character } from '../core/definitions/character.ts';
import { type Move, Window, windowAt } from '../core/definitions/move.ts';
import { type Fighter, moveOf } from '../core/match.ts';
import { State } from '../core/state/fighter.ts';
import { Rehearsal, type Take } from './rehearsal.ts';

/** A figure is null where it does not apply. */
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

/** A move without hitboxes of its own, such as a fireball, is active in its active window. */
function isActive(fighter: Fighter, move: Move): boolean {
  if (fighter.state !== State.Move || moveOf(fighter) !== move) return false;
  return move.hits.length > 0 ? hitboxesOf(fighter).length > 0 : windowAt(move.ends, fighter.frame) === Window.Active;
}

function timingOf(rehearsal: Rehearsal, move: Move): Pick<MoveFrames, 'startup' | 'active' | 'recovery' | 'total'> {
  let first: number | undefined;
  let last = 0;
  const total = rehearsal.whiff(move, (fighter, frame) => {
    if (!isActive(fighter, move)) return;
    first ??= frame;
    last = frame;
  });
  if (first === undefined) return { startup: null, active: null, recovery: null, total };
  return { startup: first, active: last - first + 1, recovery: total === null ? null : total - last, total };
}

function measure(rehearsal: Rehearsal, move: Move): MoveFrames {
  const timing = timingOf(rehearsal, move);
  const spot = rehearsal.findSpot(move, timing.startup ?? 1);
  const hit = rehearsal.play(move, spot, false);
  const blocked = hit.contact === undefined ? undefined : rehearsal.play(move, spot, true);
  // In the air, advantage depends on the height of the hit.
  const advantage = (take: Take): number | null => (spot.attackerY > 0 || spot.dummyY > 0 ? null : take.advantage);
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

/** Plays every move on the real core: once at nothing, once into a dummy and once into a blocking one. */
export function measureFrames(game: Game, character: Character): FrameData {
  const rehearsal = new Rehearsal(game.rules, character, dummyCharacter(game));
  const moves = character.moves.filter((move) => !move.isState).map((move) => measure(rehearsal, move));
  return { character: character.name, moves };
}

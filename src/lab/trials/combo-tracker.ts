import type { Character } from '../../core/definitions/character.ts';
import { isComboHit } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';

/** The ids that count as a move: its own, and those of its shortcut or motion, which cost the same. */
function equivalentMoves({ moves }: Character, id: string): string[] {
  const move = moves.find((each) => each.id === id);
  const equivalents = moves.filter(
    (other) =>
      other.name === move?.name &&
      other.cost === move.cost &&
      (other.like.includes(id) || move.like.includes(other.id)),
  );
  return [id, ...equivalents.map((each) => each.id)];
}

/** Follows player 1 through a list of moves, which must land in order in one combo. Other hits may come between. */
export class ComboTracker {
  /** How many of the moves have landed in the current combo. */
  landed = 0;
  /** The index of the move at which the last try ended, until the next try begins. */
  droppedAt: number | undefined;
  private readonly wanted: readonly (readonly string[])[];
  /** Moves that have been counted since they last began, so that several hits are not several moves. */
  private readonly spent = new Set<string>();

  constructor(character: Character, moves: readonly string[]) {
    this.wanted = moves.map((id) => equivalentMoves(character, id));
  }

  get isDone(): boolean {
    return this.landed === this.wanted.length;
  }

  /** Call after every tick. */
  afterTick(match: Match): void {
    for (let index = 0; index < match.events.count && !this.isDone; index++) {
      const { type, player, move, combo } = match.events.at(index);
      if (player !== 1) continue;
      if (type === 'move') this.spent.delete(move);
      if (!isComboHit(type)) continue;
      if (combo <= 1) this.drop();
      if (this.spent.has(move) || !this.wanted[this.landed]?.includes(move)) continue;
      this.spent.add(move);
      this.landed++;
      this.droppedAt = undefined;
    }
    if (!this.isDone && match.fighters[1].combo.hits === 0) this.drop();
  }

  private drop(): void {
    if (this.landed > 0) this.droppedAt = this.landed;
    this.landed = 0;
  }
}

import type { Character } from '../../core/definitions/character.ts';
import { isComboHit } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import { isCalledByScript } from '../move-inputs.ts';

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

/**
 * Follows player 1 through a list of moves, which must land in order in one combo. Other hits may come between. A
 * bridge counts as landed when it begins.
 */
export class ComboTracker {
  /** How many of the moves have landed in the current combo. */
  landed = 0;
  /** The index of the move at which the last try ended, until the next try begins. */
  droppedAt: number | undefined;
  private readonly wanted: readonly (readonly string[])[];
  private readonly bridges: readonly number[];
  /** Moves that have been counted since they last began, so that several hits are not several moves. */
  private readonly spent = new Set<string>();
  /** The partners' moves that only a script can start, and for each the move whose hits it counts as. */
  private readonly callers: Map<string, string>;
  private lastBegun = '';
  /** Whether the next move but one, a bridge, was made while the next was still on its way, as a projectile can be. */
  private isBridgedAhead = false;

  /** `bridges` has the places in `moves` of those that need not hit. */
  constructor(character: Character, moves: readonly string[], bridges: readonly number[] = []) {
    this.wanted = moves.map((id) => equivalentMoves(character, id));
    this.bridges = bridges;
    this.callers = new Map(character.moves.filter(isCalledByScript).map(({ id }) => [id, id]));
  }

  get isDone(): boolean {
    return this.landed === this.wanted.length;
  }

  /** Call after every tick. */
  afterTick(match: Match): void {
    for (let index = 0; index < match.events.count && !this.isDone; index++) {
      const { type, player, move, combo } = match.events.at(index);
      if (player !== 1) continue;
      if (type === 'move') this.begin(move);
      if (isComboHit(type)) this.hit(this.callers.get(move) ?? move, combo);
    }
    if (!this.isDone && match.fighters[1].combo.hits === 0) this.drop();
  }

  private isStep(index: number, move: string, isBridge: boolean): boolean {
    return this.bridges.includes(index) === isBridge && (this.wanted[index]?.includes(move) ?? false);
  }

  private begin(move: string): void {
    const { landed, lastBegun } = this;
    if (this.callers.has(move)) {
      this.callers.set(move, lastBegun);
      return;
    }
    this.spent.delete(move);
    this.lastBegun = move;
    this.isBridgedAhead = this.isStep(landed + 1, move, true) && this.isStep(landed, lastBegun, false);
    if (this.isStep(landed, move, true)) this.land(move);
  }

  private hit(move: string, combo: number): void {
    if (combo <= 1) this.drop();
    if (this.spent.has(move) || !this.isStep(this.landed, move, false)) return;
    this.land(move);
    if (this.isBridgedAhead) this.land(this.lastBegun);
    this.isBridgedAhead = false;
  }

  private land(move: string): void {
    this.spent.add(move);
    this.landed++;
    this.droppedAt = undefined;
  }

  private drop(): void {
    if (this.landed > 0) this.droppedAt = this.landed;
    this.landed = 0;
  }
}

import type { Match } from '../../src/core/match.ts';
import { at } from '../../src/util/lists.ts';

/** What one fighter did over some matches. */
export interface Tally {
  matches: number;
  rounds: number;
  damage: number;
  /** Its throws that caught and could be broken, and how many of them were. */
  throws: number;
  broken: number;
  /** How often it started each move, by id. */
  readonly moves: Record<string, number>;
}

export function emptyTally(): Tally {
  return { matches: 0, rounds: 0, damage: 0, throws: 0, broken: 0, moves: Object.create(null) };
}

export function sumOf(tallies: readonly Tally[]): Tally {
  const sum = emptyTally();
  for (const tally of tallies) {
    for (const key of ['matches', 'rounds', 'damage', 'throws', 'broken'] as const) sum[key] += tally[key];
    for (const [id, count] of Object.entries(tally.moves)) sum.moves[id] = (sum.moves[id] ?? 0) + count;
  }
  return sum;
}

/** Adds the last tick's events to the tallies, which are in the players' order. */
export function countEvents({ events, fighters }: Match, tallies: readonly Tally[]): void {
  for (let index = 0; index < events.count; index++) {
    const { type, player, move, damage } = events.at(index);
    if (player === 0) continue;
    const tally = at(tallies, player - 1);
    if (type === 'move') tally.moves[move] = (tally.moves[move] ?? 0) + 1;
    else if (type === 'round_end') tally.rounds++;
    else if (type === 'hit' || type === 'slam' || type === 'block') tally.damage += damage;
    else if (type === 'tech') at(tallies, 2 - player).broken++;
    else if (
      type === 'throw' &&
      at(fighters, player - 1).character.moves.find(({ id }) => id === move)?.grab?.breakable
    )
      tally.throws++;
  }
}

import type { Character } from '../../src/core/definitions/character.ts';
import type { Move } from '../../src/core/definitions/move.ts';
import { tallyOf } from './pairings.ts';
import { check, printTable, type Run } from './run.ts';

/** The most that one move may be of all the moves that a fighter starts, in percent. */
const MOST_SHARE = 30;

/** The moves that a player can ask for, each with the ids that count as it: its own, and its shortcuts'. */
export function choicesOf({ moves, forms }: Character): Map<string, string[]> {
  const routes = [
    ...forms.flatMap(({ routes, freeRoutes, busyRoutes }) => [...routes.all, ...freeRoutes.all, ...busyRoutes.all]),
    ...moves.flatMap(({ cancels }) => cancels.all),
  ];
  const commandsOf = (move: Move) => routes.flatMap(({ move: to, command }) => (to === move.index && command) || []);
  const hasMotion = (move: Move): boolean => commandsOf(move).some(({ motions }) => motions.length > 0);
  const choices = new Map<string, string[]>();
  for (const move of moves.filter((each) => commandsOf(each).length > 0)) {
    // A shortcut is weaker on purpose, so a CPU that can make the motion has no use for it.
    const isOriginal = (other: Move): boolean =>
      move.like.includes(other.id) && other.cost === move.cost && hasMotion(other);
    const { id } = (hasMotion(move) ? undefined : moves.find(isOriginal)) ?? move;
    choices.set(id, [...(choices.get(id) ?? []), move.id]);
  }
  return choices;
}

/** Prints the moves that level 5 picks most and least. */
export async function measureMoves(run: Run): Promise<void> {
  const rows = [['Fighter', 'Matches', 'Picked most', 'Picked least, in all its matches', 'Never picked']];
  for (const fighter of run.fighters) {
    const { name } = fighter.character;
    const { matches, moves } = await tallyOf(run, fighter);
    const picks = [...choicesOf(fighter.character)]
      .map(([id, ids]) => ({ id, count: ids.reduce((sum, each) => sum + (moves[each] ?? 0), 0) }))
      .sort((a, b) => b.count - a.count);
    const total = picks.reduce((sum, { count }) => sum + count, 0);
    const most = picks.slice(0, 3).map(({ id, count }) => ({ id, share: (100 * count) / total }));
    const least = picks.filter(({ count }) => count > 0).slice(-3);
    const never = picks.filter(({ count }) => count === 0).map(({ id }) => id);
    for (const { id, share } of most)
      check(`the percentage of ${name}'s moves that are ${id}`, share, { min: 0, max: MOST_SHARE });
    check(`the number of moves that ${name} never picks (${never.join(', ')})`, never.length, { max: 0 });
    rows.push([
      name,
      `${matches}`,
      most.map(({ id, share }) => `${id} ${Math.round(share)}%`).join(', '),
      least.map(({ id, count }) => `${id} ${count}`).join(', '),
      never.join(', ') || 'None',
    ]);
  }
  printTable(rows);
}

import { at } from '../../util/lists.ts';
import { Chance } from '../chance.ts';
import { LEVELS } from '../cpu/levels.ts';

export interface Rung<Fighter, Stage> {
  readonly opponent: Fighter;
  readonly stage: Stage;
  readonly level: number;
}

function shuffled<T>(items: readonly T[], chance: Chance): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(chance.below(left.length), 1));
}

/**
 * One rung for each CPU level, the last against the player's own fighter. Opponents and stages come round again only
 * once all have been seen.
 */
export function planLadder<Fighter, Stage>(
  player: Fighter,
  roster: readonly Fighter[],
  stages: readonly Stage[],
  seed: number,
): Rung<Fighter, Stage>[] {
  const chance = new Chance(seed);
  const others = roster.filter((fighter) => fighter !== player);
  const [rivals, places] = [shuffled(others, chance), shuffled(stages, chance)];
  return LEVELS.map((_, index) => ({
    opponent: (index < LEVELS.length - 1 ? rivals[index % rivals.length] : undefined) ?? player,
    stage: at(places, index % places.length),
    level: index + 1,
  }));
}

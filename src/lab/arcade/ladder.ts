import { at } from '../../util/lists.ts';
import { LEVELS } from '../cpu/levels.ts';
import { SeededRandom } from '../seeded-random.ts';

export interface LadderFight<Fighter, Stage> {
  readonly opponent: Fighter;
  readonly stage: Stage;
  readonly level: number;
}

function shuffled<T>(items: readonly T[], random: SeededRandom): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random.below(left.length), 1));
}

/** One fight for each CPU level, the last a mirror match. Opponents and stages repeat only once all have been used. */
export function planLadder<Fighter, Stage>(
  player: Fighter,
  roster: readonly Fighter[],
  stages: readonly Stage[],
  seed: number,
): LadderFight<Fighter, Stage>[] {
  const random = new SeededRandom(seed);
  const others = roster.filter((fighter) => fighter !== player);
  const [rivals, places] = [shuffled(others, random), shuffled(stages, random)];
  return LEVELS.map((_, index) => ({
    opponent: (index < LEVELS.length - 1 ? rivals[index % rivals.length] : undefined) ?? player,
    stage: at(places, index % places.length),
    level: index + 1,
  }));
}

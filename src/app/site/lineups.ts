import type { LoadedCharacter } from '../../content/character/load.ts';
import { isScenic, type Lineup, pair } from '../../ui/select/lineup.ts';
import type { SiteContent } from './content.ts';

/** Loads two different fighters and a stage at random: as far as there are any, not those of `last`. */
export async function loadRandomLineup({ fighters, stages }: SiteContent, last?: Lineup): Promise<Lineup> {
  const isNew = ({ id }: { id: string }): boolean => id !== last?.fighters[0].id;
  const first = fighters.random(isNew);
  const second = fighters.random(({ id }) => id !== first.id, isNew);
  const [one, two, stage] = await Promise.all([
    fighters.loadOrRandom(first),
    fighters.loadOrRandom(second),
    stages.loadOrRandom(
      stages.random(isScenic, ({ id }) => id !== last?.stage.id),
      isScenic,
    ),
  ]);
  return { ...pair(one, two), stage };
}

/** False for a replay's fighters, which are its own and never change. */
export function followsEdits({ fighters }: SiteContent, lineup: Lineup): boolean {
  return lineup.fighters.some((fighter) => fighters.itemOf(fighter));
}

/** A lineup with the newest versions that have loaded. It is the same object if none of it has been edited. */
export function latestLineup(content: SiteContent, lineup: Lineup): Lineup {
  const newest = (fighter: LoadedCharacter): LoadedCharacter => content.fighters.itemOf(fighter)?.value ?? fighter;
  const fighters = [newest(lineup.fighters[0]), newest(lineup.fighters[1])] as const;
  const stage = content.stages.itemOf(lineup.stage)?.value ?? lineup.stage;
  const isSame = stage === lineup.stage && fighters.every((fighter, seat) => fighter === lineup.fighters[seat]);
  return isSame ? lineup : { ...lineup, fighters, stage };
}

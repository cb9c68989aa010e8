import type { Lineup } from '../../ui/select/lineup.ts';
import type { SiteContent } from './content.ts';

/** Knows every fighter and stage that the site has offered, so that a lineup can follow their edits. */
export class EditTracker {
  private readonly offered = new WeakSet<object>();

  add({ roster, stages }: SiteContent): void {
    for (const item of [...roster, ...stages]) this.offered.add(item);
  }

  /** False for a replay's fighters, which are its own and never change. */
  follows({ fighters }: Lineup): boolean {
    return fighters.some((fighter) => this.offered.has(fighter));
  }

  /** The same lineup, if none of it has been edited. */
  latest(lineup: Lineup, { roster, stages }: SiteContent): Lineup {
    const newest = <T extends { id: string }>(item: T, all: readonly T[]): T =>
      (this.offered.has(item) && all.find(({ id }) => id === item.id)) || item;
    const fighters = [newest(lineup.fighters[0], roster), newest(lineup.fighters[1], roster)] as const;
    const stage = newest(lineup.stage, stages);
    const isSame = stage === lineup.stage && fighters.every((fighter, seat) => fighter === lineup.fighters[seat]);
    return isSame ? lineup : { ...lineup, fighters, stage };
  }
}

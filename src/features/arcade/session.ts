import type { FighterItem, Runner, StageItem } from '../../app/flow/meetings.ts';
import type { ArcadeRun } from '../../lab/arcade/run.ts';
import type { Lineup } from '../../ui/select/lineup.ts';

/** An arcade run, with the player's fighter. */
export interface ArcadeSession extends Runner {
  readonly run: ArcadeRun<FighterItem, StageItem>;
  /** The lineup of each fight that the run has got to. */
  readonly lineups: Lineup[];
}

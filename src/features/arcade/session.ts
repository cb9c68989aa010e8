import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { ArcadeRun } from '../../lab/arcade/run.ts';

/** An arcade run, with the player's fighter and everyone's palettes. */
export interface ArcadeSession {
  readonly fighter: LoadedCharacter;
  readonly palette: number;
  /** The opponent's palette in each fight. */
  readonly palettes: readonly number[];
  readonly run: ArcadeRun<LoadedCharacter, Stage>;
}

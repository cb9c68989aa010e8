import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { Run } from '../../lab/arcade/run.ts';

/** An arcade run, with who makes it and what everyone wears. */
export interface Climb {
  readonly fighter: LoadedCharacter;
  readonly palette: number;
  /** Of each rung's opponent. */
  readonly palettes: readonly number[];
  readonly run: Run<LoadedCharacter, Stage>;
}

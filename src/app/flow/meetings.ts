import type { LoadedCharacter } from '../../content/character/load.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { Field, Meeting } from '../../lab/arcade/opponents.ts';
import { isScenic, type Lineup } from '../../ui/select/lineup.ts';
import type { AppContext } from '../context.ts';
import type { SiteItem } from '../site/site-list.ts';
import { waitFor } from './wait-for.tsx';

// A run against the CPU is planned from the site's summaries, and loads each opponent and stage when it gets to them.

export type FighterItem = SiteItem<LoadedCharacter>;
export type StageItem = SiteItem<Stage>;

/** The player's fighter in a run. */
export interface Runner {
  readonly fighter: LoadedCharacter;
  readonly palette: number;
}

/** Undefined if the player gives up. */
export function loadField(
  app: AppContext,
  { id }: LoadedCharacter,
): Promise<Field<FighterItem, StageItem> | undefined> {
  const { fighters, stages } = app.content;
  return waitFor(app, 'Loading', async (progress) => {
    const roster = await fighters.inOrder(progress);
    return { player: fighters.find(id) ?? roster[0], roster, stages: stages.usable, isScenic };
  });
}

/**
 * Loads a fight's opponent and stage, or others in place of any with errors. An opponent who has been met before, or is
 * the player's own fighter, gets the next palette. Undefined if the player gives up.
 */
export function loadMeeting(
  app: AppContext,
  { fighter, palette }: Runner,
  meeting: Meeting<FighterItem, StageItem>,
  met: readonly FighterItem[],
): Promise<Lineup | undefined> {
  const { fighters, stages } = app.content;
  return waitFor(app, 'Loading', async (progress) => {
    const [opponent, stage] = await Promise.all([
      progress.track(fighters.loadOrRandom(meeting.opponent), 3),
      progress.track(stages.loadOrRandom(meeting.stage, isScenic)),
    ]);
    const times = met.filter((earlier) => earlier === meeting.opponent).length;
    const count = paletteCount(opponent);
    const other = opponent.id === fighter.id ? palette + 1 + (times % Math.max(1, count - 1)) : times;
    return { fighters: [fighter, opponent], palettes: [palette, other % count], stage };
  });
}

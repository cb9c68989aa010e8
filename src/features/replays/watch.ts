import type { AppContext } from '../../app/context.ts';
import type { Mode } from '../../app/mode.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { Seat } from '../../core/seat.ts';
import type { PlayableReplay } from '../../lab/replay/verified-replay.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { ReplayAutosaver } from './autosaver.ts';
import { ReplayController } from './controller.tsx';

/** Puts a verified replay on screen. `back` is the menu entry that leaves it. */
export function watch(
  app: AppContext,
  autosaver: ReplayAutosaver,
  opened: PlayableReplay,
  stage: Stage,
  back: MenuEntry,
): void {
  const { fighters, replay } = opened;
  const { players } = replay.recording;
  const palette = (seat: Seat): number => players[seat].palette % paletteCount(fighters[seat]);
  const mode: Mode = {
    id: 'replay',
    name: 'Replay',
    blurb: '',
    section: 'more',
    players: 1,
    isWatched: true,
    open: back.run,
    createController: () => new ReplayController(app, autosaver, opened, back),
  };
  app.play(mode, {
    fighters,
    palettes: [palette(0), palette(1)],
    stage,
  });
}

import type { AppContext } from '../../app/context.ts';
import { exportReplay } from '../../app/export-replay.ts';
import type { Feature } from '../../app/feature.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { LINK_PREFIX } from '../../lab/replay/link.ts';
import { accept } from '../../util/result.ts';
import { ReplayAutosaver } from './autosaver.ts';

export function replays(app: AppContext): Feature {
  const autosaver = new ReplayAutosaver(app.notify);
  /** The replays' screens are downloaded only when first needed. */
  const withScreens = async (show: (screens: typeof import('./screens.tsx')) => Promise<void>): Promise<void> => {
    const screens = await waitFor(app, 'Loading', () => import('./screens.tsx'));
    if (screens) await show(screens);
  };
  const openLinkInAddress = (): void => {
    if (!location.hash.startsWith(LINK_PREFIX)) return;
    app.pause();
    void withScreens(({ openLink }) => openLink(app, autosaver, location.hash));
  };
  const blurb = 'Watch, share or take over your recent matches.';
  return {
    menuEntries: [
      { section: 'more', label: 'Replays', blurb, run: () => withScreens(({ showList }) => showList(app, autosaver)) },
    ],
    resultsEntries(fight, back) {
      const replay = autosaver.replayOf(fight);
      if (!replay) return [];
      const exit = { label: 'Results', run: back };
      const run = (): Promise<void> =>
        withScreens(({ openReplay }) => openReplay(app, autosaver, async () => accept(replay), exit));
      return [{ label: 'Watch replay', run }];
    },
    onReady() {
      addEventListener('hashchange', openLinkInAddress);
      openLinkInAddress();
    },
    onFight: (fight, mode) => autosaver.startRecording(fight, mode),
    onPause: () => void autosaver.save(),
    rescue() {
      const replay = autosaver.rescue();
      const hint = 'Save the replay to watch the match later, or to send with a bug report.';
      return replay && { label: 'Save replay', hint, save: () => exportReplay(replay) };
    },
  };
}

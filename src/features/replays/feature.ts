import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { whenLoaded } from '../../app/flow/wait-for.tsx';
import { siteKeyOf } from '../../app/storage/site-key.ts';
import { LINK_PREFIX } from '../../lab/replay/link-prefix.ts';
import { accept } from '../../util/result.ts';
import type { ReplayAutosaver } from './autosaver.ts';

type Screens = typeof import('./screens.tsx');

export function replays(app: AppContext): Feature {
  let autosaver: ReplayAutosaver | undefined;
  const loadAutosaver = async (): Promise<ReplayAutosaver> => {
    const code = await import('./autosaver.ts');
    autosaver ??= new code.ReplayAutosaver(siteKeyOf(app.content.index, location.pathname), app.notify);
    return autosaver;
  };
  const withScreens = (show: (screens: Screens, saver: ReplayAutosaver) => Promise<void>): void =>
    whenLoaded(app, Promise.all([import('./screens.tsx'), loadAutosaver()]), (loaded) => show(...loaded));
  const openLinkInAddress = (): void => {
    if (!location.hash.startsWith(LINK_PREFIX)) return;
    app.pause();
    withScreens(({ openLink }, saver) => openLink(app, saver, location.hash));
  };
  const blurb = 'Watch, share or take over your recent matches.';
  return {
    menuEntries: [
      {
        section: 'more',
        label: 'Replays',
        blurb,
        run: () => withScreens(({ showList }, saver) => showList(app, saver)),
      },
    ],
    resultsEntries(fight, back) {
      const replay = autosaver?.replayOf(fight);
      if (!replay) return [];
      const exit = { label: 'Results', run: back };
      const run = (): void =>
        withScreens(({ openReplay }, saver) => openReplay(app, saver, async () => accept(replay), exit));
      return [{ label: 'Watch replay', run }];
    },
    onReady() {
      addEventListener('hashchange', openLinkInAddress);
      openLinkInAddress();
    },
    prepareForFights: loadAutosaver,
    onFight: (fight, mode) => autosaver?.startRecording(fight, mode),
    onPause: () => void autosaver?.save(),
    rescue() {
      const replay = autosaver?.rescue();
      const hint = 'Save the replay to watch the match later, or to send with a bug report.';
      if (!replay) return undefined;
      const save = async (): Promise<string> => (await import('../../app/export-replay.ts')).exportReplay(replay);
      return { label: 'Save replay', hint, save };
    },
  };
}

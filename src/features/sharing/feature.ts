import type { AppContext } from '../../app/context.ts';
import { FIGHTER_LINK_PREFIX } from '../../app/drafts/link-prefix.ts';
import type { Feature, MainMenuEntry } from '../../app/feature.ts';
import { whenLoaded } from '../../app/flow/wait-for.tsx';

/** The ways in for a fighter that someone has shared: a link, a dropped zip, and the list of those that came before. */
export function sharing(app: AppContext): Feature {
  const withScreens = (show: (screens: typeof import('./screens.tsx')) => unknown): void => {
    app.pause();
    whenLoaded(app, import('./screens.tsx'), show);
  };
  const openLinkInAddress = (): void => {
    const { hash } = location;
    if (hash.startsWith(FIGHTER_LINK_PREFIX)) withScreens(({ openLink }) => openLink(app, hash));
  };
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Otherwise the browser leaves the game to show the file.
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (event.type === 'drop') withScreens(({ openFiles }) => openFiles(app, files));
  };
  const list: MainMenuEntry = {
    section: 'more',
    label: 'Shared',
    blurb: 'Open a fighter that you were sent as a link or a zip.',
    run: () => withScreens(({ showList }) => showList(app)),
  };
  const { rulesOwner } = app.content;
  const usualRules: MainMenuEntry = {
    section: 'settings',
    label: 'Usual rules',
    blurb: `You are playing by ${rulesOwner}'s own rules. Go back to this site's.`,
    run: () => location.assign(location.pathname),
  };
  let hasTold = rulesOwner === undefined;
  return {
    menuEntries: rulesOwner === undefined ? [list] : [list, usualRules],
    onReady() {
      addEventListener('hashchange', openLinkInAddress);
      addEventListener('dragover', onDrag);
      addEventListener('drop', onDrag);
      openLinkInAddress();
    },
    onHome() {
      if (!hasTold) app.notify(`Everyone plays by ${rulesOwner}'s rules until you choose Usual rules.`);
      hasTold = true;
    },
  };
}

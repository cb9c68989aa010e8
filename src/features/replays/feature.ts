import { FRAGMENT } from '../../lab/replay/link.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Fight } from '../../app/fight/fight.ts';
import type { Game } from '../../app/app.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';

// The ways in to the replays' screens, which are downloaded only when first needed.

export function replaysEntry(game: Game, goHome: () => void): MenuEntry {
  return {
    label: 'Replays',
    blurb: 'Watch, share or take over your recent matches.',
    run: () => enter(game, ({ showList }) => showList(game, goHome)),
  };
}

/** For a results screen, which `back` shows again. None if the fight was not recorded. */
export function watchEntries(game: Game, fight: Fight, back: () => void): MenuEntry[] {
  const replay = game.replays.replayOf(fight);
  if (!replay) return [];
  const way = { label: 'Results', run: back };
  return [
    { label: 'Watch replay', run: () => enter(game, ({ openReplay }) => openReplay(game, async () => replay, way)) },
  ];
}

/** Opens the replay in the page's address, now and whenever that changes. */
export function followReplayLinks(game: Game, goHome: () => void): void {
  const follow = (): void => {
    if (!location.hash.startsWith(FRAGMENT)) return;
    game.pause();
    void enter(game, ({ openLink }) => openLink(game, location.hash, goHome));
  };
  addEventListener('hashchange', follow);
  follow();
}

async function enter(game: Game, go: (screens: typeof import('./screens.tsx')) => Promise<void>): Promise<void> {
  const screens = await waitFor(game, 'Loading', () => import('./screens.tsx'));
  if (screens) await go(screens);
}

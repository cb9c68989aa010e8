import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Lobby } from './lobby.tsx';

const ROOM_FRAGMENT = /^#room=(.*)$/;

export function online(app: AppContext): Feature {
  let lobby: Lobby | undefined;
  /** All other online code is downloaded only now. */
  const open = async (code?: string, fighter?: LoadedCharacter): Promise<void> => {
    const loaded = await waitFor(app, 'Loading', async () => (await import('./lobby.tsx')).loadLobby(app, mode));
    if (!loaded) return;
    lobby?.leave();
    lobby = loaded;
    lobby.open(code, fighter);
  };
  const codeInAddress = (): string | undefined => ROOM_FRAGMENT.exec(location.hash)?.[1];
  const mode: Mode = {
    id: 'online',
    name: 'Online',
    blurb: 'Make a room, and send a friend its link.',
    section: 'fight',
    players: 1,
    get isHidden() {
      return !app.content.offersOnline;
    },
    open: () => void open(),
    openWith: (fighter) => void open(codeInAddress(), fighter),
    createController() {
      throw new Error('An online match is started from its room.');
    },
  };
  return {
    modes: [mode],
    onReady() {
      // A link to another room, opened in the same tab, changes only the fragment.
      addEventListener('hashchange', () => {
        const code = codeInAddress();
        if (code === undefined) return;
        app.goHome();
        void open(code);
      });
    },
    onFight: (_, started) => lobby?.visit?.onFight(started),
    onHome: () => lobby?.leave(),
    windowApi: { online: () => lobby?.visit?.describe() },
  };
}
